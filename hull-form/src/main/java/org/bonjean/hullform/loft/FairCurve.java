package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.bonjean.geometry.nurbs.NurbsCurve;

/**
 * A spline through offsets that keeps their shape. It is C2, except that a tangent which would overshoot is held back
 * (Hyman's limit), and that straight runs meet at a knuckle.
 */
final class FairCurve {
    private static final double LEAST_KNUCKLE_DEGREES = 8;
    /** A run is straight when it turns by less than this share of the turn at the knuckle. */
    private static final double STRAIGHT = 0.1;

    private final List<Vec3> points;
    private final double[] t;
    private final double halfBeam;
    private final Map<Integer, Vec3> held = new TreeMap<>();

    private FairCurve(List<Vec3> points, double halfBeam) {
        this.points = points;
        this.t = CurveInterpolation.chordLengths(points);
        this.halfBeam = halfBeam;
    }

    static List<Cubic> through(List<Vec3> points, double halfBeam) {
        return through(points, false, false, halfBeam);
    }

    /** A round end runs square to the centre plane. */
    static List<Cubic> through(List<Vec3> points, boolean roundStart, boolean roundEnd, double halfBeam) {
        List<Cubic> edges = new ArrayList<>();
        int from = 0;
        int last = points.size() - 1;
        for (int i = 1; i <= last; i++) {
            if (i == last || isKnuckle(points, i)) {
                FairCurve piece = new FairCurve(points.subList(from, i + 1), halfBeam);
                if (roundStart && from == 0) {
                    piece.holdRound(0, 0);
                }
                if (roundEnd && i == last) {
                    piece.holdRound(i - from, i - from - 1);
                }
                edges.addAll(piece.edges());
                from = i;
            }
        }
        return edges;
    }

    private static boolean isKnuckle(List<Vec3> points, int i) {
        if (i < 2 || i + 2 >= points.size()) {
            return false;
        }
        double turn = turn(points, i);
        return turn > LEAST_KNUCKLE_DEGREES && Math.max(turn(points, i - 1), turn(points, i + 1)) < STRAIGHT * turn;
    }

    private static double turn(List<Vec3> points, int i) {
        return Cubic.degrees(
                points.get(i).minus(points.get(i - 1)), points.get(i + 1).minus(points.get(i)));
    }

    /** The speed is that of a circular arc, or of a quarter ellipse where the span is long and narrow. */
    private void holdRound(int node, int span) {
        double across = chord(span).y();
        double speed = Math.min(1.66 * Math.abs(across), 1.34 - 0.34 * across * across);
        held.put(node, Vec3.Y.times(Math.copySign(speed, across)));
    }

    private Vec3 chord(int span) {
        int within = Math.max(0, Math.min(t.length - 2, span));
        return points.get(within + 1).minus(points.get(within)).unit();
    }

    private List<Cubic> edges() {
        Vec3[] slopes = slopes();
        while (holdWorst(slopes)) {
            slopes = slopes();
        }
        List<Cubic> edges = new ArrayList<>();
        for (int i = 0; i + 1 < t.length; i++) {
            edges.add(new Cubic(points.get(i), tangent(slopes[i], i), tangent(slopes[i + 1], i), points.get(i + 1)));
        }
        return edges;
    }

    /** Where the limits leave no tangent, the curve has a corner. */
    private Vec3 tangent(Vec3 slope, int span) {
        return (slope.length() < 1e-6 ? chord(span) : slope).times(t[span + 1] - t[span]);
    }

    private Vec3[] slopes() {
        Vec3[] slopes = new Vec3[t.length];
        int from = 0;
        for (int to = 1; to < t.length; to++) {
            if (to == t.length - 1 || held.containsKey(to)) {
                NurbsCurve curve = CurveInterpolation.through(
                        points.subList(from, to + 1),
                        Arrays.copyOfRange(t, from, to + 1),
                        held.get(from),
                        held.get(to));
                for (int i = from; i <= to; i++) {
                    slopes[i] = limited(i, held.getOrDefault(i, curve.derivative(t[i])), 1e-9);
                }
                from = to;
            }
        }
        return slopes;
    }

    /** Holds the tangent that most exceeds its limit, since it may be what spoils its neighbours. */
    private boolean holdWorst(Vec3[] slopes) {
        int worst = -1;
        double largest = 0;
        for (int i = 0; i < t.length; i++) {
            double excess = limited(i, slopes[i], Double.POSITIVE_INFINITY).distance(slopes[i]);
            if (excess > largest && !held.containsKey(i)) {
                worst = i;
                largest = excess;
            }
        }
        if (worst >= 0) {
            held.put(worst, limited(worst, slopes[worst], Double.POSITIVE_INFINITY));
        }
        return worst >= 0;
    }

    /** The slope brought within its limits, in each coordinate that needs no more than the given change. */
    private Vec3 limited(int node, Vec3 slope, double mostChange) {
        double[] limited = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double free = slope.get(axis);
            double bound = limit(node, axis, free);
            limited[axis] = Math.abs(bound - free) <= mostChange ? bound : free;
        }
        return Vec3.at(limited, 0);
    }

    private double limit(int node, int axis, double slope) {
        double before = chord(node - 1).get(axis);
        double after = chord(node).get(axis);
        double gentler = Math.min(Math.abs(before), Math.abs(after));
        if (before * after > 0) {
            double sign = Math.signum(after);
            return sign * Math.max(axis == 1 ? 0 : 0.2 * gentler, Math.min(3 * gentler, sign * slope));
        }
        if (axis != 1 || gentler == 0) {
            return 0;
        }
        // A bulge or a waist may peak between offsets, but within the beam and off the centre plane.
        double y = points.get(node).y();
        double span = Math.max(t[node] - t[node - 1], t[node + 1] - t[node]);
        double most = Math.min(Math.abs(before - after) / 2, 3 * Math.max(0, Math.min(y, halfBeam - y)) / span);
        return Math.max(-most, Math.min(most, slope));
    }
}
