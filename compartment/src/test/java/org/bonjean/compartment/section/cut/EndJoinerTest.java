package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.cutter;

import org.bonjean.geometry.Axis;
import org.junit.jupiter.api.Test;

class EndJoinerTest {
    @Test
    void aDeckThatStopsShortIsDrawnOnToTheShell() {
        assertThat(areas(0.02)).containsExactly(new double[] {60, 100}, within(1e-9));
    }

    @Test
    void aWiderOpeningStays() {
        assertThat(areas(0.05)).containsExactly(new double[] {160}, within(1e-9));
    }

    @Test
    void aDeckThatFitsGetsNoJoin() {
        assertThat(withDeck(0).steps(50).joins()).isEmpty();
        assertThat(withDeck(0.02).steps(50).joins()).isNotEmpty();
    }

    @Test
    void aStationInsideTheMissAtTheEndOfADeckKeepsItsSidesApart() {
        assertThat(withDeck(0.02).cut(0.01).regions()).hasSize(2);
    }

    private static double[] areas(double miss) {
        return withDeck(miss).cut(50).regions().stream()
                .mapToDouble(Region::area)
                .sorted()
                .toArray();
    }

    private static Cutter withDeck(double miss) {
        return cutter(join(box(BARGE), wall(Axis.Z, 3, BARGE.grown(-miss))));
    }
}
