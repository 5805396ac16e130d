package org.bonjean.compartment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How a table compares with the volumes that were meant. */
enum Verdict {
    RIGHT,
    /** Right, but with a warning or an error. */
    FALSE_ALARM,
    /** Not what was meant, and it says so. */
    WARNED,
    SILENTLY_WRONG;

    // A tenth of the usual accuracy.
    private static final double NEGLIGIBLE = 1e-6;

    /** A volume is right if its error is negligible, or is covered by the stated one. */
    static Verdict on(Arrangement arrangement, double[] meant) {
        double[] expected = Arrays.stream(meant).sorted().toArray();
        List<Compartment> found = arrangement.compartments().stream()
                .sorted(Comparator.comparingDouble(each -> each.properties().volume()))
                .toList();
        boolean right = found.size() == expected.length
                && IntStream.range(0, expected.length)
                        .allMatch(i -> Math.abs(found.get(i).properties().volume() - expected[i])
                                <= Math.max(found.get(i).volumeError(), NEGLIGIBLE * expected[i]));
        boolean alarm =
                arrangement.findings().stream().anyMatch(finding -> finding.severity() != Finding.Severity.NOTE);
        return right ? (alarm ? FALSE_ALARM : RIGHT) : alarm ? WARNED : SILENTLY_WRONG;
    }
}
