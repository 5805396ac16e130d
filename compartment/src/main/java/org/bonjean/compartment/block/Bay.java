package org.bonjean.compartment.block;

import java.util.Comparator;
import org.bonjean.geometry.Axis;

/** A place among the cutting planes: how many of them lie below it along each axis. */
record Bay(int x, int y, int z) implements Comparable<Bay> {
    static final Bay FIRST = new Bay(0, 0, 0);
    private static final Comparator<Bay> ORDER =
            Comparator.comparingInt(Bay::x).thenComparingInt(Bay::z).thenComparingInt(bay -> -bay.y);

    Bay beyond(Axis axis) {
        return new Bay(x + (axis == Axis.X ? 1 : 0), y + (axis == Axis.Y ? 1 : 0), z + (axis == Axis.Z ? 1 : 0));
    }

    /** From aft to fore, then upward, then from port. */
    @Override
    public int compareTo(Bay other) {
        return ORDER.compare(this, other);
    }
}
