package org.bonjean.compartment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as they stand in messages, the same in every locale. */
final class Wording {
    private Wording() {}

    static String number(double value) {
        return Double.isFinite(value) ? plain(new BigDecimal(value).round(new MathContext(3))) : Double.toString(value);
    }

    static String length(double metres) {
        return metres < 1 ? number(1000 * metres) + " mm" : number(metres) + " m";
    }

    /** Rounds up to two digits, for a value that the user may type. */
    static double roundedUp(double value) {
        return new BigDecimal(value).round(new MathContext(2, RoundingMode.UP)).doubleValue();
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
