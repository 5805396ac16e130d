package org.bonjean.geometry.spline;

import java.util.function.Function;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;

/**
 * Finds the foot of the perpendicular from a point to a surface, by Gauss-Newton steps from a guess. Parameters are
 * given as x and y, and axis 0 is u. One thread at a time may use a projector.
 */
public final class SurfaceProjector {
    private static final int MOST_EVALUATIONS = 60;
    // As a share of the domain. A longer step could jump to another fold of the surface.
    private static final double LONGEST_STRIDE = 0.15;
    // Keeps the equations solvable where the two tangents are parallel.
    private static final double STIFFENING = 1 + 1e-14;
    private static final int NO_AXIS = -1;

    private final Function<Vec3, SurfaceEvaluator> evaluation;
    private final Box limits;
    private final Vec3 ranges;
    private final double negligible;
    private final double damping;

    /**
     * @param evaluation evaluates the surface anywhere within the limits
     * @param limits of the parameters; infinite along an axis on which the evaluation repeats
     * @param resolution a parameter that moves the point less than this over its whole range, as at a pole, is held still
     */
    public SurfaceProjector(
            NurbsSurface surface, Function<Vec3, SurfaceEvaluator> evaluation, Box limits, double resolution) {
        this.evaluation = evaluation;
        this.limits = limits;
        ranges = new Vec3(
                surface.uKnots().domain().length(), surface.vKnots().domain().length(), 0);
        negligible = rounding(surface);
        damping = resolution * resolution + Double.MIN_NORMAL;
    }

    /** For a surface that is continued past each side by a multiple of its outermost span, which may be zero. */
    public static SurfaceProjector of(NurbsSurface surface, double overrun, double resolution) {
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        double[] u = ends(surface.uKnots(), overrun);
        double[] v = ends(surface.vKnots(), overrun);
        Box limits = new Box(new Vec3(u[0], v[0], 0), new Vec3(u[1], v[1], 0));
        return new SurfaceProjector(surface, at -> evaluator.at(surface, at.x(), at.y()), limits, resolution);
    }

    /** A length that is lost in the rounding of a surface's points. */
    public static double rounding(NurbsSurface surface) {
        return 1e-13 * surface.controlBox().diagonal()
                + 1e-15 * surface.controlPoint(0, 0).length();
    }

    /**
     * The multiples of two tangents that together come nearest to a vector, as x and y. The damping is an area; a
     * tangent whose square is far below it gets no share.
     */
    public static Vec3 step(Vec3 du, Vec3 dv, Vec3 miss, double damping) {
        double uu = STIFFENING * du.dot(du) + damping;
        double vv = STIFFENING * dv.dot(dv) + damping;
        double uv = du.dot(dv);
        double determinant = uu * vv - uv * uv + Double.MIN_NORMAL;
        return new Vec3(
                (miss.dot(du) * vv - miss.dot(dv) * uv) / determinant,
                (miss.dot(dv) * uu - miss.dot(du) * uv) / determinant,
                0);
    }

    public Vec3 point(Vec3 parameters) {
        return evaluation.apply(parameters).point();
    }

    /** The parameters of the nearest point that can be reached by going downhill from a guess. */
    public Vec3 foot(Vec3 target, Vec3 guess) {
        return descend(target, guess, NO_AXIS);
    }

    /** The same on the line along one axis. */
    public Vec3 footAlong(int axis, Vec3 target, Vec3 guess) {
        return descend(target, guess, 1 - axis);
    }

    private Vec3 descend(Vec3 target, Vec3 guess, int heldAxis) {
        Vec3 best = limited(guess);
        Vec3 trial = best;
        double least = Double.POSITIVE_INFINITY;
        double stepLength = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_EVALUATIONS && stepLength > negligible; i++) {
            SurfaceEvaluator at = evaluation.apply(trial);
            Vec3 miss = target.minus(at.point());
            if (miss.length() <= least + negligible) {
                least = miss.length();
                best = trial;
                Vec3 du = at.du();
                Vec3 dv = at.dv();
                trial = next(best, du.times(ranges.x()), dv.times(ranges.y()), miss, heldAxis);
                stepLength = du.times(trial.x() - best.x())
                        .plus(dv, trial.y() - best.y())
                        .length();
            } else {
                trial = best.lerp(trial, 0.5);
                stepLength /= 2;
            }
        }
        return best;
    }

    /** One step. If it runs into the limit of one parameter, it goes on along the other. */
    private Vec3 next(Vec3 from, Vec3 du, Vec3 dv, Vec3 miss, int heldAxis) {
        Vec3 shares = step(heldAxis == 0 ? Vec3.ZERO : du, heldAxis == 1 ? Vec3.ZERO : dv, miss, damping);
        Vec3 free = from.plus(
                new Vec3(shares.x() * ranges.x(), shares.y() * ranges.y(), 0),
                Math.min(1, LONGEST_STRIDE / shares.length()));
        Vec3 reached = limited(free);
        if (heldAxis == NO_AXIS && reached.x() != free.x()) {
            return next(
                    new Vec3(reached.x(), from.y(), 0),
                    du,
                    dv,
                    miss.plus(du, (from.x() - reached.x()) / ranges.x()),
                    0);
        }
        if (heldAxis == NO_AXIS && reached.y() != free.y()) {
            return next(
                    new Vec3(from.x(), reached.y(), 0),
                    du,
                    dv,
                    miss.plus(dv, (from.y() - reached.y()) / ranges.y()),
                    1);
        }
        return reached;
    }

    private Vec3 limited(Vec3 parameters) {
        return new Vec3(
                Math.max(limits.min().x(), Math.min(limits.max().x(), parameters.x())),
                Math.max(limits.min().y(), Math.min(limits.max().y(), parameters.y())),
                0);
    }

    private static double[] ends(KnotVector knots, double overrun) {
        double[] breaks = knots.breaks();
        int last = breaks.length - 1;
        return new double[] {
            breaks[0] - overrun * (breaks[1] - breaks[0]), breaks[last] + overrun * (breaks[last] - breaks[last - 1])
        };
    }
}
