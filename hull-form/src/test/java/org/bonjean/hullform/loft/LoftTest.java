package org.bonjean.hullform.loft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.hullform.loft.Hulls.assertClosedAndSmooth;
import static org.bonjean.hullform.loft.Hulls.loft;
import static org.bonjean.hullform.loft.Hulls.steps;
import static org.bonjean.hullform.loft.Hulls.volume;

import java.util.List;
import java.util.stream.DoubleStream;
import org.bonjean.geometry.Vec3;
import org.bonjean.hullform.offsets.ChineTable;
import org.junit.jupiter.api.Test;

class LoftTest {
    private static void assertHull(LoftedHull hull, double volume, double percent) {
        assertThat(volume(hull)).isCloseTo(volume, withinPercentage(percent));
        assertThat(hull.largestMiss().value()).isLessThan(1e-9);
        assertClosedAndSmooth(hull);
    }

    @Test
    void wigleyFromUnevenSpacing() {
        double[] stations = {0, 2, 5, 10, 20, 35, 50, 60, 80, 90, 97, 100};
        LoftedHull hull = loft(stations, new double[] {0, 0.4, 1, 2, 3.5, 5, 6.25}, Hulls::wigley);
        assertHull(hull, Hulls.WIGLEY_VOLUME, 0.05);
        assertThat(hull.knuckles()).isZero();
    }

    @Test
    void boxBargeIsExact() {
        assertHull(loft(steps(0, 60, 1), steps(0, 5, 1), (x, z) -> 6), 60 * 12 * 5, 1e-9);
    }

    @Test
    void chineStaysSharp() {
        LoftedHull hull = loft(steps(0, 20, 4), steps(0, 3, 6), (x, z) -> Math.min(2 * z, 2 + 0.25 * (z - 1)));
        assertHull(hull, 20 * 2 * (1 + 4.5), 1e-9);
        assertThat(hull.knuckles()).isEqualTo(4);
    }

    @Test
    void wedgeBowKeepsItsShoulder() {
        assertHull(loft(steps(0, 50, 10), steps(0, 4, 2), (x, z) -> Math.min(5, (50 - x) / 3)), 4 * (350 + 75), 1e-9);
    }

    @Test
    void roundBilgeMeetsTheFlatsWithoutOvershoot() {
        LoftedHull hull = loft(
                steps(0, 80, 4),
                new double[] {0, 0.5, 1, 2, 4, 8},
                (x, z) -> z >= 2 ? 8 : 6 + Math.sqrt(4 - (2 - z) * (2 - z)));
        assertHull(hull, 80 * 2 * (64 - 4 + Math.PI), 0.03);
        assertThat(hull.faces())
                .allMatch(face -> face.surface().controlBox().max().y() < 8 + 1e-12);
    }

    @Test
    void ellipsoidClosesRoundBetweenTheGridLines() {
        LoftedHull hull = loft(
                steps(-44, 44, 22),
                steps(-5.6, 5.6, 16),
                (x, z) -> 6 * Math.sqrt(Math.max(0, 1 - x * x / 41 / 41 - z * z / 25)));
        assertHull(hull, 4 * Math.PI / 3 * 41 * 6 * 5, 0.5);
    }

    @Test
    void transomAndRakedStem() {
        LoftedHull hull =
                loft(steps(0, 50, 20), steps(0, 4, 8), (x, z) -> Math.max(0, 4 * (1 - Math.pow(x / (41 + 2 * z), 2))));
        assertHull(hull, 2 * 4 * 2.0 / 3 * 45 * 4, 0.05);
        assertThat(hull.faces()).anyMatch(face -> face.label().name().equals("Transom"));
    }

    @Test
    void stationsStopUnderAForecastle() {
        LoftedHull hull = loft(steps(0, 40, 4), steps(0, 4, 4), (x, z) -> z > 3 && x < 30 ? Double.NaN : 3);
        assertHull(hull, 6 * (120 + 10 + 5), 1e-9);
    }

    @Test
    void boatFromItsChines() {
        List<List<Vec3>> sections = DoubleStream.of(0, 2, 4, 6)
                .mapToObj(x -> List.of(new Vec3(x, 0, 0), new Vec3(x, 1 - x / 6, 0.2), new Vec3(x, 1.2 - x / 5, 1)))
                .toList();
        assertHull(Loft.of(new ChineTable(sections)), 6 * (0.1 + 0.88), 1e-6);
    }

    @Test
    void linesPlanHasButtocksAndBothBodies() {
        LinesPlan plan = LinesPlan.of(loft(steps(0, 100, 10), steps(0, 6.25, 5), Hulls::wigley));
        assertThat(plan.profile().stream()
                        .filter(line -> line.kind() == NetworkCurve.Kind.BUTTOCK)
                        .flatMap(line -> line.points().stream()))
                .isNotEmpty()
                .allMatch(p ->
                        p.up() > 6.249 || Math.abs(Math.IEEEremainder(Hulls.wigley(p.across(), p.up()), 1)) < 0.02);
        assertThat(plan.body().stream().filter(line -> line.kind() == NetworkCurve.Kind.SECTION))
                .hasSize(10);
        assertThat(plan.profile())
                .extracting(LinesPlan.Line::kind)
                .contains(
                        NetworkCurve.Kind.KEEL,
                        NetworkCurve.Kind.STEM,
                        NetworkCurve.Kind.STERN,
                        NetworkCurve.Kind.DECK_CENTRE);
    }
}
