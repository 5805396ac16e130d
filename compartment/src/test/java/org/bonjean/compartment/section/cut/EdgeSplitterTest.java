package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.section.cut.Lines.plate;
import static org.bonjean.compartment.section.cut.Lines.pruned;
import static org.bonjean.compartment.section.cut.Lines.square;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class EdgeSplitterTest {
    @Test
    void edgesThatCrossAreSplitAndKeepTheirTiles() {
        List<Trace> split = EdgeSplitter.split(List.of(plate(-1, 0, 0, 0, 2, 2), plate(0, 2, 2, 0)), Lines.TOLERANCE);
        assertThat(split.get(0).tiles()).containsExactly(0, 1, 1);
        assertThat(split.get(0).points()[2]).isEqualTo(split.get(1).points()[1]).isEqualTo(new Coordinate(1, 1));
    }

    @Test
    void anEndMeetsAnEdgeWithinTheToleranceAndNoFurther() {
        assertThat(edgesWithMiss(0.9 * Lines.TOLERANCE)).isEqualTo(3);
        assertThat(edgesWithMiss(1.1 * Lines.TOLERANCE)).isEqualTo(2);
    }

    @Test
    void aJointAmongEdgesThatWindAboutEachOtherWithinTheToleranceStaysTight() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 2000; trial++) {
            double[] near = random.doubles(12, -3 * Lines.TOLERANCE, 3 * Lines.TOLERANCE)
                    .toArray();
            EdgePruner pruned = pruned(
                    plate(
                            near[0], near[1], near[2], near[3], 1, 0, 1, 1, -1, 1, -1, 0, near[4], near[5], near[0],
                            near[1]),
                    plate(0, 1, (near[0] + near[2]) / 2, (near[1] + near[3]) / 2),
                    plate(random.nextDouble(-1, 1), near[6], near[7], near[8], random.nextDouble(-1, 1), near[9]),
                    plate(random.nextDouble(-1, 1), near[10], random.nextDouble(-1, 1), near[11]));
            assertThat(LoopFinder.find(pruned.edges))
                    .filteredOn(loop -> Math.abs(loop.area() - 1) < 1e-4)
                    .hasSize(2);
        }
    }

    @Test
    void aLoopStaysClosedWhereItsEndsAreSnappedToDifferentPoints() {
        for (double step = 0.1; step < 2; step += 0.1) {
            double near = step * Lines.TOLERANCE;
            Trace ring = plate(0, 0, near, 0, 1, 0, 1, 1, -1, 1, -1, 0, -near, 0, 0, 0);
            assertThat(LoopFinder.find(pruned(ring).edges))
                    .anySatisfy(loop -> assertThat(loop.area()).isCloseTo(2, within(1e-5)));
        }
    }

    @Test
    void slopingWallsThatOverlapFarFromTheOriginBecomeOne() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            Trace[] traces = {square(3000, 3010), null, null, null, null};
            for (int i = 1; i < traces.length; i++) {
                double from = i == 1 ? -1 : random.nextDouble(5);
                double to = i == 1 ? 11 : random.nextDouble(5, 10);
                traces[i] = plate(3000 + from, 3002 + 0.3 * from, 3000 + to, 3002 + 0.3 * to);
            }
            assertThat(LoopFinder.find(pruned(traces).edges))
                    .extracting(loop -> Math.round(loop.area()))
                    .containsExactlyInAnyOrder(35L, 65L, -100L);
        }
    }

    private static int edgesWithMiss(double miss) {
        return EdgeSplitter.split(List.of(plate(0, 0, 2, 0), plate(1, miss, 1, 1)), Lines.TOLERANCE).stream()
                .mapToInt(trace -> trace.tiles().length)
                .sum();
    }
}
