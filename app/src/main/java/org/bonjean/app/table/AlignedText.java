package org.bonjean.app.table;

import java.util.ArrayList;
import java.util.List;

/** Lays a table out in columns for a terminal. */
final class AlignedText {
    private final Table table;
    private final boolean decimalComma;
    private final StringBuilder text = new StringBuilder();

    private AlignedText(Table table, boolean decimalComma) {
        this.table = table;
        this.decimalComma = decimalComma;
    }

    static String of(Table table, boolean decimalComma) {
        return new AlignedText(table, decimalComma).layOut();
    }

    private String layOut() {
        List<List<String>> columns = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            columns.add(lines(i));
        }
        List<Integer> starts = new ArrayList<>(table.blocks().isEmpty() ? List.of(0) : table.blocks());
        starts.add(columns.size());
        for (int block = 1; block < starts.size(); block++) {
            List<List<String>> shown = new ArrayList<>(columns.subList(0, starts.get(0)));
            shown.addAll(columns.subList(starts.get(block - 1), starts.get(block)));
            text.append(block > 1 ? "\n" : "");
            int lineCount = shown.get(0).size();
            boolean summed = table.totals().isEmpty() || hasTotal(starts.get(block - 1), starts.get(block));
            appendSideBySide(
                    shown, summed ? lineCount : lineCount - table.totals().size() - 1);
        }
        text.append(table.notes().isEmpty() ? "" : "\n");
        for (String note : table.notes()) {
            text.append(note).append('\n');
        }
        return text.toString();
    }

    private boolean hasTotal(int from, int to) {
        for (List<Cell> row : table.totals()) {
            for (Cell cell : row.subList(from, to)) {
                if (cell.isNumber()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void appendSideBySide(List<List<String>> columns, int lineCount) {
        for (int line = 0; line < lineCount; line++) {
            StringBuilder row = new StringBuilder();
            for (List<String> column : columns) {
                row.append(column.get(line)).append("  ");
            }
            if (!row.toString().isBlank()) {
                text.append(row.toString().stripTrailing()).append('\n');
            }
        }
    }

    /** One column from its heading to its totals, every line of the same width. */
    private List<String> lines(int index) {
        Column column = table.columns().get(index);
        List<String> lines = new ArrayList<>(List.of(column.heading(), column.unit()));
        addCells(lines, table.rows(), index);
        addCells(lines, table.totals(), index);
        int width = 0;
        for (String line : lines) {
            width = Math.max(width, width(line));
        }
        for (int i = 0; i < lines.size(); i++) {
            String padding = " ".repeat(width - width(lines.get(i)));
            lines.set(i, column.isText() ? lines.get(i) + padding : padding + lines.get(i));
        }
        // A last column of sentences would make a rule several screens long.
        boolean last = index == table.columns().size() - 1;
        String rule = "-".repeat(last ? Math.min(width, 40) : width);
        if (!table.totals().isEmpty()) {
            lines.add(lines.size() - table.totals().size(), rule);
        }
        lines.add(2, rule);
        return lines;
    }

    private void addCells(List<String> lines, List<List<Cell>> rows, int index) {
        for (List<Cell> row : rows) {
            Cell cell = row.get(index);
            String shown = table.columns().get(index).show(cell);
            lines.add(cell.isNumber() ? (decimalComma ? shown.replace('.', ',') : shown) : printable(shown));
        }
    }

    /** A name from a file may hold line ends or the terminal's own codes. */
    private static String printable(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }

    /** Korean, Chinese and Japanese letters take two places. */
    private static int width(String line) {
        int width = line.length();
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if ((letter >= 0x2e80 && letter <= 0xd7a3) || (letter >= 0xff01 && letter <= 0xff60)) {
                width++;
            }
        }
        return width;
    }
}
