package org.bonjean.app.study;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bonjean.app.analysis.Quantity;
import org.bonjean.exchange.LengthUnit;

/** A unit that is a power of a length: mm³ is a thousandth of a metre to the third. Litres are dm³. */
record Measure(double metres, int power) {
    private static final Pattern LENGTH =
            Pattern.compile("(cu|cubic)?(mm|cm|dm|m|in|ft|[a-z]{4,})(?:\\^|\\*\\*)?([1-5?])?");

    /** Reads "m3", "(mm^4)", "[l]" or "cubic feet". A power that a code page has turned into "?" is 0. */
    static Optional<Measure> parse(String text) {
        // A unit that is stated twice, "(m) m", is not millimetres.
        if (text.matches("(?i).*m[\\s()\\[\\]]+m\\b.*")) {
            return Optional.empty();
        }
        String word = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s.()\\[\\]]", "");
        if (word.matches("l|ltr|lit(re|er)s?")) {
            return Optional.of(new Measure(0.1, 3));
        }
        Matcher parts = LENGTH.matcher(word.equals("cbm") ? "m3" : word);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int power = parts.group(1) != null
                ? 3
                : parts.group(3) == null ? 1 : Math.max(0, "12345".indexOf(parts.group(3)) + 1);
        Optional<Double> metres = parts.group(2).equals("dm")
                ? Optional.of(0.1)
                : LengthUnit.named(parts.group(2)).map(LengthUnit::metres);
        return metres.map(length -> new Measure(length, power));
    }

    boolean fits(Quantity quantity) {
        return power == quantity.power() || (power == 0 && quantity.power() > 1);
    }
}
