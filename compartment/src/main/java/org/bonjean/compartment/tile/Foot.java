package org.bonjean.compartment.tile;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.spline.SurfaceProjector;

/** A point that walks on a patch towards the foot of the perpendicular from a target. */
public final class Foot {
    private static final int MOST_STEPS = 10;
    private static final double DAMPING = 1e-12;
    private static final double POLE_RATIO = 1e-6;
    private static final double LONGEST_STRIDE = 0.15;

    public final Patch patch;
    private Vec3 parameters;
    private Vec3 point;
    private Vec3 normal = Vec3.ZERO;
    // Derivatives for the whole reach of each parameter, so that the two can be compared.
    private Vec3 du = Vec3.ZERO;
    private Vec3 dv = Vec3.ZERO;

    /** A foot on a curved patch starts at the parameters, and on any other at the place. */
    public Foot(Patch patch, Vec3 parameters, Vec3 place) {
        this.patch = patch;
        this.parameters = patch.isCurved() ? parameters : place;
        point = place;
    }

    public Vec3 parameters() {
        return parameters;
    }

    public Vec3 point() {
        return point;
    }

    /** Zero where the patch holds the point in no direction: on a filler, or at a pole. */
    public Vec3 normal() {
        return normal;
    }

    /** Finds the point and the tangent plane at the present parameters. */
    public void land(SurfaceEvaluator evaluator) {
        NurbsSurface surface = patch.surface;
        if (surface == null) {
            point = patch.point(parameters, evaluator);
            normal = patch.plane == null ? Vec3.ZERO : patch.plane.normal();
            return;
        }
        evaluator.at(surface, parameters.x(), parameters.y());
        point = evaluator.point();
        du = evaluator.du().times(patch.reach.max().x() - patch.reach.min().x());
        dv = evaluator.dv().times(patch.reach.max().y() - patch.reach.min().y());
        Vec3 across = du.cross(dv);
        normal = across.length() > POLE_RATIO * (du.dot(du) + dv.dot(dv)) ? across.unit() : Vec3.ZERO;
    }

    /** Moves in the tangent plane towards the target, and returns how far that may have left the patch's surface behind. */
    public double step(Vec3 target) {
        if (!patch.isCurved()) {
            point = patch.plane == null ? target : patch.plane.project(target);
            parameters = point;
            return 0;
        }
        Vec3 miss = target.minus(point);
        double damping = DAMPING * (du.dot(du) + dv.dot(dv)) + Double.MIN_NORMAL;
        Vec3 shares = SurfaceProjector.step(du, dv, miss, damping);
        Box reach = patch.reach;
        Vec3 size = reach.size();
        double u = stride(parameters.x(), shares.x(), reach.min().x(), size.x());
        double v = stride(parameters.y(), shares.y(), reach.min().y(), size.y());
        Vec3 move = du.times(u).plus(dv, v);
        parameters = new Vec3(parameters.x() + u * size.x(), parameters.y() + v * size.y(), 0);
        point = point.plus(move);
        return move.length();
    }

    /** Walks to the foot of the target. Should it stray, it stays where it started. */
    public Foot settle(Vec3 target, Tolerances tolerances, SurfaceEvaluator evaluator) {
        Vec3 start = parameters;
        land(evaluator);
        double startDistance = point.distance(target);
        for (int i = 0; i < MOST_STEPS; i++) {
            if (step(target) < lastStep(tolerances)) {
                break;
            }
            land(evaluator);
        }
        if (!(point.distance(target) <= startDistance + tolerances.weld())) {
            parameters = start;
            land(evaluator);
        }
        return this;
    }

    /** After a step this short, the tangent plane is as good as the surface. */
    public static double lastStep(Tolerances tolerances) {
        return 3e-7 * tolerances.size();
    }

    private static double stride(double from, double share, double least, double size) {
        double position = (from - least) / size;
        double limited = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, share));
        return Math.max(0, Math.min(1, position + limited)) - position;
    }
}
