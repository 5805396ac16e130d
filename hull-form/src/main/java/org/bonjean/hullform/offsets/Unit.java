package org.bonjean.hullform.offsets;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of tables, and the words for them. */
enum Unit {
    METRES(1, "m|met(?:er|re)s?"),
    MILLIMETRES(0.001, "mm|millimet(?:er|re)s?"),
    CENTIMETRES(0.01, "cm|centimet(?:er|re)s?"),
    FEET(0.3048, "ft|feet|foot"),
    INCHES(0.0254, "inch(?:es)?|ins|(?<=[(\\[\\d])in|in(?=$|[)\\]])");

    private final double metres;
    private final Pattern word;

    Unit(double metres, String words) {
        this.metres = metres;
        this.word = Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z])");
    }

    double metres() {
        return metres;
    }

    /** The first unit that a lower-case text names. */
    static Optional<Unit> in(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.place(text) >= 0)
                .min(Comparator.comparingInt(unit -> unit.place(text)));
    }

    private int place(String text) {
        Matcher matcher = word.matcher(text);
        return matcher.find() ? matcher.start() : -1;
    }

    /** The unit that gives a span the most ship-like length, among those that go with the unit of the breadths. */
    static Unit likeliest(double span, double expectedMetres, Unit ofBreadths) {
        List<Unit> candidates = ofBreadths == FEET || ofBreadths == INCHES
                ? List.of(FEET, INCHES)
                : List.of(ofBreadths, METRES, MILLIMETRES);
        return Collections.min(
                candidates,
                Comparator.comparingDouble(unit -> Math.abs(Math.log(span * unit.metres / expectedMetres))));
    }

    String words() {
        return name().toLowerCase(Locale.ROOT);
    }
}
