package org.bonjean.geometry.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** One span of a curve, from 0 to 1. The coordinates are multiplied by the weight. */
public record BezierSegment(List<Bernstein> weighted, Bernstein weight) {
    /** The spans of a curve, in order. */
    public static List<BezierSegment> of(NurbsCurve curve) {
        KnotVector knots = curve.knots();
        double[] breaks = knots.breaks();
        List<BezierSegment> segments = new ArrayList<>();
        for (int piece = 0; piece < breaks.length - 1; piece++) {
            int span = knots.span(breaks[piece]);
            double[][] acting = new double[4][knots.degree() + 1];
            for (int i = 0; i <= knots.degree(); i++) {
                int control = span - knots.degree() + i;
                acting[3][i] = curve.weight(control);
                for (int axis = 0; axis < 3; axis++) {
                    acting[axis][i] = acting[3][i] * curve.controlPoint(control).get(axis);
                }
            }
            IntFunction<Bernstein> part = axis -> new Bernstein(Basis.ofSpan(knots, span, acting[axis]));
            segments.add(new BezierSegment(List.of(part.apply(0), part.apply(1), part.apply(2)), part.apply(3)));
        }
        return segments;
    }

    public Vec3 point(double t) {
        return new Vec3(
                        weighted.get(0).at(t),
                        weighted.get(1).at(t),
                        weighted.get(2).at(t))
                .times(1 / weight.at(t));
    }

    /** The box around the control points, which holds the segment. */
    public Box controlBox() {
        Box box = Box.EMPTY;
        for (int i = 0; i <= weight.degree(); i++) {
            Vec3 point = new Vec3(
                    weighted.get(0).coefficient(i),
                    weighted.get(1).coefficient(i),
                    weighted.get(2).coefficient(i));
            box = box.including(point.times(1 / weight.coefficient(i)));
        }
        return box;
    }

    /** A polynomial with the sign of the segment's height above a plane. */
    public Bernstein above(Plane plane) {
        Bernstein height = new Bernstein(new double[weight.degree() + 1]).plus(weight, -plane.offset());
        for (int axis = 0; axis < 3; axis++) {
            height = height.plus(weighted.get(axis), plane.normal().get(axis));
        }
        return height;
    }
}
