package org.bonjean.compartment.section.cut;

import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Moments;

/**
 * A connected part of a section.
 *
 * @param inside a point well inside it, and clear of the plugs
 * @param moments of the true section, for each metre of length, about the middle of the model
 * @param areaError how far the area may be from the true one
 * @param wall the area of its walls for each metre of length
 * @param boundary a number that depends only on which sheets bound it
 * @param hasCurveInPlug whether a curved wall of it passes through a plug
 * @param isPlugged whether a plug, and not only plating, parts it from another region
 */
public record Region(
        Outline outline,
        Vec3 inside,
        Moments moments,
        double areaError,
        double wall,
        long boundary,
        boolean isCurved,
        boolean hasCurveInPlug,
        boolean isPlugged) {
    public double area() {
        return moments.volume();
    }

    /** The mean thickness of its slice of space: the distance between the walls, if they are close. */
    public double thickness() {
        return 2 * Math.abs(area()) / wall;
    }
}
