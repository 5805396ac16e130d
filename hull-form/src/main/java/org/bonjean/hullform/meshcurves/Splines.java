package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** Cubic splines through nodes, with the parameters and end tangents that are exact for a circle. */
final class Splines {
    private static final int TANGENT_CIRCLES = 3;
    // A node serves the end tangent only if it lies this much farther away than the one before.
    private static final double LEAST_SPREAD = 1.15;

    private Splines() {}

    /** A ring repeats its first point at the end. The spline has one span for each edge. */
    static NurbsCurve through(List<Vec3> points, boolean smoothRing) {
        if (smoothRing) {
            return CurveInterpolation.closed(points, arcLengths(points));
        }
        if (points.size() == 2) {
            return CurveInterpolation.through(points);
        }
        List<Vec3> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return CurveInterpolation.through(
                points,
                arcLengths(points),
                startTangent(points),
                startTangent(reversed).times(-1));
    }

    /** The unit tangent at the first point of the circle through three. Inversion about it makes the circle a line. */
    static Vec3 circleTangent(Vec3 first, Vec3 second, Vec3 third) {
        Vec3 near = second.minus(first);
        Vec3 far = third.minus(first);
        return near.times(far.dot(far)).plus(far, -near.dot(near)).unit();
    }

    /** The circles through the first edge and ever nearer nodes tend to the tangent; Neville's scheme finds the limit. */
    private static Vec3 startTangent(List<Vec3> points) {
        Vec3 start = points.get(0);
        Vec3[] tangents = new Vec3[TANGENT_CIRCLES];
        double[] distances = new double[TANGENT_CIRCLES];
        int count = 0;
        double reached = start.distance(points.get(1));
        for (int i = 2; i < Math.min(points.size(), 3 * TANGENT_CIRCLES) && count < TANGENT_CIRCLES; i++) {
            double distance = start.distance(points.get(i));
            if (distance > LEAST_SPREAD * reached || (count == 0 && i == points.size() - 1 && distance > reached)) {
                tangents[count] = circleTangent(start, points.get(1), points.get(i));
                distances[count++] = distance;
                reached = distance;
            }
        }
        for (int order = 1; order < count; order++) {
            for (int i = 0; i + order < count; i++) {
                tangents[i] = tangents[i].lerp(tangents[i + 1], distances[i] / (distances[i] - distances[i + order]));
            }
        }
        return (count == 0 ? points.get(1).minus(start) : tangents[0]).unit();
    }

    /** Each chord is lengthened to the arc that the turns at its ends imply. */
    private static double[] arcLengths(List<Vec3> points) {
        int last = points.size() - 1;
        double[] lengths = new double[points.size()];
        for (int i = 0; i < last; i++) {
            double chord = points.get(i).distance(points.get(i + 1));
            double turn =
                    chord * (curvature(points, Math.max(1, i)) + curvature(points, Math.min(last - 1, i + 1))) / 2;
            lengths[i + 1] = lengths[i] + chord * (1 + turn * turn / 24);
        }
        return lengths;
    }

    private static double curvature(List<Vec3> points, int i) {
        Vec3 before = points.get(i).minus(points.get(i - 1));
        Vec3 after = points.get(i + 1).minus(points.get(i));
        return 2 * before.unit().distance(after.unit()) / (before.length() + after.length());
    }
}
