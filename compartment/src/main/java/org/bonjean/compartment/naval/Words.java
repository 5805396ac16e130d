package org.bonjean.compartment.naval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for messages. */
final class Words {
    private Words() {}

    static String number(double value) {
        if (!(Math.abs(value) < 1e15)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_EVEN)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String metres(double value) {
        return number(value) + " m";
    }
}
