package org.bonjean.hullform.offsets;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The half-breadths of a table: their unit, and what its dashes mean. */
final class Breadths {
    private static final Pattern AFTER_BREADTH =
            Pattern.compile("(?:breadth|width|beam|offsets|dimensions|units?)([^;,]*)");

    private Breadths() {}

    /** The numbers as typed, with NaN for a dash or an empty cell. */
    static double[][] typed(List<List<Cell>> body, List<String> inferred) {
        List<Cell> numbers = body.stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isNone())
                .toList();
        // 14,450 beside 933 is in thousands; beside 0,933 it is a decimal.
        boolean grouped = numbers.stream().allMatch(cell -> cell.text().matches("\\d{1,3}|[1-9]\\d{0,2}[.,]\\d{3}"))
                && numbers.stream().anyMatch(cell -> cell.text().matches("\\d{3}"))
                && numbers.stream().anyMatch(cell -> cell.text().length() > 3);
        if (grouped) {
            inferred.add("Points or commas in the offsets group thousands.");
        }
        boolean eighths = numbers.stream().anyMatch(Cell::isEighths);
        for (Cell cell : numbers) {
            if (cell.value() < 0) {
                throw cell.fault("the half-breadth " + cell.text() + " is negative");
            }
            if (eighths && !cell.isEighths() && cell.value() != 0) {
                throw cell.fault("'" + cell.text() + "' is not in feet-inches-eighths, as other offsets are");
            }
        }
        return body.stream()
                .map(row -> row.stream()
                        .mapToDouble(cell -> cell.isNone()
                                ? Double.NaN
                                : grouped ? Double.parseDouble(cell.text().replaceAll("[.,]", "")) : cell.value())
                        .toArray())
                .toArray(double[][]::new);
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

    static Unit unit(
            String titles, List<List<Cell>> body, double fullBeam, TableOptions options, List<String> inferred) {
        if (body.stream().flatMap(List::stream).anyMatch(Cell::isEighths)) {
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
                + (stated.isPresent() ? ", as the title says." : ", by their size (--unit overrides this)."));
        return unit;
    }

    /** Replaces each NaN by the full beam or by 0, or leaves it where it lies above the deck. Waterlines ascend. */
    static void fillDashes(double[][] breadths, List<List<Cell>> body, List<String> inferred) {
        double full = 0.999 * fullBeam(breadths);
        int flat = 0;
        int empty = 0;
        int overDeck = 0;
        for (double[] station : breadths) {
            int deck = deck(station);
            for (int j = 0; j < station.length; j++) {
                if (!Double.isNaN(station[j])) {
                    continue;
                }
                if (j > 0 && station[j - 1] >= full) {
                    station[j] = station[j - 1];
                    flat++;
                } else if (j <= deck) {
                    station[j] = 0;
                    empty++;
                } else {
                    overDeck++;
                }
            }
        }
        refuseHoles(breadths, body);
        count(flat, "above the full beam: flat of side", inferred);
        count(empty, "outside the profile: no hull", inferred);
        count(overDeck, "above a station's last offset: above the deck", inferred);
    }

    private static void count(int cells, String meaning, List<String> inferred) {
        if (cells > 0) {
            inferred.add("Dashes or empty cells " + meaning + " (" + cells + ").");
        }
    }

    /** The last offset of a station that is still wide there; one that is closing, as a bulb does, has no deck. */
    private static int deck(double[] station) {
        int last = IntStream.range(0, station.length)
                .filter(j -> !Double.isNaN(station[j]))
                .max()
                .orElse(0);
        double widest = Arrays.stream(station).filter(y -> y > 0).max().orElse(1);
        return last > 1 && station[last - 1] > 0 && station[last] > 0.95 * widest ? last : station.length;
    }

    private static void refuseHoles(double[][] y, List<List<Cell>> body) {
        for (int i = 1; i + 1 < y.length; i++) {
            for (int j = 1; j + 1 < y[i].length; j++) {
                if (body.get(i).get(j).isNone()
                        && y[i][j] == 0
                        && y[i - 1][j] > 0
                        && y[i + 1][j] > 0
                        && y[i][j - 1] > 0
                        && y[i][j + 1] > 0) {
                    throw body.get(i)
                            .get(j)
                            .fault(
                                    "the offset is missing, though there is hull all round it; type it, or 0 for an aperture");
                }
            }
        }
    }
}
