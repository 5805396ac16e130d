package org.bonjean.hullform.offsets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the numbers of one table are written.
 *
 * @param grouped whether a point or a comma parts the thousands
 * @param eighths whether they are feet, inches and eighths
 */
record Notation(boolean grouped, boolean eighths) {
    static Notation of(List<List<Cell>> rows, List<String> inferred) {
        List<Cell> numbers = rows.stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isNone())
                .toList();
        // The comma in 14,450 groups thousands if the table also has 933, and is a decimal mark if it has 0,933.
        boolean grouped = numbers.stream().allMatch(cell -> cell.text().matches("-?(\\d+|[1-9]\\d{0,2}[.,]\\d{3})"))
                && numbers.stream().anyMatch(cell -> cell.text().matches("\\d{3,}"))
                && numbers.stream().anyMatch(cell -> cell.text().matches(".*[.,].*"));
        if (grouped) {
            inferred.add("Points or commas in the offsets group thousands.");
        }
        return new Notation(grouped, numbers.stream().anyMatch(Cell::isEighths));
    }

    /** The numbers as typed, with NaN for a dash or an empty cell. */
    double[][] values(List<List<Cell>> rows) {
        return rows.stream()
                .map(row -> row.stream().mapToDouble(this::value).toArray())
                .toArray(double[][]::new);
    }

    private double value(Cell cell) {
        if (cell.isNone()) {
            return Double.NaN;
        }
        double value = grouped ? Double.parseDouble(cell.text().replaceAll("[.,]", "")) : cell.value();
        if (eighths && !cell.isEighths() && value != 0) {
            throw cell.fault("'" + cell.text() + "' is not in feet-inches-eighths, as other offsets are");
        }
        return value;
    }

    /** Beside a whole number of three digits or more, 1,500 is in thousands if that spaces the labels more evenly. */
    static List<Heading> ungrouped(List<Heading> labels) {
        List<Heading> whole = labels.stream()
                .map(label -> label.cell().text().matches("\\D*[1-9]\\d{0,2}[.,]\\d{3}\\D*")
                        ? new Heading(label.cell(), label.role(), Math.rint(1000 * label.number()))
                        : label)
                .toList();
        boolean hasLarge = labels.stream().anyMatch(label -> label.cell().text().matches("[^\\d.,]*\\d{3,}\\D*"));
        return hasLarge && unevenness(whole) < unevenness(labels) ? whole : labels;
    }

    /** The longest step over the shortest; infinite for labels out of order. */
    private static double unevenness(List<Heading> labels) {
        double[] numbers = labels.stream()
                .mapToDouble(Heading::number)
                .filter(Double::isFinite)
                .toArray();
        DoubleSummaryStatistics steps = IntStream.range(1, numbers.length)
                .mapToDouble(i -> (numbers[i] - numbers[i - 1]) * Math.signum(numbers[1] - numbers[0]))
                .summaryStatistics();
        return steps.getMin() > 0 ? steps.getMax() / steps.getMin() : Double.POSITIVE_INFINITY;
    }
}
