package org.bonjean.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bonjean.exchange.ModelFile;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Vec3;
import org.bonjean.iges.IgesText.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances, arrays, groups, use flags and the names of bodies. */
class StructureTest {
    private static final String DEPENDENT = "00010000";

    private final IgesText text = new IgesText();

    @Test
    void anInstanceScalesThenAppliesItsMatrixThenTranslates() throws IOException {
        text.add(408, subfigure("", text.square("")), 10, 0, 0, 2).matrix(quarterTurn());

        assertCorners(10, 4, 0);
    }

    @Test
    void aRectangularArrayCountsUpItsColumnsAndTurnsOnlyTheGrid() throws IOException {
        text.add(412, subfigure("", text.square("")), 0.5, 100, 0, 7, 2, 2, 10, 20, Math.PI / 2, 1, 1, 2);

        assertCorners(101, 0, 7, 101, 10, 7, 81, 10, 7);
    }

    @Test
    void aCircularArrayFillsTheListedPositionsAndThenAppliesItsMatrix() throws IOException {
        text.add(414, subfigure("", text.square("")), 4, 1, 0, 0, 10, Math.PI / 2, Math.PI / 2, 2, 0, 1, 2)
                .matrix(quarterTurn());

        assertCorners(-10, 3, 0, 0, -7, 0);
    }

    @Test
    void anArrayOfAnArrayOfAGroupLeavesNoCopyAtTheOrigin() throws IOException {
        Item group =
                text.add(402, 1, text.square("").status("00020000")).form(7).status(DEPENDENT);
        Item row = text.add(412, group, 1, 10, 0, 0, 2, 1, 5, 0, 0, 0, 0).status(DEPENDENT);
        text.add(412, row, 1, 0, 0, 0, 1, 2, 0, 3, 0, 0, 0);

        assertCorners(12, 0, 0, 17, 0, 0, 12, 3, 0, 17, 3, 0);
    }

    @Test
    void anArrayOfMillionsIsRefused() {
        text.add(412, subfigure("", text.square("")), 1, 0, 0, 0, 100_000, 100_000, 1, 1, 0, 0, 0);

        assertThatThrownBy(text::read).hasMessageContaining("exceeds the limit");
    }

    @Test
    void aGroupInASubfigureGoesWhereTheInstanceGoes() throws IOException {
        Item listedTwice = text.square("");
        Item group = text.add(402, 2, listedTwice, text.square("").matrix(quarterTurn()))
                .form(7);
        text.add(408, text.add(308, 0, "", 2, listedTwice, group), 0, 0, 5);

        assertCorners(2, 0, 5, 0, 2, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000100", "00000200", "00000600"})
    void surfacesAndInstancesThatAreNoPartOfTheProductAreLeftOutWithANote(String status) throws IOException {
        text.square("");
        text.square("").status(status);
        text.add(408, subfigure("", text.square("")), 0, 0, 5).status(status);

        ModelFile file = text.read();

        assertThat(file.model().sheets()).hasSize(1);
        assertThat(file.notes()).singleElement().asString().contains("2 surfaces", "construction");
        assertThat(IgesText.read(text.bytes(), ReadOptions.DEFAULT.withHidden(true))
                        .model()
                        .sheets())
                .hasSize(3);
    }

    @Test
    void aSubfigurePlacesItsDefinitionsButNotItsConstructionGeometry() throws IOException {
        Item construction = text.square("").matrix(quarterTurn()).status("00010600");
        Item definition = text.add(308, 0, "", 2, text.square("").status("00010200"), construction);
        text.add(408, definition.status("00000200"), 0, 0, 5);

        assertCorners(2, 0, 5);
    }

    @Test
    void useFlagsThatWouldLeaveNoSurfaceAreIgnored() throws IOException {
        text.square("").status("00000200");

        assertCorners(2, 0, 0);
    }

    @Test
    void aBodyHasTheInnermostNameThatAPersonGave() throws IOException {
        Item tank = solid("Fore peak", "outside");
        Item shell = solid("SOLID", "Day tank");
        Item plain = solid("Open CASCADE STEP translator 7.8 1", "SHELL");
        text.add(408, text.add(308, 0, "4HShip", 3, tank, shell, plain), 0, 0, 0);
        text.square(named("A face"));

        assertThat(bodies()).containsExactly("Fore peak", "Day tank", "Ship", "");
    }

    @Test
    void anInstanceNamesItsCopyOfASolid() throws IOException {
        Item definition = subfigure("4HTank", solid("Wing tank", ""));
        text.add(408, definition, 0, 0, 0, "1" + named("WB 1 P"));
        text.add(408, definition, 0, 0, 9, 1);

        assertThat(bodies()).containsExactly("WB 1 P", "Wing tank");
    }

    @Test
    void aNumberIsANameUnlessItIsAnAutoCadHandle() throws IOException {
        solid("68", "");
        byte[] fromAutoCad = text.toString()
                .replace(",,,4HTest,,32,38,", ",,,7HAutoCAD,,,3,")
                .getBytes(StandardCharsets.US_ASCII);

        assertThat(bodies()).containsExactly("68");
        assertThat(IgesText.read(fromAutoCad, ReadOptions.DEFAULT)
                        .model()
                        .sheets()
                        .get(0)
                        .label()
                        .body())
                .isEmpty();
    }

    private List<String> bodies() throws IOException {
        return text.read().model().sheets().stream()
                .map(sheet -> sheet.label().body())
                .toList();
    }

    private Item solid(String name, String shellName) {
        Item shell = text.add(514, 1, text.add(510, text.square(""), 0, 0), "1" + named(shellName));
        return text.add(186, shell, 1, "0" + named(name));
    }

    /** The end of a record that points to a name. */
    private String named(String name) {
        return name.isEmpty()
                ? ""
                : ",0,1," + text.add(406, 1, name.length() + "H" + name).form(15);
    }

    private Item subfigure(String name, Item member) {
        return text.add(308, 0, name, 1, member);
    }

    private Item quarterTurn() {
        return text.add(124, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0);
    }

    /** Checks where each square has the corner that it is defined to have at (2, 0, 0). */
    private void assertCorners(double... expected) throws IOException {
        double[] corners = text.read().model().faces().stream()
                .map(face -> face.surface().point(1, 0))
                .flatMap((Vec3 corner) -> List.of(corner.x(), corner.y(), corner.z()).stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        assertThat(corners).containsExactly(expected, within(1e-12));
    }
}
