package org.bonjean.geometry.spline;

import org.bonjean.geometry.Interval;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.solver.Bracket;
import org.bonjean.geometry.solver.GaussRule;

/** Converts between a curve's parameter and the length along it. */
public final class ArcLength {
    private static final GaussRule RULE = new GaussRule(5);
    private static final int NEWTON_STEPS = 30;

    private final NurbsCurve curve;
    private final double[] stations;
    private final double[] lengths;

    private ArcLength(NurbsCurve curve, double[] stations) {
        this.curve = curve;
        this.stations = stations;
        lengths = new double[stations.length];
        for (int i = 1; i < stations.length; i++) {
            lengths[i] = lengths[i - 1] + between(stations[i - 1], stations[i]);
        }
    }

    public static ArcLength of(NurbsCurve curve) {
        return new ArcLength(curve, Breaks.subdivided(curve.knots().breaks(), 8, 32));
    }

    /** Quicker, for a curve whose speed hardly changes within a span. */
    public static ArcLength ofSteady(NurbsCurve curve) {
        return new ArcLength(curve, curve.knots().breaks());
    }

    public double total() {
        return lengths[lengths.length - 1];
    }

    public double lengthAt(double parameter) {
        int step = Breaks.spanOf(stations, parameter);
        return lengths[step] + between(stations[step], parameter);
    }

    public double parameterAt(double length) {
        int step = Breaks.spanOf(lengths, length);
        Interval range = new Interval(stations[step], stations[step + 1]);
        double run = lengths[step + 1] - lengths[step];
        double t = range.clamp(range.at(run > 0 ? (length - lengths[step]) / run : 0));
        Bracket bracket = new Bracket(range.min(), range.max());
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double miss = length - lengths[step] - between(range.min(), t);
            double speed = curve.derivative(Math.min(t, range.at(1 - 1e-9))).length();
            if (Math.abs(miss) <= 1e-14 * total() || bracket.width() == 0) {
                break;
            }
            bracket.narrow(t, miss > 0);
            t = bracket.admit(t + miss / speed);
        }
        return t;
    }

    private double between(double from, double to) {
        return RULE.integrate(t -> curve.derivative(t).length(), from, to);
    }
}
