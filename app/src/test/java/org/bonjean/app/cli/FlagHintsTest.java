package org.bonjean.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The libraries' messages name no flag, so this fails if one is reworded and loses its hint. */
class FlagHintsTest {
    private static final Path HULL = Path.of("src/test/resources/org/bonjean/app/cli/release-0.1.0/project/hull.igs");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00000000D      5|01000000D      5|--hidden takes hidden",
                "00000000D      5|00000600D      5|--hidden takes such",
                "1.,6,1HM|1.,99,,,|with --unit"
            })
    void aReadersMessageGetsItsFlag(String good, String changed, String hint) throws IOException {
        Files.writeString(folder.resolve("a.igs"), Files.readString(HULL).replace(good, changed));

        Result result = Result.of("info @a.igs", folder);

        assertThat(result.err() + result.out()).containsOnlyOnce(hint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "loft @a.csv|with --lpp",
                "loft @a.csv --lpp -1|(--lpp)",
                "loft @a.csv --lpp 20|with --waterline-spacing",
                "loft @a.csv --lpp 20 --waterline-spacing 0|(--waterline-spacing)",
                "loft @a.csv --lpp 20 --waterline-spacing 1|--from-bow reverses",
                "loft @a.csv --lpp 20 --waterline-spacing 1|--unit overrides",
                "loft @a.csv --lpp 20 --waterline-spacing 1|--stations overrides",
                "loft @a.csv --lpp 0.01 --waterline-spacing 1|check the Lpp (--lpp), and give the unit of the half-breadths with --unit"
            })
    void aLoftingMessageGetsItsFlag(String command, String hint) throws IOException {
        Files.writeString(
                folder.resolve("a.csv"),
                "Station,WL0,WL1,WL2\n0,0.2,0.5,0.8\n1,1,1.6,1.8\n2,1.2,1.9,2\n3,0.9,1.5,1.7\n4,0.1,0.3,0.5\n");

        assertThat(Result.of(command, folder).err()).containsOnlyOnce(hint);
    }
}
