package org.bonjean.hullform.offsets;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The label of a station or a waterline.
 *
 * @param number the number in it, or NaN
 */
record Heading(Cell cell, Role role, double number) {
    /** What the words of a label say that it is. */
    enum Role {
        AFT_PERPENDICULAR("a\\.?p\\.?p?(?![a-z])"),
        FORE_PERPENDICULAR("f\\.?p\\.?p?(?![a-z])"),
        BASELINE("(b\\.?l|base ?line|base|bottom( line)?|keel)(?![a-z])"),
        WATERLINE("([dl]?w\\.?l|water ?line)(?![a-z])"),
        HEIGHT("z(?![a-z])"),
        POSITION("x(?![a-z])"),
        STATION("(st|sta|stn|station|sec|section|ord|ordinate|fr|frame|trans|transom|stem|stern|bow)(?![a-z])"),
        PLAIN("^[-+]?[\\d.,]"),
        OTHER("");

        private final Pattern words;

        Role(String words) {
            this.words = Pattern.compile("(?<![a-z])" + words);
        }
    }

    private static final Pattern NUMBER = Pattern.compile(
            "(?<sign>(?<![a-z])-)?(?:(?:(?<whole>\\d+)[ -])?(?<over>\\d+)/(?<under>[1-9]\\d*)|(?<decimal>\\d+(?:[.,]\\d+)?|(?<![a-z])[.,]\\d+))");

    static Heading of(Cell cell) {
        String text = spelledOut(cell);
        Role role = Arrays.stream(Role.values())
                .filter(each -> each.words.matcher(text).find())
                .findFirst()
                .orElseThrow();
        if (cell.isNumeric()) {
            return new Heading(cell, Role.PLAIN, cell.value());
        }
        double number = number(text);
        return new Heading(cell, role, role == Role.BASELINE && Double.isNaN(number) ? 0 : number);
    }

    private static String spelledOut(Cell cell) {
        return cell.lower()
                .replace("\u00bc", " 1/4")
                .replace("\u00bd", " 1/2")
                .replace("\u00be", " 3/4")
                .replace("  ", " ")
                .strip();
    }

    private static double number(String text) {
        Matcher found = NUMBER.matcher(text);
        if (!found.find()) {
            return Double.NaN;
        }
        double size = found.group("decimal") != null
                ? Double.parseDouble(found.group("decimal").replace(',', '.'))
                : Double.parseDouble(Objects.requireNonNullElse(found.group("whole"), "0"))
                        + Double.parseDouble(found.group("over")) / Double.parseDouble(found.group("under"));
        return found.group("sign") == null ? size : -size;
    }

    /** In "WL 1 (0.5 m)", to take the first number with the second's unit would give a wrong hull that looks right. */
    void requireOneNumber() {
        if (!cell.isNumeric() && NUMBER.matcher(spelledOut(cell)).results().count() > 1) {
            throw cell.fault("the label '" + cell.text()
                    + "' holds more than one number; keep only its position or only its number");
        }
    }

    boolean isPerpendicular() {
        return role == Role.AFT_PERPENDICULAR || role == Role.FORE_PERPENDICULAR;
    }

    /** Whether it places a row or column, and does not merely describe the labels. */
    boolean isLabel() {
        return isPerpendicular() || (role != Role.OTHER && !Double.isNaN(number));
    }

    /** 1 if its words are those of stations, -1 if those of waterlines, else 0. */
    int vote() {
        return switch (role) {
            case AFT_PERPENDICULAR, FORE_PERPENDICULAR, POSITION, STATION -> 1;
            case BASELINE, WATERLINE, HEIGHT -> -1;
            case PLAIN, OTHER -> 0;
        };
    }
}
