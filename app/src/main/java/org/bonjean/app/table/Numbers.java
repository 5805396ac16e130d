package org.bonjean.app.table;

import org.bonjean.geometry.Vec3;

/** Numbers as text, the same in every locale, and far quicker than {@code String.format} in a young JVM. */
public final class Numbers {
    private static final int FILE_DIGITS = 14;
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** The digits that a file gets: all but the last two, which hold only rounding noise. */
    public static String full(double value) {
        return significant(value, FILE_DIGITS);
    }

    /** With a fixed number of decimals, and never a negative zero. */
    public static String fixed(double value, int decimals) {
        double scaled = Math.abs(value) * Math.pow(10, decimals);
        if (!(scaled < LARGEST_WHOLE)) {
            return full(value);
        }
        long digits = Math.round(scaled);
        return (value < 0 && digits != 0 ? "-" : "") + withPoint(digits, decimals);
    }

    /** With at most so many decimals. */
    public static String rounded(double value, int decimals) {
        double steps = Math.pow(10, decimals);
        return full(Math.round(value * steps) / steps);
    }

    /** A position to the millimetre, as flags take it: 12.5,0,3. */
    public static String point(Vec3 point) {
        return rounded(point.x(), 3) + "," + rounded(point.y(), 3) + "," + rounded(point.z(), 3);
    }

    /** With at most so many significant digits (up to 15), and an exponent only if it is very small or large. */
    public static String significant(double value, int count) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : Double.toString(value);
        }
        Rounded rounded = Rounded.of(value, count).withoutTrailingZeros();
        if (rounded.exponent() < -5 || rounded.exponent() >= 15) {
            return rounded.scientific();
        }
        return rounded.sign() + withPoint(rounded.digits(), rounded.count() - 1 - rounded.exponent());
    }

    /** With so many significant digits and an exponent: 1.2e-5. */
    public static String scientific(double value, int count) {
        return value == 0 || !Double.isFinite(value)
                ? full(value)
                : Rounded.of(value, count).scientific();
    }

    private static String withPoint(long digits, int decimals) {
        String text = Long.toString(digits);
        if (decimals <= 0) {
            return text + "0".repeat(-decimals);
        }
        String padded = "0".repeat(Math.max(0, decimals + 1 - text.length())) + text;
        int point = padded.length() - decimals;
        return padded.substring(0, point) + "." + padded.substring(point);
    }

    /** A count of digits, the first of which stands for ten to the exponent. */
    private record Rounded(String sign, long digits, int count, int exponent) {
        static Rounded of(double value, int count) {
            double size = Math.abs(value);
            int exponent = (int) Math.floor(Math.log10(size));
            int shift = count - 1 - exponent;
            // In two steps, since the power for a tiny number is beyond the range of a double.
            long digits =
                    Math.round(size * Math.pow(10, Math.min(shift, 300)) * Math.pow(10, Math.max(shift - 300, 0)));
            boolean carried = digits >= (long) Math.pow(10, count);
            return new Rounded(
                    value < 0 ? "-" : "", carried ? digits / 10 : digits, count, carried ? exponent + 1 : exponent);
        }

        Rounded withoutTrailingZeros() {
            long kept = digits;
            int left = count;
            while (left > 1 && kept % 10 == 0) {
                kept /= 10;
                left--;
            }
            return new Rounded(sign, kept, left, exponent);
        }

        String scientific() {
            return sign + withPoint(digits, count - 1) + "e" + exponent;
        }
    }
}
