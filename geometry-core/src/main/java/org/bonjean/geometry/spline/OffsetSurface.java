package org.bonjean.geometry.spline;

import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.DoubleList;

/**
 * Approximates the surface at a distance from another, over the same parameters. It interpolates with the base's own
 * weights, which makes the offsets of planes, cylinders, cones, spheres and tori exact.
 */
public final class OffsetSurface {
    private static final int DEGREE = BezierSpans.FIT_DEGREE;
    private static final double WANTED = 1e-8;
    private static final double ACCEPTED = 1e-5;
    private static final int MOST_PATCHES = 10_000;
    private static final int MOST_ROUNDS = 8;

    private final NurbsSurface base;
    private final double distance;
    private final double size;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();
    private double[] uBreaks;
    private double[] vBreaks;

    private OffsetSurface(NurbsSurface base, double distance) {
        this.base = base;
        this.distance = distance;
        size = base.controlBox().diagonal();
        uBreaks = base.uKnots().breaks();
        vBreaks = base.vKnots().breaks();
    }

    /** The distance is along du x dv. */
    public static NurbsSurface of(NurbsSurface base, double distance) {
        OffsetSurface offset = new OffsetSurface(base, distance);
        for (int round = 1; ; round++) {
            NurbsSurface fit = offset.interpolate();
            double error = offset.refine(fit) / offset.size;
            boolean spent = round == MOST_ROUNDS || offset.patches() > MOST_PATCHES;
            if (error <= WANTED || (spent && error <= ACCEPTED)) {
                return fit;
            }
            if (spent) {
                throw new IllegalArgumentException("the surface to offset has a crease or a cusp");
            }
        }
    }

    private long patches() {
        return (uBreaks.length - 1L) * (vBreaks.length - 1);
    }

    private NurbsSurface interpolate() {
        if (patches() > 10 * MOST_PATCHES) {
            throw new IllegalArgumentException("the surface to offset exceeds the limit of 100000 patches");
        }
        double[] us = nodes(uBreaks);
        double[] vs = nodes(vBreaks);
        double[] rows = new double[4 * us.length * vs.length];
        for (int j = 0; j < vs.length; j++) {
            double[] row = new double[4 * us.length];
            for (int i = 0; i < us.length; i++) {
                HomogeneousSpline.store(
                        row,
                        i,
                        exact(us[i], vs[j]),
                        evaluator.at(base, us[i], vs[j]).weight());
            }
            System.arraycopy(throughSpans(row, 4), 0, rows, j * row.length, row.length);
        }
        return new HomogeneousSpline(
                        BezierSpans.knots(DEGREE, vBreaks), throughSpans(rows, 4 * us.length), 4 * us.length)
                .toSurface(BezierSpans.knots(DEGREE, uBreaks));
    }

    /** Halves the spans in which the fit errs, and returns its largest error. */
    private double refine(NurbsSurface fit) {
        double[] uErrors = new double[uBreaks.length - 1];
        double[] vErrors = new double[vBreaks.length - 1];
        double worst = 0;
        for (int i = 0; i < uErrors.length; i++) {
            Interval u = new Interval(uBreaks[i], uBreaks[i + 1]);
            for (int j = 0; j < vErrors.length; j++) {
                Interval v = new Interval(vBreaks[j], vBreaks[j + 1]);
                for (int k = 0; k < DEGREE; k += 2) {
                    double between = BezierSpans.node(k + 0.5);
                    double on = BezierSpans.node(k);
                    uErrors[i] = Math.max(uErrors[i], error(fit, u.at(between), v.at(on)));
                    vErrors[j] = Math.max(vErrors[j], error(fit, u.at(on), v.at(between)));
                }
                worst = Math.max(worst, Math.max(uErrors[i], vErrors[j]));
            }
        }
        uBreaks = halved(uBreaks, uErrors);
        vBreaks = halved(vBreaks, vErrors);
        return worst;
    }

    private double error(NurbsSurface fit, double u, double v) {
        return evaluator.at(fit, u, v).point().distance(exact(u, v));
    }

    private double[] halved(double[] breaks, double[] errors) {
        DoubleList halved = new DoubleList();
        halved.add(breaks[0]);
        for (int i = 0; i < errors.length; i++) {
            if (errors[i] > WANTED * size) {
                halved.add((breaks[i] + breaks[i + 1]) / 2);
            }
            halved.add(breaks[i + 1]);
        }
        return halved.toArray();
    }

    private Vec3 exact(double u, double v) {
        Interval us = base.uKnots().domain();
        Interval vs = base.vKnots().domain();
        Vec3 point = evaluator.at(base, u, v).point();
        boolean uVanishes = evaluator.du().length() * us.length() < 1e-9 * size;
        boolean vVanishes = evaluator.dv().length() * vs.length() < 1e-9 * size;
        if (!uVanishes && !vVanishes) {
            return point.plus(evaluator.normal(), distance);
        }
        // At a pole the normal is the limit from inside, extrapolated from two near points.
        double du = vVanishes ? 1e-5 * (us.at(0.5) - u) : 0;
        double dv = uVanishes ? 1e-5 * (vs.at(0.5) - v) : 0;
        Vec3 near = evaluator.at(base, u + du, v + dv).normal();
        Vec3 far = evaluator.at(base, u + 2 * du, v + 2 * dv).normal();
        return point.plus(far.lerp(near, 2).unit(), distance);
    }

    private static double[] nodes(double[] breaks) {
        double[] nodes = new double[DEGREE * (breaks.length - 1) + 1];
        for (int i = 0; i < nodes.length - 1; i++) {
            nodes[i] = new Interval(breaks[i / DEGREE], breaks[i / DEGREE + 1]).at(BezierSpans.node(i % DEGREE));
        }
        nodes[nodes.length - 1] = breaks[breaks.length - 1];
        return nodes;
    }

    private static double[] throughSpans(double[] samples, int width) {
        double[] coefficients = new double[samples.length];
        double[] span = new double[(DEGREE + 1) * width];
        for (int at = 0; at + width < samples.length; at += DEGREE * width) {
            System.arraycopy(samples, at, span, 0, span.length);
            System.arraycopy(BezierSpans.through(span, width), 0, coefficients, at, span.length);
        }
        return coefficients;
    }
}
