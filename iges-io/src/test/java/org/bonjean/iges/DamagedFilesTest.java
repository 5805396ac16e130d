package org.bonjean.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bonjean.exchange.ModelFile;
import org.bonjean.exchange.ModelFileException;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.iges.IgesText.Item;
import org.bonjean.iges.Models.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedFilesTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 60);
    private static final List<String> NUMBERS =
            List.of("0", "1", "3", "5", "-1", "7", "999999999", "1E29", "1E-300", "", "9H", "0.5", "1E-9", "1E6");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "144|9999,0,0,0|it points to D9999",
                "144|3,0,0,0|it is used as a surface",
                "128|2000000000,1,1,1|its counts call for",
                "128|1,1,1,1,0,0,1,0,0,0,2,1,1,0,0,1,1,1,1,1,1,0,0,0,2,0,0,0,2,0,2,2,0|knots must ascend",
                "128|1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,2,0,0,0,2,0,2,2,x|\"x\", is not a number",
                "140|0,0,1,1,3|refers to itself",
                "150|1,1,1|does not read this kind"
            })
    void damagedSurfaceIsNamedAndTheRestIsRead(int type, String parameters, String cause) throws IOException {
        IgesText text = new IgesText();
        text.square("");
        text.add(type, parameters);

        ModelFile file = text.read();

        assertThat(file.model().sheets()).hasSize(1);
        assertThat(file.lost())
                .singleElement()
                .satisfies(lost -> assertThat(lost.message()).contains("(" + type + ") D3 at line 5", cause));
    }

    @Test
    void boundaryThatDoesNotCloseIsRefused() {
        IgesText text = new IgesText();
        text.add(108, 0, 0, 1, 0, text.add(100, 0, 0, 0, 1, 0, 0, -1));

        assertThatThrownBy(text::read).hasMessageContaining("does not close");
    }

    @Test
    void boundaryOffItsSurfaceIsNoted() throws IOException {
        IgesText text = new IgesText();
        text.add(108, 0, 0, 1, 0, text.circle(0, 0, 0.03, 1));

        assertThat(text.read().notes()).singleElement().asString().contains("miss the surface", "plane (108) D3");
    }

    @Test
    void missingLineIsPlaced() {
        IgesText text = new IgesText();
        text.square("");
        text.square("");
        byte[] bytes = text.toString().replaceAll(".*P      2\n", "").getBytes(StandardCharsets.US_ASCII);

        assertThatThrownBy(() -> IgesText.read(bytes, ReadOptions.DEFAULT))
                .hasMessageContaining("line 8: P3 stands where P2 should");
    }

    @Test
    void cycleOfMatricesIsRefused() {
        IgesText text = new IgesText();
        Item matrix = text.add(124, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);
        text.square("").matrix(matrix.matrix(matrix));

        assertThatThrownBy(text::read).hasMessageContaining("cycle");
    }

    @Test
    void instancesAreCountedBeforeTheyAreMade() {
        IgesText text = new IgesText();
        Item figure = text.add(308, 0, "", 1, text.square(""));
        for (int depth = 1; depth < 30; depth++) {
            figure = text.add(308, depth, "", 2, text.add(408, figure, 0, 0, 0), text.add(408, figure, 1, 0, 0));
        }
        text.add(408, figure, 0, 0, 0);

        assertThatThrownBy(text::read).hasMessageContaining("limit of 1000000");
    }

    @Test
    void fileCutAnywhereBeforeItsLastLineIsRefused() {
        IgesText text = new IgesText();
        text.square("");
        text.square("");
        byte[] whole = text.bytes();

        for (int length = 81; length < whole.length - 81 - 8; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> IgesText.read(cut, ReadOptions.DEFAULT))
                    .as("cut at %d", length)
                    .hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @MethodSource("org.bonjean.iges.Models#all")
    void mutantsAreReadOrRefusedByName(Model model) {
        Random random = new Random(model.name().hashCode());
        for (int i = 0; i < MUTANTS; i++) {
            byte[] mutant = i % 3 == 0 ? withBytesChanged(model, random) : withNumberChanged(model, random);
            try {
                assertThat(IgesText.read(mutant, ReadOptions.DEFAULT).lost())
                        .allMatch(lost -> !lost.cause().equals("null"));
            } catch (ModelFileException refusal) {
                assertThat(refusal).hasMessageStartingWith("test.igs: ");
            }
        }
    }

    private static byte[] withNumberChanged(Model model, Random random) {
        IgesText text = model.text();
        text.changeParameter(random, NUMBERS.get(random.nextInt(NUMBERS.size())));
        return text.bytes();
    }

    private static byte[] withBytesChanged(Model model, Random random) {
        StringBuilder text = new StringBuilder(model.text().toString());
        int at = random.nextInt(text.length());
        switch (random.nextInt(4)) {
            case 0 -> text.setCharAt(at, (char) random.nextInt(256));
            case 1 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            case 2 -> text.delete(at, at + 1 + random.nextInt(90));
            default -> text.delete(at / 81 * 81, at / 81 * 81 + 81);
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
