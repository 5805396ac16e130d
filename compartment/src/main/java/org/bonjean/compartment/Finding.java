package org.bonjean.compartment;

import java.util.OptionalDouble;
import org.bonjean.geometry.Vec3;

/**
 * Something that was done to the model, or is wrong with it.
 *
 * @param size the width of the gap, hole or sliver, or the length of what was mirrored or closed, in metres
 * @param closingGap for a near miss, the gap tolerance that closes it
 */
public record Finding(
        Severity severity, Kind kind, Vec3 position, double size, String message, OptionalDouble closingGap) {
    /** An error makes the result incomplete; a warning may make it differ from what was meant. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** What was found. */
    public enum Kind {
        MIRRORED,
        CLOSED_OPENING,
        LEFT_OPEN,
        CLOSED_GAP,
        FILLED_SEAM,
        NEAR_MISS,
        LEAK,
        DOUBLED_FACE,
        SLIVER,
        UNUSED_PLANE,
        ACCURACY,
        DISAGREEMENT,
        NO_COMPARTMENT
    }

    public static Finding of(Severity severity, Kind kind, Vec3 position, double size, String message) {
        return new Finding(severity, kind, position, size, message, OptionalDouble.empty());
    }
}
