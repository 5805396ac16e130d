package org.bonjean.geometry.spline;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.support.DoubleList;

/** Approximates a curve given point by point, with as few polynomial spans as meet a tolerance. */
public final class CurveFit {
    private static final int DEGREE = BezierSpans.FIT_DEGREE;
    private static final int MOST_HALVINGS = 16;
    // Noise in the source could otherwise ask for spans without end.
    private static final int SPARE_SPANS = 2000;

    private final Source source;
    private final double[] sourceBreaks;
    private final double tolerance;
    private final DoubleList breaks = new DoubleList();
    private final DoubleList points = new DoubleList();

    /** The curve to approximate. */
    public interface Source {
        Vec3 at(double t);

        default double distance(Vec3 fitted, Vec3 exact) {
            return fitted.distance(exact);
        }

        /** Where to divide a span that does not fit; best at a kink. */
        default double division(double from, double to) {
            return (from + to) / 2;
        }
    }

    private CurveFit(Source source, double[] sourceBreaks, double tolerance) {
        this.source = source;
        this.sourceBreaks = sourceBreaks;
        this.tolerance = tolerance;
    }

    /** The fit over the same parameters. The breaks ascend, include both ends, and mark where the source may kink. */
    public static NurbsCurve of(Source source, double[] breaks, double tolerance) {
        CurveFit fit = new CurveFit(source, breaks, tolerance);
        fit.breaks.add(breaks[0]);
        fit.points.add(source.at(breaks[0]));
        fit.cover(breaks[0], breaks[breaks.length - 1], 0);
        return NurbsCurve.polynomial(BezierSpans.knots(DEGREE, fit.breaks.toArray()), fit.points.toArray());
    }

    /** Like {@link #of}, but a source that runs straight becomes a line, whatever its speed. */
    public static NurbsCurve ofShape(Source source, double[] breaks, double tolerance) {
        Vec3 start = source.at(breaks[0]);
        Vec3 end = source.at(breaks[breaks.length - 1]);
        Vec3 chord = end.minus(start);
        for (double t : Breaks.subdivided(breaks, 2, 16)) {
            Vec3 exact = source.at(t);
            double along = chord.length() > 0 ? exact.minus(start).dot(chord) / chord.dot(chord) : 0;
            if (source.distance(start.lerp(end, Math.max(0, Math.min(1, along))), exact) > tolerance) {
                return of(source, breaks, tolerance);
            }
        }
        return NurbsCurve.polyline(start, end);
    }

    private void cover(double from, double to, int halvings) {
        double[] samples = new double[3 * (DEGREE + 1)];
        for (int k = 0; k <= DEGREE; k++) {
            source.at(k == DEGREE ? to : from + (to - from) * BezierSpans.node(k))
                    .store(samples, k);
        }
        NurbsCurve span = NurbsCurve.polynomial(KnotVector.bezier(DEGREE), BezierSpans.through(samples, 3));
        int found = Arrays.binarySearch(sourceBreaks, from);
        int firstInside = found < 0 ? -found - 1 : found + 1;
        int pastInside = firstInside;
        while (pastInside < sourceBreaks.length && sourceBreaks[pastInside] < to) {
            pastInside++;
        }
        if (!fits(span, from, to, firstInside, pastInside)) {
            boolean atBreak = pastInside > firstInside;
            double middle = atBreak ? sourceBreaks[(firstInside + pastInside - 1) / 2] : source.division(from, to);
            boolean room = halvings < MOST_HALVINGS && breaks.size() < SPARE_SPANS + 16 * sourceBreaks.length;
            if ((atBreak || room) && middle > from && middle < to) {
                cover(from, middle, atBreak ? halvings : halvings + 1);
                cover(middle, to, atBreak ? halvings : halvings + 1);
                return;
            }
        }
        breaks.add(to);
        for (int k = 1; k <= DEGREE; k++) {
            points.add(span.controlPoint(k));
        }
    }

    private boolean fits(NurbsCurve span, double from, double to, int firstInside, int pastInside) {
        for (int k = 0; k < DEGREE + pastInside - firstInside; k++) {
            double t = k < DEGREE
                    ? from + (to - from) * BezierSpans.node(k + 0.5)
                    : sourceBreaks[firstInside + k - DEGREE];
            if (source.distance(span.point((t - from) / (to - from)), source.at(t)) > tolerance) {
                return false;
            }
        }
        return true;
    }
}
