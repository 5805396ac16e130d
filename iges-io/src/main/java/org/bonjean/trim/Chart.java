package org.bonjean.trim;

import java.util.List;
import java.util.function.DoubleFunction;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.solver.Roots;
import org.bonjean.geometry.spline.Breaks;
import org.bonjean.geometry.support.DoubleList;

/**
 * A surface's parameter plane, with its seams and poles. Axis 0 is u and axis 1 is v. Along a closed axis the plane
 * repeats without end. One thread at a time may use a chart.
 */
final class Chart {
    /** The error allowed in a fitted curve, as a share of its boundary's size. */
    static final double ACCURACY = 1e-8;
    // Files hold as few as six digits, so sides that are meant to meet may miss by this share of the surface's size.
    private static final double COINCIDENT = 1e-5;
    private static final int SIDE_SAMPLES = 7;

    private final NurbsSurface surface;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();
    private final Interval[] domains;
    private final double[][] breaks;
    private final boolean[] closed = new boolean[2];
    private final boolean[][] poles = new boolean[2][2];
    private final double size;
    private final boolean affine;

    Chart(NurbsSurface surface) {
        this.surface = surface;
        domains = new Interval[] {surface.uKnots().domain(), surface.vKnots().domain()};
        breaks = new double[][] {surface.uKnots().breaks(), surface.vKnots().breaks()};
        size = surface.controlBox().diagonal();
        affine = findAffine();
        for (int axis = 0; axis < 2 && !affine; axis++) {
            surveySides(axis);
        }
    }

    static Vec3 place(int axis, double along, double across) {
        return axis == 0 ? new Vec3(along, across, 0) : new Vec3(across, along, 0);
    }

    NurbsSurface surface() {
        return surface;
    }

    Interval domain(int axis) {
        return domains[axis];
    }

    double[] breaks(int axis) {
        return breaks[axis];
    }

    boolean isClosed(int axis) {
        return closed[axis];
    }

    /** Whether the side at the low (0) or high (1) end of an axis shrinks to a point. */
    boolean isPole(int axis, int end) {
        return poles[axis][end];
    }

    /** Whether the surface has no free side, as a sphere or a torus. */
    boolean isBoundless() {
        return (closed[0] || (poles[0][0] && poles[0][1]))
                && (closed[1] || (poles[1][0] && poles[1][1]))
                && (closed[0] || closed[1]);
    }

    /** Whether the surface is a plane on which equal steps in parameter are equal steps in space. */
    boolean isAffine() {
        return affine;
    }

    /** The map that agrees with the surface at three corners; z goes along the normal. */
    Transform toSpace() {
        Vec3 corner = point(new Vec3(domains[0].min(), domains[1].min(), 0));
        Vec3 u = point(new Vec3(domains[0].max(), domains[1].min(), 0)).minus(corner);
        Vec3 v = point(new Vec3(domains[0].min(), domains[1].max(), 0)).minus(corner);
        u = u.times(1 / domains[0].length());
        v = v.times(1 / domains[1].length());
        return new Transform(
                u, v, u.cross(v).unit(), corner.plus(u, -domains[0].min()).plus(v, -domains[1].min()));
    }

    SurfaceEvaluator at(Vec3 place) {
        return evaluator.at(surface, home(0, place.x()), home(1, place.y()));
    }

    Vec3 point(Vec3 place) {
        return at(place).point();
    }

    /** The nearest place that the surface has. */
    Vec3 clamp(Vec3 place) {
        return new Vec3(
                closed[0] ? place.x() : domains[0].clamp(place.x()),
                closed[1] ? place.y() : domains[1].clamp(place.y()),
                0);
    }

    /** The distance between two places, as a share of the domain. */
    double separation(Vec3 first, Vec3 second) {
        return Math.max(
                Math.abs(first.x() - second.x()) / domains[0].length(),
                Math.abs(first.y() - second.y()) / domains[1].length());
    }

