package org.bonjean.hullform.offsets;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The half-breadths of a table, and their unit. */
final class Breadths {
    private static final Pattern AFTER_BREADTH =
            Pattern.compile("(?:breadth|width|beam|offsets|dimensions|units?)([^;,]*)");

    private Breadths() {}

    /** The numbers as typed, with NaN for a dash or an empty cell. */
    static double[][] typed(List<List<Cell>> body, Notation notation) {
        double[][] breadths = notation.values(body);
        for (int i = 0; i < breadths.length; i++) {
            for (int j = 0; j < breadths[i].length; j++) {
                if (breadths[i][j] < 0) {
                    Cell cell = body.get(i).get(j);
                    throw cell.fault("the half-breadth " + cell.text() + " is negative");
                }
            }
        }
        return breadths;
    }

    /** The greatest half-breadth, passing over a stray figure or two. */
    static double fullBeam(double[][] breadths) {
        double[] sorted = Arrays.stream(breadths)
                .flatMapToDouble(Arrays::stream)
                .filter(y -> y > 0)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            throw new OffsetsException("the table holds no half-breadth above zero");
        }
        return sorted[sorted.length - (sorted.length > 20 ? 3 : 1)];
    }

    static Unit unit(String titles, Notation notation, double fullBeam, TableOptions options, List<String> inferred) {
        if (notation.eighths()) {
            inferred.add("Offsets are in feet-inches-eighths.");
            return Unit.FEET;
        }
        Double given = options.unit();
        if (given != null) {
            return Collections.min(
                    List.of(Unit.values()), Comparator.comparingDouble(unit -> Math.abs(unit.metres() - given)));
        }
        Optional<Unit> stated = AFTER_BREADTH
                .matcher(titles)
                .results()
                .flatMap(phrase -> Unit.in(phrase.group(1).replaceAll("(?<![a-z])\\d[\\d.]* ?[a-z]+", "")).stream())
                .findFirst();
        Unit unit = stated.orElse(fullBeam > 60 ? Unit.MILLIMETRES : Unit.METRES);
        inferred.add("Half-breadths are in " + unit.words()
                + (stated.isPresent() ? ", as the title says." : ", judging by their size."));
        return unit;
    }
}
