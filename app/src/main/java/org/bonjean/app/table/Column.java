package org.bonjean.app.table;

/**
 * A column of a table.
 *
 * @param name for programs, with the unit in it: "volume_m3"
 * @param heading for people: "Volume"
 * @param unit for people: "m³", or empty
 * @param decimals how many people are shown in a fixed column; files get all digits
 */
public record Column(String name, String heading, String unit, Style style, int decimals) {
    /** How the column's numbers are shown to people. */
    public enum Style {
        TEXT,
        FIXED,
        /** Two significant digits and an exponent, for errors. */
        SCIENTIFIC,
        /** Seven significant digits, for a column of mixed quantities. */
        GENERAL
    }

    public boolean isText() {
        return style == Style.TEXT;
    }

    /** The heading with its unit: "Volume (m³)". */
    public String label() {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    /** A cell of this column as people see it. */
    public String show(Cell cell) {
        if (!cell.isNumber()) {
            return cell.text();
        }
        return switch (style) {
            case FIXED -> Numbers.fixed(cell.number(), decimals);
            case SCIENTIFIC -> Numbers.scientific(cell.number(), 2);
            case GENERAL, TEXT -> Numbers.significant(cell.number(), 7);
        };
    }
}
