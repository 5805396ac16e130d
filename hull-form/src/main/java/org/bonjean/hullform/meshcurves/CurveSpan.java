package org.bonjean.hullform.meshcurves;

import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.bezier.BezierSegment;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** The piece of a spline between two nodes, from 0 to 1. It is never far from straight. */
record CurveSpan(BezierSegment segment, Segment chord) {
    private static final int STEPS = 20;
    private static final double DIFFERENCE = 1e-3;
    private static final Interval UNIT = new Interval(0, 1);

    static List<CurveSpan> of(NurbsCurve curve) {
        return BezierSegment.of(curve).stream()
                .map(segment -> new CurveSpan(segment, new Segment(segment.point(0), segment.point(1))))
                .toList();
    }

    static BoxTree index(List<Box> boxes) {
        double[] limits = new double[6 * boxes.size()];
        for (int i = 0; i < boxes.size(); i++) {
            boxes.get(i).min().store(limits, 2 * i);
            boxes.get(i).max().store(limits, 2 * i + 1);
        }
        return new BoxTree(limits);
    }

    Vec3 point(double t) {
        return segment.point(t);
    }

    Vec3 tangent(double t) {
        return derivative(t).unit();
    }

    Box box() {
        return segment.controlBox();
    }

    /** How far the middle lies from the chord. */
    double sag() {
        return chord.nearest(point(0.5)).distance(point(0.5));
    }

    /** The parameter of the point that is nearest to another. */
    double nearest(Vec3 target) {
        double t = chord.fractionNearest(target);
        for (int step = 0; step < STEPS; step++) {
            Vec3 slope = derivative(t);
            double next = UNIT.clamp(t + target.minus(point(t)).dot(slope) / slope.dot(slope));
            if (!(Math.abs(next - t) > 1e-10)) {
                break;
            }
            t = next;
        }
        return t;
    }

    /** The shortest line from this span to another, found by crossing their tangents again and again. */
    Segment gapTo(CurveSpan other) {
        double s = chord.fractionNearest(chord.nearest(other.chord));
        double t = other.nearest(point(s));
        for (int step = 0; step < STEPS; step++) {
            Vec3 across = derivative(s).cross(other.derivative(t));
            double move =
                    other.point(t).minus(point(s)).cross(other.derivative(t)).dot(across) / across.dot(across);
            double next = nearest(other.point(other.nearest(point(Double.isFinite(move) ? UNIT.clamp(s + move) : s))));
            double moved = Math.abs(next - s);
            s = next;
            t = other.nearest(point(s));
            if (moved < 1e-10) {
                break;
            }
        }
        return new Segment(point(s), other.point(t));
    }

    private Vec3 derivative(double t) {
        return point(t + DIFFERENCE).minus(point(t - DIFFERENCE)).times(0.5 / DIFFERENCE);
    }
}
