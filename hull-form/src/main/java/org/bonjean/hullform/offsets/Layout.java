package org.bonjean.hullform.offsets;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table's parts stand.
 *
 * @param titles the text around the table, in lower case
 * @param body the cells by station, then waterline, in the order typed
 */
record Layout(String titles, Labels stations, Labels waterlines, List<List<Cell>> body) {
    /** The labels along one edge, and the lower-case text that describes them. */
    record Labels(String caption, List<Heading> headings) {
        Labels {
            headings = Notation.ungrouped(headings);
        }

        int votes() {
            return headings.stream().mapToInt(Heading::vote).sum();
        }

        Optional<Unit> unit() {
            return Unit.in(caption)
                    .or(() -> headings.stream()
                            .flatMap(heading -> (heading.cell().isEighths()
                                            ? Optional.of(Unit.FEET)
                                            : Unit.in(heading.cell().lower()))
                                    .stream())
                            .findFirst());
        }

        double span() {
            DoubleSummaryStatistics numbers = headings.stream()
                    .mapToDouble(Heading::number)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            return numbers.getMax() - numbers.getMin();
        }
    }

    static Layout of(List<List<Cell>> sheet, TableOptions options, List<String> inferred) {
        int top = IntStream.range(0, sheet.size() - 1)
                .filter(r -> sheet.get(r).stream()
                                .skip(1)
                                .filter(cell -> Heading.of(cell).isLabel())
                                .count()
                        >= 2)
                .findFirst()
                .orElseThrow(
                        () -> new OffsetsException(
                                "no row labels the waterlines or stations; a table of offsets needs labels along its top and down its side"));
        String titles = text(sheet.subList(0, top).stream().flatMap(List::stream));
        List<List<Cell>> grid = withLabelsOnTheLeft(withoutMargin(sheet, top), top);
        Cell corner = grid.get(top).get(0);
        boolean secondRow = namesPositions(grid.get(top + 1).get(0))
                && grid.get(top + 1).stream().filter(Cell::isNumeric).count() > 1;
        boolean secondColumn = namesPositions(grid.get(top).get(1))
                && !grid.get(top).get(1).text().isEmpty();
        List<Cell> header = grid.get(secondRow ? top + 1 : top);
        int side = secondColumn ? 1 : 0;
        List<List<Cell>> rows = grid.stream()
                .skip(secondRow ? top + 2 : top + 1)
                .filter(row -> isData(row, side) && !text(row.stream()).equals(text(header.stream())))
                .toList();
        List<Integer> columns = IntStream.range(side + 1, header.size())
                .filter(c -> Heading.of(header.get(c)).isLabel()
                        || rows.stream().anyMatch(row -> row.get(c).isNumeric()))
                .boxed()
                .toList();
        if (rows.size() < 2 || columns.size() < 2) {
            throw corner.fault("the table that starts here needs at least two stations and two waterlines");
        }
        List<String> captions =
                Arrays.asList(grid.get(top).get(side).lower().split(secondColumn ? "\n" : "[/\\\\]", 2));
        Labels down = new Labels(
                captions.get(0),
                rows.stream().map(row -> Heading.of(row.get(side))).toList());
        Labels across = new Labels(
                secondRow ? "position " + header.get(0).lower() : captions.size() > 1 ? captions.get(1) : "",
                columns.stream().map(c -> Heading.of(header.get(c))).toList());
        Layout layout = new Layout(
                titles,
                down,
                across,
                rows.stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList());
        boolean turn = options.stationsAcross() != null ? options.stationsAcross() : layout.hasStationsAcross();
        if (options.stationsAcross() == null) {
            inferred.add(
                    "Stations run " + (turn ? "across" : "down") + " the table, judging by its headings and numbers.");
        }
        return turn ? layout.turned() : layout;
    }

    /** Drops the columns on the left that only titles and notes use. */
    private static List<List<Cell>> withoutMargin(List<List<Cell>> sheet, int top) {
        int margin = sheet.stream()
                .skip(top)
                .filter(row -> row.stream().anyMatch(Cell::isNumeric))
                .mapToInt(row -> (int)
                        row.stream().takeWhile(cell -> cell.text().isEmpty()).count())
                .filter(blank -> blank + 2 < sheet.get(top).size())
                .min()
                .orElse(0);
        return sheet.stream().map(row -> row.subList(margin, row.size())).toList();
    }

    /** Printed tables often label their rows on the right, instead of the left or as well. */
    private static List<List<Cell>> withLabelsOnTheLeft(List<List<Cell>> sheet, int top) {
        List<Cell> header = sheet.get(top);
        int last = header.size() - 1;
        if (!header.get(last).lower().matches("(st|sta|stn|station|section|frame|waterline|wl|x|z)s?\\b\\D*")) {
            return sheet;
        }
        if (header.get(0).lower().equals(header.get(last).lower())) {
            return sheet.stream().map(row -> row.subList(0, last)).toList();
        }
        if (!Heading.of(header.get(0)).isLabel()) {
            return sheet;
        }
        return sheet.stream()
                .map(row -> Stream.concat(Stream.of(row.get(last)), row.subList(0, last).stream())
                        .toList())
                .toList();
    }

    static String text(Stream<Cell> cells) {
        return cells.map(Cell::lower).filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
    }

    /** Whether a cell heads a second line of labels, which gives the positions of the first. */
    private static boolean namesPositions(Cell cell) {
        return cell.lower().matches("((x|z|height|position|pos|dist|distance)([^a-z\\d]\\D*)?)?");
    }

    private static boolean isData(List<Cell> row, int side) {
        List<Cell> values = row.subList(side + 1, row.size());
        if (row.get(0).isRemark()) {
            return false;
        }
        return values.stream().anyMatch(Cell::isNumeric)
                || (Heading.of(row.get(side)).isLabel()
                        && (row.get(side).isNumeric() || row.get(side).text().length() < 14));
    }

    private Layout turned() {
        return new Layout(
                titles,
                /* stations= */ waterlines,
                /* waterlines= */ stations,
                IntStream.range(0, body.get(0).size())
                        .mapToObj(c -> body.stream().map(row -> row.get(c)).toList())
                        .toList());
    }

    /** By the words of the labels; else by shape, since a hull widens upwards but narrows to both ends. */
    private boolean hasStationsAcross() {
        int votes = stations.votes() - waterlines.votes();
        if (votes != 0) {
            return votes < 0;
        }
        double difference = turned().steadiness() - steadiness();
        if (Math.abs(difference) > 0.4) {
            return difference > 0;
        }
        int caption = Heading.of(new Cell(0, 0, stations.caption())).vote();
        return caption != 0 ? caption < 0 : waterlines.span() > stations.span();
    }

    /** 1 if the offsets only rise, or only fall, along the rows; 0 if they end as they began. */
    private double steadiness() {
        double net = 0;
        double travel = 0;
        for (List<Cell> row : body) {
            double[] values = row.stream()
                    .filter(Cell::isNumeric)
                    .mapToDouble(Cell::value)
                    .toArray();
            for (int i = 1; i < values.length; i++) {
                net += values[i] - values[i - 1];
                travel += Math.abs(values[i] - values[i - 1]);
            }
        }
        return travel > 0 ? Math.abs(net) / travel : Double.NaN;
    }
}
