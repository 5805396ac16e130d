package org.bonjean.compartment.export;

import java.util.List;
import java.util.function.BinaryOperator;
import org.bonjean.compartment.complex.RawPlating;
import org.bonjean.compartment.complex.SurfaceEdits;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;

/** A smooth surface, which is continued past its rim where a gap was closed there. Axis 0 is u, and axis 1 is v. */
public final class CurvedChart implements Chart {
    private static final int MOST_STEPS = 20;
    private static final double LONGEST_STRIDE = 0.1;
    // How far the surface may be continued, in its outermost spans.
    private static final double OVERRUN = 1;
    // A surface is pinched where it is this much narrower than if it were spread evenly.
    private static final double PINCH = 50;
    // In resolutions: a foot this near the rim lies on it, a rim this short is a pole, and a vertex may miss its rims.
    private static final double ON_RIM = 0.05;
    private static final double POLE = 4;
    private static final double VERTEX_SLACK = 2;

    private final NurbsSurface surface;
    private final double size;
    private final double resolution;
    private final double gap;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();

    public CurvedChart(NurbsSurface surface, double resolution, double gap) {
        this.surface = surface;
        this.resolution = resolution;
        this.gap = gap;
        size = surface.controlBox().diagonal();
    }

    @Override
    public Vec3 foot(Vec3 point, Vec3 guess) {
        Vec3 foot = descend(point, guess, this::step);
        for (int axis = 0; axis < 2; axis++) {
            Vec3 onRim = onRim(foot, axis);
            foot = areClose(foot, onRim, ON_RIM * resolution) ? onRim : foot;
        }
        return foot;
    }

    @Override
    public Vec3 point(Vec3 parameters) {
        return evaluator.at(surface, parameters.x(), parameters.y()).point();
    }

    @Override
    public Vec3 across(Vec3 parameters) {
        evaluator.at(surface, parameters.x(), parameters.y());
        return evaluator.du().cross(evaluator.dv());
    }

    @Override
    public boolean areClose(Vec3 one, Vec3 other, double distance) {
        return evenDistance(one, other) < PINCH * distance && point(one).distance(point(other)) < distance;
    }

    @Override
    public boolean isSameAs(Chart other) {
        return other instanceof CurvedChart curved && curved.surface.equals(surface);
    }

    @Override
    public NurbsSurface covering(Box used) {
        return SurfaceEdits.continued(
                surface,
                new Interval(used.min().x(), used.max().x()),
                new Interval(used.min().y(), used.max().y()));
    }

    @Override
    public List<Vec3> alongRim(List<Vec3> points, List<Vec3> feet, double reach) {
        int middle = points.size() / 2;
        for (int axis = 0; axis < 2; axis++) {
            Vec3[] found = new Vec3[points.size()];
            boolean near = true;
            // From the middle outward, since the ends may be poles.
            for (int k = 0; near && k < found.length; k++) {
                int i = middle + k < found.length ? middle + k : found.length - 1 - k;
                Vec3 guess = k == 0 ? onRim(feet.get(i), 1 - axis) : found[i > middle ? i - 1 : i + 1];
                found[i] = slide(points.get(i), guess, axis);
                Vec3 before = point(feet.get(i));
                Vec3 after = point(found[i]);
                double slack = i == 0 || i == found.length - 1 ? VERTEX_SLACK * resolution : 0;
                near = after.distance(before) < reach + slack
                        || after.distance(points.get(i)) <= before.distance(points.get(i));
            }
            if (near) {
                return List.of(found);
            }
        }
        return List.of();
    }

    @Override
    public boolean isPole(Vec3 parameters) {
        return isFree(parameters, 0) || isFree(parameters, 1);
    }

    @Override
    public Vec3 atPole(Vec3 pole, Vec3 beside) {
        int axis = isFree(pole, 0) ? 0 : 1;
        return with(onRim(pole, 1 - axis), axis, beside.get(axis));
    }

    @Override
    public boolean isSeam(Vec3 one, Vec3 other) {
        return RawPlating.isSeam(surface, one, other, gap);
    }

