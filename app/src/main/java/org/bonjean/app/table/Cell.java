package org.bonjean.app.table;

/** A text, a number, or nothing. The number of a cell that holds none is NaN. */
public record Cell(String text, double number) {
    public static final Cell BLANK = of("");

    public static Cell of(String text) {
        return new Cell(text, Double.NaN);
    }

    /** A blank cell if the number is not finite. */
    public static Cell of(double number) {
        return Double.isFinite(number) ? new Cell("", number) : BLANK;
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }
}
