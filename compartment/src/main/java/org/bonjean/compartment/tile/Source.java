package org.bonjean.compartment.tile;

import org.bonjean.geometry.brep.Label;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of plating comes from.
 *
 * @param index the place of the sheet in the model, or of the plane in its list; -1 for a closure
 * @param numberInFile the place of the sheet in its own file, from 1
 */
public record Source(Origin origin, int index, Label label, int numberInFile) {
    public Source(Origin origin, int index, Label label) {
        this(origin, index, label, index + 1);
    }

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
    public boolean isDrawn() {
        return origin == Origin.MODEL || origin == Origin.MIRRORED;
    }

    /** A name for messages and tables; the number tells apart the many faces that share a name. */
    public String name() {
        return name(index + 1);
    }

    private String name(int number) {
        String face = "face " + number + (label.name().isBlank() ? "" : " (" + label.name() + ")");
        return switch (origin) {
            case MODEL -> face;
            case MIRRORED -> "mirrored " + face;
            case CLOSURE, PARTITION -> label.name();
        };
    }

    /** The name with the layer and the file, by which the user can find the face in a CAD system. */
    public String address() {
        String layer = !label.layerName().isBlank()
                ? " on layer '" + label.layerName() + "'"
                : label.layer() == 0 ? "" : " on layer " + label.layer();
        return name(numberInFile) + layer + (label.file().isEmpty() ? "" : " of " + label.file());
    }

    /** "A and B", with the layer and the file said once where both have the same. */
    public String addressWith(Source other) {
        boolean together = label.file().equals(other.label.file())
                && label.layer() == other.label.layer()
                && label.layerName().equals(other.label.layerName());
        return (together ? name(numberInFile) : address()) + " and " + other.address();
    }

    public Source mirrored() {
        return new Source(Origin.MIRRORED, index, label, numberInFile);
    }
}
