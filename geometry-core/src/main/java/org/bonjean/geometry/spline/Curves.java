package org.bonjean.geometry.spline;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.support.DoubleList;

/** Exact operations on NURBS curves. */
public final class Curves {
    private Curves() {}

    public static NurbsCurve segment(NurbsCurve curve, double from, double to) {
        return HomogeneousSpline.of(curve).segment(from, to).toCurve();
    }

    /** The pieces between ascending parameters. */
    public static List<NurbsCurve> split(NurbsCurve curve, double[] cuts) {
        if (cuts.length == 0) {
            return List.of(curve);
        }
        HomogeneousSpline spline = HomogeneousSpline.of(curve);
        List<NurbsCurve> pieces = new ArrayList<>();
        Interval domain = curve.domain();
        double least = 1e-12 * domain.length();
        double from = domain.min();
        for (double cut : cuts) {
            if (cut > from + least && cut < domain.max() - least) {
                pieces.add(spline.segment(from, cut).toCurve());
                from = cut;
            }
        }
        pieces.add(spline.segment(from, domain.max()).toCurve());
        return pieces;
    }

    public static NurbsCurve reversed(NurbsCurve curve) {
        return HomogeneousSpline.of(curve).mirrored().over(curve.domain()).toCurve();
    }

    /** The same chain from its other end. */
    public static List<NurbsCurve> reversed(List<NurbsCurve> chain) {
        List<NurbsCurve> reversed = new ArrayList<>();
        for (int i = chain.size() - 1; i >= 0; i--) {
            reversed.add(reversed(chain.get(i)));
        }
        return reversed;
    }

    public static List<NurbsCurve> transformed(List<NurbsCurve> curves, Transform transform) {
        if (transform.isIdentity()) {
            return curves;
        }
        List<NurbsCurve> moved = new ArrayList<>();
        for (NurbsCurve curve : curves) {
            moved.add(curve.transformed(transform));
        }
        return moved;
    }

    /** The same shape over another domain. */
    public static NurbsCurve over(NurbsCurve curve, Interval domain) {
        return HomogeneousSpline.of(curve).over(domain).toCurve();
    }

    /** One curve through pieces that follow head to tail. Its domain starts at 0, and is as long as theirs together. */
    public static NurbsCurve joined(List<NurbsCurve> pieces) {
        int degree = 1;
        for (NurbsCurve piece : pieces) {
            degree = Math.max(degree, piece.knots().degree());
        }
        List<HomogeneousSpline> parts = new ArrayList<>();
        for (NurbsCurve piece : pieces) {
            Interval domain = piece.domain();
            HomogeneousSpline part = piece.knots().degree() == degree
                    ? HomogeneousSpline.of(piece).segment(domain.min(), domain.max())
                    : HomogeneousSpline.of(piece).asBeziers(piece.knots().breaks(), degree);
            parts.add(part.over(new Interval(0, domain.length())));
        }
        return HomogeneousSpline.joined(parts).toCurve();
    }

    /** The box around the control points, which holds the curves. */
    public static Box controlBox(List<NurbsCurve> curves) {
        DoubleList points = new DoubleList();
        for (NurbsCurve curve : curves) {
            for (int i = 0; i < curve.knots().count(); i++) {
                points.add(curve.controlPoint(i));
            }
        }
        return Box.around(points.toArray());
    }

    /** Points at equal steps of parameter, so many steps to each span, with both ends. */
    public static List<Vec3> points(NurbsCurve curve, int perSpan) {
        List<Vec3> points = new ArrayList<>();
        for (double t : Breaks.subdivided(curve.knots().breaks(), perSpan, 1)) {
            points.add(curve.point(t));
        }
        return points;
    }
}
