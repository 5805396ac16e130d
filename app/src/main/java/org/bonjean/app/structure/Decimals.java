package org.bonjean.app.structure;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** How many decimals people are shown, be it a ship or a towing model. */
final class Decimals {
    private static final int SHOWN_DIGITS = 5;

    private Decimals() {}

    static <T> int of(List<T> rows, ToDoubleFunction<T> value) {
        double largest =
                rows.stream().mapToDouble(value).filter(x -> x > 0).max().orElse(1);
        return Math.max(2, SHOWN_DIGITS - 1 - (int) Math.floor(Math.log10(largest) + 1e-6));
    }
}