    /** The whole periods that bring a place nearest to a target. */
    Vec3 periodsTowards(Vec3 place, Vec3 target) {
        double[] step = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double period = domains[axis].length();
            step[axis] = closed[axis] ? period * Math.rint((target.get(axis) - place.get(axis)) / period) : 0;
        }
        return new Vec3(step[0] + 0.0, step[1] + 0.0, 0);
    }

    /** The size in space of curves in the plane, roughly. */
    double extent(List<NurbsCurve> curves) {
        DoubleList points = new DoubleList();
        for (NurbsCurve curve : curves) {
            for (int i = 0; i <= 4; i++) {
                points.add(point(curve.point(curve.domain().at(i / 4.0))));
            }
        }
        return Math.max(1e-6 * size, Box.around(points.toArray()).diagonal());
    }

    /** Where a path crosses a knot line near its middle, as the surface is less smooth there; else its middle. */
    double knotCrossing(DoubleFunction<Vec3> path, double from, double to) {
        Interval range = new Interval(from, to);
        Vec3 first = path.apply(range.at(1e-3));
        Vec3 last = path.apply(range.at(1 - 1e-3));
        for (int axis = 0; axis < 2; axis++) {
            double low = Math.min(first.get(axis), last.get(axis));
            double high = Math.max(first.get(axis), last.get(axis));
            double knot = nearestBreak(axis, (low + high) / 2);
            double margin = 1e-9 * domains[axis].length();
            if (knot > low + margin && knot < high - margin) {
                int crossed = axis;
                return Roots.between(t -> path.apply(t).get(crossed) - knot, range.at(1e-3), range.at(1 - 1e-3));
            }
        }
        return range.at(0.5);
    }

    private double nearestBreak(int axis, double value) {
        double home = home(axis, value);
        double[] knots = breaks[axis];
        int above = Breaks.spanOf(knots, home) + 1;
        double nearest = home - knots[above - 1] < knots[above] - home ? knots[above - 1] : knots[above];
        return closed[axis] ? nearest + value - home : nearest;
    }

    private double home(int axis, double value) {
        Interval domain = domains[axis];
        if (closed[axis] && (value < domain.min() || value > domain.max())) {
            return domain.clamp(value - domain.length() * Math.floor((value - domain.min()) / domain.length()));
        }
        return domain.clamp(value);
    }

    private void surveySides(int axis) {
        Interval along = domains[axis];
        Vec3[] firsts = new Vec3[2];
        double[] lengths = new double[2];
        double gap = 0;
        double width = 0;
        for (int i = 0; i <= SIDE_SAMPLES; i++) {
            double across = domains[1 - axis].at((double) i / SIDE_SAMPLES);
            Vec3[] ends = {point(place(axis, along.min(), across)), point(place(axis, along.max(), across))};
            firsts = i == 0 ? ends : firsts;
            for (int end = 0; end < 2; end++) {
                lengths[end] = Math.max(lengths[end], ends[end].distance(firsts[end]));
            }
            gap = Math.max(gap, ends[0].distance(ends[1]));
            width = Math.max(width, ends[0].distance(point(place(axis, along.at(0.5), across))));
        }
        double near = COINCIDENT * size;
        for (int end = 0; end < 2; end++) {
            Vec3 side = point(place(axis, along.at(0.5), domains[1 - axis].min()));
            double girth = side.distance(point(place(axis, along.at(0.5), domains[1 - axis].at(0.5))));
            poles[axis][end] = lengths[end] <= Math.min(near, 1e-3 * girth);
        }
        closed[axis] = gap <= Math.min(near, 1e-3 * width) && !poles[axis][0];
    }

    private boolean findAffine() {
        Transform map = toSpace();
        if (!(map.zAxis().length() > 0)) {
            return false;
        }
        double tolerance = 1e-12 * size + 1e-14 * surface.controlPoint(0, 0).length();
        for (int j = 0; j < surface.vKnots().count(); j++) {
            for (int i = 0; i < surface.uKnots().count(); i++) {
                Vec3 place = new Vec3(greville(surface.uKnots(), i), greville(surface.vKnots(), j), 0);
                if (surface.weight(i, j) != surface.weight(0, 0)
                        || map.apply(place).distance(surface.controlPoint(i, j)) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double greville(KnotVector knots, int index) {
        double sum = 0;
        for (int k = 1; k <= knots.degree(); k++) {
            sum += knots.knot(index + k);
        }
        return sum / knots.degree();
    }
}
