package org.bonjean.geometry.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RootsTest {
    @Test
    void findsARootHoweverSmallTheValuesAre() {
        assertThat(Roots.between(x -> 1e-200 * (x * x - 2), 0, 2)).isCloseTo(Math.sqrt(2), within(1e-14));
    }

    @Test
    void findsAFlatRoot() {
        assertThat(Roots.between(x -> Math.pow(x - 0.3, 9), 0, 1)).isCloseTo(0.3, within(1e-13));
    }

    @Test
    void withoutAChangeOfSignGivesTheNearerEnd() {
        assertThat(Roots.between(x -> 1 + 1e-9 - x, 0, 1)).isEqualTo(1);
    }

    @Test
    void theLastPassingArgumentPasses() {
        assertThat(Roots.lastPassing(x -> x < 0.3, 0, 1, 1e-6)).isLessThan(0.3).isCloseTo(0.3, within(1e-6));
    }
}
