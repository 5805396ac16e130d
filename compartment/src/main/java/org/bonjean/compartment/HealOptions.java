package org.bonjean.compartment;

import java.util.OptionalDouble;

/**
 * How a model is made watertight.
 *
 * @param gap the widest gap taken as closed, in metres; if empty, it follows the model's size
 */
public record HealOptions(OptionalDouble gap, Closing closing, Mirroring mirroring) {
    public static final HealOptions DEFAULT = new HealOptions(OptionalDouble.empty(), Closing.AUTO);

    public HealOptions {
        if (gap.isPresent() && !(gap.getAsDouble() >= 0 && Double.isFinite(gap.getAsDouble()))) {
            throw new IllegalArgumentException("the gap must be zero or more, not " + gap.getAsDouble());
        }
    }

    public HealOptions(OptionalDouble gap, Closing closing) {
        this(gap, closing, Mirroring.AUTO);
    }
}