    /** Whether the point is that of a whole rim along an axis. */
    private boolean isFree(Vec3 parameters, int axis) {
        Vec3 point = point(parameters);
        Vec3 onRim = onRim(parameters, 1 - axis);
        for (int i = 0; i <= 3; i++) {
            double value = knots(axis).domain().min() + range(axis) * i / 3;
            if (point(with(onRim, axis, value)).distance(point) > POLE * resolution) {
                return false;
            }
        }
        return true;
    }

    /** Takes the steps that are asked for, from parameters and their miss, and halves those that do not help. */
    private Vec3 descend(Vec3 target, Vec3 guess, BinaryOperator<Vec3> step) {
        Vec3 best = guess;
        double least = Double.POSITIVE_INFINITY;
        Vec3 trial = guess;
        for (int i = 0; i < MOST_STEPS && (i == 0 || evenDistance(trial, best) > 1e-6 * resolution); i++) {
            Vec3 miss = target.minus(point(trial));
            if (miss.length() <= least) {
                least = miss.length();
                best = trial;
                trial = step.apply(best, miss);
            } else {
                trial = best.lerp(trial, 0.5);
            }
        }
        return best;
    }

    /** The foot on a line along an axis. */
    private Vec3 slide(Vec3 target, Vec3 guess, int axis) {
        return descend(target, guess, (from, miss) -> stepAlong(from, miss, axis));
    }

    private Vec3 stepAlong(Vec3 from, Vec3 miss, int axis) {
        Vec3 tangent = tangent(axis);
        double wanted = miss.dot(tangent) / (tangent.dot(tangent) + resolution * resolution);
        double stride = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, wanted));
        return with(from, axis, limited(from.get(axis) + stride * range(axis), axis));
    }

    /** A step of Gauss and Newton. Held at the limit of one parameter, the foot slides along the other. */
    private Vec3 step(Vec3 from, Vec3 miss) {
        Vec3 du = tangent(0);
        Vec3 dv = tangent(1);
        double uu = du.dot(du) + resolution * resolution;
        double vv = dv.dot(dv) + resolution * resolution;
        double uv = du.dot(dv);
        double u = (miss.dot(du) * vv - miss.dot(dv) * uv) / (uu * vv - uv * uv);
        double v = (miss.dot(dv) * uu - miss.dot(du) * uv) / (uu * vv - uv * uv);
        Vec3 free = from.plus(new Vec3(u * range(0), v * range(1), 0), Math.min(1, LONGEST_STRIDE / Math.hypot(u, v)));
        for (int axis = 0; axis < 2; axis++) {
            double held = limited(free.get(axis), axis);
            if (held != free.get(axis)) {
                Vec3 left = miss.plus(tangent(axis), (from.get(axis) - held) / range(axis));
                return stepAlong(with(from, axis, held), left, 1 - axis);
            }
        }
        return free;
    }

    /** At the point last evaluated, for the whole range of the axis. */
    private Vec3 tangent(int axis) {
        return (axis == 0 ? evaluator.du() : evaluator.dv()).times(range(axis));
    }

    private double limited(double value, int axis) {
        Interval domain = knots(axis).domain();
        if (value >= domain.min() && value <= domain.max()) {
            return value;
        }
        double[] breaks = knots(axis).breaks();
        int last = breaks.length - 1;
        return Math.max(
                breaks[0] - OVERRUN * (breaks[1] - breaks[0]),
                Math.min(breaks[last] + OVERRUN * (breaks[last] - breaks[last - 1]), value));
    }

    /** With one parameter at the nearer end of its range. */
    private Vec3 onRim(Vec3 parameters, int axis) {
        Interval domain = knots(axis).domain();
        return with(
                parameters,
                axis,
                parameters.get(axis) < (domain.min() + domain.max()) / 2 ? domain.min() : domain.max());
    }

    /** About how far apart two parameters would be, were the surface spread evenly. */
    private double evenDistance(Vec3 one, Vec3 other) {
        return size * new Vec3((one.x() - other.x()) / range(0), (one.y() - other.y()) / range(1), 0).length();
    }

    private KnotVector knots(int axis) {
        return axis == 0 ? surface.uKnots() : surface.vKnots();
    }

    private double range(int axis) {
        return knots(axis).domain().max() - knots(axis).domain().min();
    }

    private static Vec3 with(Vec3 parameters, int axis, double value) {
        return new Vec3(axis == 0 ? value : parameters.x(), axis == 1 ? value : parameters.y(), 0);
    }
}
