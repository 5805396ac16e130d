package org.bonjean.compartment;

import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * A flat bulkhead or deck given by its position. It ends at the shell.
 *
 * @param limits if given, the plane also ends at this box, whose sides may be infinite; the box's extent along the
 *     plane's own axis is ignored
 */
public record Partition(
        Axis axis, double position, @Nullable Box limits) {
    public static Partition at(Axis axis, double position) {
        return new Partition(axis, position, null);
    }
}
