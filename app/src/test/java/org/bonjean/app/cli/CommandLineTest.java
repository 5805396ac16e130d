package org.bonjean.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Result run(String line) {
        return Result.of(line, folder);
    }

    /** A tetrahedron of 36 m³, or with fewer faces an open one. */
    private void writeModel(String name, int faces) throws IOException {
        String[] corners = {"0 0 0", "6 0 0", "0 6 0", "0 0 6"};
        StringBuilder text = new StringBuilder("solid t\n");
        for (int face = 0; face < faces; face++) {
            text.append("facet normal 0 0 0\nouter loop\n");
            for (int corner = 0; corner < 4; corner++) {
                text.append(corner == 3 - face ? "" : "vertex " + corners[corner] + "\n");
            }
            text.append("endloop\nendfacet\n");
        }
        Files.writeString(folder.resolve(name), text + "endsolid t\n");
    }

    @Test
    void printsTheResultAloneOnStandardOutput() throws IOException {
        writeModel("t.stl", 4);
        Result result = run("compartments @t.stl --scale 2 --axes=-x,y,-z --format csv");
        assertThat(result.exit()).isZero();
        assertThat(result.out().lines()).hasSize(2).last().asString().contains(",288,-3,3,-3,");
        assertThat(result.err()).contains("count as closed");
    }

    @Test
    void anOpenModelExitsWithOne() throws IOException {
        writeModel("t.stl", 3);
        assertThat(run("compartments @t.stl --close none").exit()).isOne();
        Result check = run("check @t.stl --close none --format csv");
        assertThat(check.exit()).isOne();
        assertThat(check.out()).contains("error,no_compartment,");
    }

    @ParameterizedTest
    @CsvSource({
        "soundings ../samples/ship.igs --step 0.001, the step must be at least",
        "report ../samples/ship.igs --step 0.001, the step must be at least",
        "export ../samples/submersible.igs --stl @out --tolerance 1e-9, the tolerance must be at least"
    })
    void workThatWouldTakeMinutesIsRefusedWithTheLimit(String line, String message) {
        Result result = run(line);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void infoHintsAtTheUnit() {
        Result result = run("info ../samples/submersible.igs --unit mm --format csv");
        assertThat(result.out()).contains("x extent (m),0.036");
        assertThat(result.err()).contains("With --unit m it would be 36 m");
    }

    @Test
    void aProjectIsMadeEditedOverriddenAndMoved() throws IOException {
        writeModel("t.stl", 4);
        assertThat(run("project @t.stl --frames 0.5 --plane x=#6 -o @p.bonjean").exit())
                .isZero();
        assertThat(run("project @p.bonjean --at 4,0.5,0.5 --name Peak").exit()).isZero();
        assertThat(run("compartments @p.bonjean --format csv").out()).contains("2,Peak,4.5,", "#12");
        assertThat(run("compartments @p.bonjean --plane x=5 --format csv").out().lines())
                .hasSize(4);
        assertThat(run("project @t.stl -o @p.bonjean").err()).contains("would be lost");

        Files.move(folder.resolve("t.stl"), folder.resolve("moved.stl"));
        assertThat(run("compartments @p.bonjean").err()).contains("t.stl is not there", "--relocate");
        assertThat(run("project @p.bonjean --relocate @moved.stl --remove-plane x=3")
                        .exit())
                .isZero();
        assertThat(run("compartments @p.bonjean --format csv").out()).contains("1,Peak,36,");
    }

    @Test
    void namesFollowTheModelToAnotherUnit() throws IOException {
        Files.copy(Path.of("../samples/submersible.igs"), folder.resolve("s.igs"));
        run("project @s.igs -o @p.bonjean --at 26.9,1.3,0 --name Ring");
        for (String unit : List.of("ft", "cm", "auto")) {
            assertThat(run("project @p.bonjean --unit " + unit).exit()).isZero();
            assertThat(run("compartments @p.bonjean --format csv").out()).contains("\n9,Ring,");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compartmnts @t.stl|there is no command",
                "compartments|give a model",
                "compartments @none.igs|none.igs: there is no such file",
                "compartments @t.stl --colour|Unknown option",
                "compartments @t.stl --gap 0,5|the decimal mark is a point",
                "compartments @t.stl --axes x,x,z|once each",
                "compartments @t.stl -o @t.stl|the extension must be",
                "compartments @t.stl -o @none/t.csv|its folder does not exist",
                "compartments @t.stl -o @t.stl --format csv|the name of a model",
                "compartments @t.stl --scale 1e300|between 1e-6 and 1e6",
                "compartments @t.stl --scale 2f|'--scale': '2f' is not a number",
                "--format csv compartments @t.stl|the command comes first",
                "cross-curves @t.stl|there is no command",
                "study @t.stl --reference @none.csv|none.csv: cannot be read"
            })
    void refusesPlainly(String line, String message) throws IOException {
        writeModel("t.stl", 4);
        Result result = run(line);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("error: ", message).doesNotContain("Exception");
    }

    @Test
    void aResultNeverReplacesItsInput() throws IOException {
        writeModel("t.stl", 4);
        Path cad = Files.writeString(folder.resolve("cad.csv"), "Name,Volume\nA,36");
        assertThat(run("study @t.stl --reference @cad.csv -o @./cad.csv").err()).contains("would replace");
        assertThat(cad).hasContent("Name,Volume\nA,36");
        run("project @t.stl -o @p.bonjean");
        assertThat(run("export @p.bonjean --iges @p.bonjean").err()).contains("would replace");
        assertThat(folder.resolve("p.bonjean")).content().contains("bonjean-project");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        List<String> commands = Pattern.compile("(?m)^  (\\w+)  ")
                .matcher(run("--help").out())
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(commands)
                .contains("compartments", "project")
                .allSatisfy(command ->
                        assertThat(run(command + " --help").out()).contains("Example", "  bonjean " + command));
    }

    @Test
    void theProgressBarWaitsForLongWorkAndLeavesNoTrace() {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressBar bar = new ProgressBar(new PrintWriter(err), true, clock::get);
        bar.progress("Meshing", 0.1);
        assertThat(err.toString()).isEmpty();
        clock.set(1_000_000_000);
        bar.progress("Meshing", 0.5);
        bar.erase();
        assertThat(err.toString()).matches("\r\\[#{15}\\.{15}] 50% Meshing\r {44}\r");
    }
}
