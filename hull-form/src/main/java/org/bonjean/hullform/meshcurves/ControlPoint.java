package org.bonjean.hullform.meshcurves;

import java.util.List;
import org.bonjean.geometry.Vec3;

/**
 * A dimensional control point: a place to measure a built part against its design.
 *
 * @param curves the indices of the curves through it, ascending
 * @param gap the most by which they miss each other, or the plane, in metres
 */
public record ControlPoint(Vec3 point, List<Integer> curves, double gap) {
    public ControlPoint {
        curves = List.copyOf(curves);
    }
}
