package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.section.cut.Lines.plate;
import static org.bonjean.compartment.section.cut.Lines.pruned;
import static org.bonjean.compartment.section.cut.Lines.square;

import org.junit.jupiter.api.Test;

class EdgePrunerTest {
    @Test
    void overshootAndAStrutBetweenTwoLoopsDangle() {
        EdgePruner pruner = pruned(square(0, 10), square(4, 6), plate(5, 6, 5, 13));
        assertThat(pruner.dangling).extracting(Edge::length).containsExactlyInAnyOrder(4.0, 3.0);
    }

    @Test
    void theOverlapOfTwoEdgesIsKeptOnce() {
        EdgePruner pruner = pruned(square(0, 10), plate(7, 0, 2, 0));
        assertThat(pruner.doubled).extracting(Edge::length).containsExactly(5.0);
        assertThat(pruner.dangling).isEmpty();
    }

    @Test
    void platingStaysWhereAPlaneLiesOnIt() {
        Trace plane = new Trace(Trace.Kind.PLANE, plate(-1, 0, 11, 0).points(), new int[] {9});
        assertThat(pruned(plane, square(0, 10)).edges)
                .filteredOn(edge -> !edge.isDropped)
                .hasSize(8)
                .allMatch(edge -> edge.kind == Trace.Kind.PLATE && edge.tile != 9);
    }
}
