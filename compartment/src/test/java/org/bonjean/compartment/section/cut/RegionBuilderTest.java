package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.section.cut.Lines.pruned;
import static org.bonjean.compartment.section.cut.Lines.square;

import java.util.List;
import org.bonjean.compartment.section.cut.LoopFinder.Loop;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class RegionBuilderTest {
    @Test
    void aLoopIsTakenOnlyFromTheRegionDirectlyAroundIt() {
        assertThat(regions(square(0, 10), square(4, 6), square(2, 8)))
                .extracting(loops -> loops.stream().mapToDouble(Loop::area).sum())
                .containsExactlyInAnyOrder(64.0, 32.0, 4.0);
    }

    @Test
    void thePointInsideARingIsNotInItsHole() {
        Outline ring = new Outline(regions(square(0, 10), square(1, 9)).get(0));
        Coordinate inside = ring.inside();
        assertThat(Math.max(Math.abs(inside.x - 5), Math.abs(inside.y - 5))).isBetween(4.25, 4.75);
        assertThat(ring.contains(inside.x, inside.y)).isTrue();
        assertThat(ring.contains(5, 5)).isFalse();
    }

    private static List<List<Loop>> regions(Trace... traces) {
        return RegionBuilder.build(LoopFinder.find(pruned(traces).edges));
    }
}
