package org.bonjean.geometry.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.DoubleList;

/**
 * A B-spline in homogeneous coordinates. Each coefficient is one weighted point of a curve, or a whole row of a
 * surface, so that one algorithm serves both.
 *
 * @param width the numbers in a coefficient: x, y, z and w for each of its points
 */
record HomogeneousSpline(KnotVector knots, double[] values, int width) {
    static HomogeneousSpline of(NurbsCurve curve) {
        double[] values = new double[4 * curve.knots().count()];
        for (int i = 0; i < curve.knots().count(); i++) {
            store(values, i, curve.controlPoint(i), curve.weight(i));
        }
        return new HomogeneousSpline(curve.knots(), values, 4);
    }

    /** The surface as a spline in v. */
    static HomogeneousSpline ofRows(NurbsSurface surface) {
        int columns = surface.uKnots().count();
        double[] values = new double[4 * columns * surface.vKnots().count()];
        for (int i = 0; i < values.length / 4; i++) {
            store(values, i, surface.controlPoint(i % columns, i / columns), surface.weight(i % columns, i / columns));
        }
        return new HomogeneousSpline(surface.vKnots(), values, 4 * columns);
    }

    static void store(double[] values, int index, Vec3 point, double weight) {
        values[4 * index] = point.x() * weight;
        values[4 * index + 1] = point.y() * weight;
        values[4 * index + 2] = point.z() * weight;
        values[4 * index + 3] = weight;
    }

    /** Clamped splines of one degree, end to end. Each is moved in parameter to where the last one ended. */
    static HomogeneousSpline joined(List<HomogeneousSpline> parts) {
        HomogeneousSpline first = parts.get(0);
        int degree = first.knots.degree();
        int width = first.width;
        DoubleList knots = new DoubleList();
        DoubleList values = new DoubleList();
        double end = first.knots.domain().min();
        for (HomogeneousSpline part : parts) {
            boolean follows = values.size() > 0;
            double shift = end - part.knots.domain().min();
            for (int i = follows ? degree + 1 : 0; i < part.knots.count() + degree; i++) {
                end = Math.max(end, part.knots.knot(i) + shift);
                knots.add(end);
            }
            double scale = follows ? values.get(values.size() - width + 3) / part.values[3] : 1;
            for (int i = follows ? width : 0; i < part.values.length; i++) {
                values.add(scale * part.values[i]);
            }
        }
        knots.add(end);
        return new HomogeneousSpline(new KnotVector(degree, knots.toArray()), values.toArray(), width);
    }

    NurbsCurve toCurve() {
        return new NurbsCurve(knots, points(), weights());
    }

    NurbsSurface toSurface(KnotVector uKnots) {
        return new NurbsSurface(uKnots, knots, points(), weights());
    }

    /** The part between two parameters of the domain, clamped at both ends. */
    HomogeneousSpline segment(double from, double to) {
        int degree = knots.degree();
        int first = knots.span(from) - degree;
        int last = knots.span(to);
        double[] localKnots = new double[last - first + degree + 2];
        for (int i = 0; i < localKnots.length; i++) {
            localKnots[i] = knots.knot(first + i);
        }
        double[] localValues = Arrays.copyOfRange(values, first * width, (last + 1) * width);
        return new HomogeneousSpline(new KnotVector(degree, localKnots), localValues, width)
                .from(from)
                .mirrored()
                .from(-to)
                .mirrored();
    }

    /** The spline of minus the parameter. */
    HomogeneousSpline mirrored() {
        double[] old = knots.toArray();
        double[] mirroredKnots = new double[old.length];
        for (int i = 0; i < old.length; i++) {
            mirroredKnots[i] = 0 - old[old.length - 1 - i];
        }
        double[] mirroredValues = new double[values.length];
        for (int at = 0; at < values.length; at += width) {
            System.arraycopy(values, at, mirroredValues, values.length - width - at, width);
        }
        return new HomogeneousSpline(new KnotVector(knots.degree(), mirroredKnots), mirroredValues, width);
    }

    /** The same shape over another domain. */
    HomogeneousSpline over(Interval domain) {
        Interval old = knots.domain();
        double[] moved = knots.toArray();
        for (int i = 0; i < moved.length; i++) {
            moved[i] = domain.at((moved[i] - old.min()) / old.length());
            moved[i] = i > 0 ? Math.max(moved[i], moved[i - 1]) : moved[i];
        }
        return new HomogeneousSpline(new KnotVector(knots.degree(), moved), values, width);
    }

    /** The same spline as Bézier spans of a degree no lower than its own, between breaks that include its own. */
    HomogeneousSpline asBeziers(double[] breaks, int degree) {
        List<HomogeneousSpline> spans = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            double[] span = segment(breaks[i - 1], breaks[i]).values;
            for (int reached = knots.degree(); reached < degree; reached++) {
                span = BezierSpans.timesLinear(span, width, 1, 1);
            }
            spans.add(new HomogeneousSpline(BezierSpans.knots(degree, breaks[i - 1], breaks[i]), span, width));
        }
        return new HomogeneousSpline(BezierSpans.knots(degree, breaks), joined(spans).values, width);
    }

    /** The part from a parameter on; de Boor's triangle gives its first coefficients. */
    private HomogeneousSpline from(double start) {
        int degree = knots.degree();
        int span = knots.span(start);
        double[] kept = Arrays.copyOfRange(values, (span - degree) * width, values.length);
        for (int level = 1; level <= degree; level++) {
            for (int j = 0; j <= degree - level; j++) {
                double low = knots.knot(span - degree + j + level);
                double share = (start - low) / (knots.knot(span + j + 1) - low);
                for (int at = j * width; at < (j + 1) * width; at++) {
                    kept[at] += share * (kept[at + width] - kept[at]);
                }
            }
        }
        double[] all = knots.toArray();
        double[] keptKnots = Arrays.copyOfRange(all, span - degree, all.length);
        Arrays.fill(keptKnots, 0, degree + 1, start);
        return new HomogeneousSpline(new KnotVector(degree, keptKnots), kept, width);
    }

    private double[] points() {
        double[] points = new double[values.length / 4 * 3];
        for (int i = 0; i < points.length; i++) {
            points[i] = values[i / 3 * 4 + i % 3] / values[i / 3 * 4 + 3];
        }
        return points;
    }

    private double[] weights() {
        double[] weights = new double[values.length / 4];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = values[4 * i + 3];
        }
        return weights;
    }
}
