package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** A curve of the network, on the port side. */
public record NetworkCurve(Kind kind, NurbsCurve curve) {
    /** The curve's role in a lines plan. */
    public enum Kind {
        SECTION,
        WATERLINE,
        BUTTOCK,
        FLAT_OF_BOTTOM,
        FLAT_OF_SIDE,
        DECK_LINE,
        /** A chine, a diagonal or any other curve along the hull. */
        LONGITUDINAL,
        STERN,
        KEEL,
        STEM,
        DECK_CENTRE
    }

    /** Joins edges end to end, with chord lengths as the parameter. */
    static NetworkCurve of(Kind kind, List<Cubic> edges) {
        double[] knots = new double[3 * edges.size() + 5];
        double[] points = new double[9 * edges.size() + 3];
        double length = 0;
        for (int i = 0; i < edges.size(); i++) {
            Cubic edge = edges.get(i);
            length += edge.start().distance(edge.end());
            Arrays.fill(knots, 3 * i + 4, 3 * i + 8, length);
            for (int k = 0; k < 4; k++) {
                edge.controls().get(k).store(points, 3 * i + k);
            }
        }
        return new NetworkCurve(kind, NurbsCurve.polynomial(new KnotVector(3, knots), points));
    }

    /** Points along the curve, close enough to draw as a polyline. */
    public List<Vec3> points() {
        int steps = 12;
        double[] breaks = curve.knots().breaks();
        List<Vec3> points = new ArrayList<>(List.of(curve.start()));
        for (int i = 1; i < breaks.length; i++) {
            for (int k = 1; k <= steps; k++) {
                points.add(curve.point(breaks[i - 1] + (breaks[i] - breaks[i - 1]) * k / steps));
            }
        }
        return points;
    }
}
