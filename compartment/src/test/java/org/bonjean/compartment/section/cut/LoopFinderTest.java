package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.section.cut.Lines.plate;
import static org.bonjean.compartment.section.cut.Lines.pruned;
import static org.bonjean.compartment.section.cut.Lines.square;

import java.util.List;
import org.bonjean.compartment.section.cut.LoopFinder.Loop;
import org.junit.jupiter.api.Test;

class LoopFinderTest {
    @Test
    void eachRoomRunsCounterClockwiseAndTheOutsideClockwise() {
        List<Loop> loops = LoopFinder.find(pruned(square(0, 10), plate(3, -1, 3, 11)).edges);
        assertThat(loops).extracting(Loop::area).containsExactlyInAnyOrder(30.0, 70.0, -100.0);
    }

    @Test
    void theWayThatALineWasDrawnMakesNoDifference() {
        List<Loop> loops = LoopFinder.find(pruned(plate(0, 0, 0, 4, 1, 4, 1, 1, 4, 1, 4, 0, 0, 0)).edges);
        assertThat(loops).extracting(Loop::area).containsExactlyInAnyOrder(7.0, -7.0);
    }
}
