package org.bonjean.app.loft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bonjean.hullform.loft.NetworkCurve;
import org.bonjean.hullform.offsets.Suspect;
import org.bonjean.hullform.offsets.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoftedFileTest {
    private static LoftedFile sample(String name) throws IOException {
        return LoftedFile.of(Path.of("../samples", name), TableOptions.INFER.withLpp(264));
    }

    @Test
    void containerShipKeepsItsBeamAndSplitsItsBulb() throws IOException {
        LoftedFile ship = sample("container-6300teu.tsv");
        assertThat(ship.suspects())
                .extracting(Suspect::cell)
                .containsExactlyInAnyOrder("N7", "D9", "C27", "K30", "P30");
        assertThat(ship.hull().largestJoinAngle().value()).isLessThan(0.2);
        assertThat(ship.hull().curves().stream().flatMap(curve -> curve.points().stream()))
                .allMatch(point -> point.y() > -1e-9 && point.y() < 20 + 1e-9);
        assertThat(ship.hull().curves())
                .filteredOn(curve -> curve.kind() == NetworkCurve.Kind.SECTION
                        && curve.curve().start().x() == 264)
                .hasSize(2);
    }

    @Test
    void mendedTableRaisesNoDoubt() throws IOException {
        assertThat(sample("container-6300teu-mended.tsv").suspects()).isEmpty();
    }

    @Test
    void savedCurvesLoftAgainButNeverOverThemselves(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("boat.csv"), "x,0,1,2.5\n0,0,1,2\n20,0,2,3.5\n40,0,0.8,1.5\n");
        Path lines = folder.resolve("lines.igs");
        LoftedFile first = LoftedFile.of(table, TableOptions.INFER);
        first.save(lines, true);
        LoftedFile again = LoftedFile.of(lines, TableOptions.INFER);
        assertThat(again.hull().bounds().size().distance(first.hull().bounds().size()))
                .isLessThan(0.01);
        assertThatThrownBy(() -> again.save(lines, false)).hasMessageContaining("would replace");
    }
}
