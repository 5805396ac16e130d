package org.bonjean.spline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** Exact operations on NURBS curves, and searches along them. */
public final class Curves {
    private Curves() {}

    public static NurbsCurve segment(NurbsCurve curve, double from, double to) {
        return Spline.of(curve).segment(from, to).toCurve();
    }

    /** The pieces between ascending parameters. */
    public static List<NurbsCurve> split(NurbsCurve curve, double[] cuts) {
        if (cuts.length == 0) {
            return List.of(curve);
        }
        Spline spline = Spline.of(curve);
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

    /** The inner knots at which the curve's direction jumps. */
    public static double[] corners(NurbsCurve curve) {
        double[] breaks = curve.knots().breaks();
        DoubleList corners = new DoubleList();
        for (int i = 1; i < breaks.length - 1; i++) {
            Vec3 before = curve.derivative(Math.nextDown(breaks[i])).unit();
            if (before.distance(curve.derivative(breaks[i]).unit()) > 1e-3) {
                corners.add(breaks[i]);
            }
        }
        return corners.toArray();
    }

    public static NurbsCurve reversed(NurbsCurve curve) {
        return Spline.of(curve).mirrored().over(curve.domain()).toCurve();
    }

    /** The same shape over another domain. */
    public static NurbsCurve over(NurbsCurve curve, Interval domain) {
        return Spline.of(curve).over(domain).toCurve();
    }

    /** One curve through pieces that follow head to tail. Its domain starts at 0, and is as long as theirs together. */
    public static NurbsCurve joined(List<NurbsCurve> pieces) {
        int degree = 1;
        for (NurbsCurve piece : pieces) {
            degree = Math.max(degree, piece.knots().degree());
        }
        List<Spline> parts = new ArrayList<>();
        for (NurbsCurve piece : pieces) {
            Interval domain = piece.domain();
            Spline part = piece.knots().degree() == degree
                    ? Spline.of(piece).segment(domain.min(), domain.max())
                    : Spline.of(piece).asBeziers(piece.knots().breaks(), degree);
            parts.add(part.over(new Interval(0, domain.length())));
        }
        return Spline.joined(parts).toCurve();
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

    /** Parameters close enough together to follow every turn of the curve, its ends included. */
    public static double[] stations(NurbsCurve curve) {
        boolean polyline = curve.knots().degree() == 1;
        return subdivided(curve.knots().breaks(), polyline ? 1 : curve.knots().degree() + 1, polyline ? 1 : 16);
    }

    /** The breaks with each span cut into equal parts, so many to a span and so many in all at the least. */
    public static double[] subdivided(double[] breaks, int perSpan, int inAll) {
        int spans = breaks.length - 1;
        int parts = Math.max(perSpan, (inAll + spans - 1) / spans);
        double[] values = new double[spans * parts + 1];
        for (int i = 0; i < spans * parts; i++) {
            values[i] = breaks[i / parts] + (breaks[i / parts + 1] - breaks[i / parts]) * (i % parts) / parts;
        }
        values[spans * parts] = breaks[spans];
        return values;
    }

    /** The parameter of the curve's point that is nearest to a target. */
    public static double nearest(NurbsCurve curve, Vec3 target) {
        double[] stations = stations(curve);
        double best = stations[0];
        double least = Double.POSITIVE_INFINITY;
        Vec3 from = curve.start();
        for (int i = 1; i < stations.length; i++) {
            Vec3 to = curve.point(stations[i]);
            if (from.distance(target) - 2 * from.distance(to) < least) {
                double t = nearestWithin(curve, target, new Interval(stations[i - 1], stations[i]));
                double distance = curve.point(t).distance(target);
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
            from = to;
        }
        return best;
    }

    /** Where a function changes sign between two parameters, by bisection. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        boolean startsNegative = function.applyAsDouble(from) < 0;
        double low = from;
        double high = to;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if ((function.applyAsDouble(middle) < 0) == startsNegative) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double nearestWithin(NurbsCurve curve, Vec3 target, Interval range) {
        double t = range.at(0.5);
        for (int i = 0; i < 12; i++) {
            // At the range's end the derivative could belong to the next span.
            Vec3 tangent = curve.derivative(t < range.max() ? t : range.at(1 - 1e-9));
            double step = target.minus(curve.point(t)).dot(tangent) / tangent.dot(tangent);
            double next = Double.isFinite(step) ? range.clamp(t + step) : t;
            if (Math.abs(next - t) <= 1e-13 * range.length()) {
                break;
            }
            t = next;
        }
        return t;
    }
}
