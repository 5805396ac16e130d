package org.bonjean.compartment.tile;

import org.bonjean.geometry.brep.Label;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of plating comes from.
 *
 * @param index the place of the sheet in the model, or of the plane in its list; -1 for a closure
 */
public record Source(Origin origin, int index, Label label) {
    /** How the plating got into the model. */
    public enum Origin {
        MODEL,
        MIRRORED,
        CLOSURE,
        PARTITION
    }

    // Written out because a record's own two methods take a cold JVM some tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Source other
                && origin == other.origin
                && index == other.index
                && label.name().equals(other.label.name());
    }

    @Override
    public int hashCode() {
        return 2 * index + (origin == Origin.MODEL ? 0 : 1);
    }

    /** Whether the plating is in the model's files, on one side or the other. */
    boolean isDrawn() {
        return origin == Origin.MODEL || origin == Origin.MIRRORED;
    }

    /** A name for messages and tables; the number tells apart the many faces that share a name. */
    public String name() {
        String face = "face " + (index + 1) + (label.name().isBlank() ? "" : " (" + label.name() + ")");
        return switch (origin) {
            case MODEL -> face;
            case MIRRORED -> "mirrored " + face;
            case CLOSURE, PARTITION -> label.name();
        };
    }
}
