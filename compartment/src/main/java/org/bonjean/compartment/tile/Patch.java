package org.bonjean.compartment.tile;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.jspecify.annotations.Nullable;

/** A smooth piece of true surface: curved, flat, or, for a filler that follows no surface, neither. */
public final class Patch {
    // How far a curved patch may be continued past its edge, as a share of its outermost span.
    private static final double OVERRUN = 0.3;

    public final Source source;
    public final @Nullable NurbsSurface surface;
    public final @Nullable Plane plane;
    /** The parameters that may be used, as x and y. */
    final Box reach;

    /** Whether it is one triangle of a mesh. */
    public final boolean isFacet;

    private Patch(Source source, @Nullable NurbsSurface surface, @Nullable Plane plane, boolean isFacet) {
        this.isFacet = isFacet;
        this.source = source;
        this.surface = surface;
        this.plane = plane;
        if (surface == null) {
            reach = Box.EMPTY;
        } else {
            Interval u = overrun(surface.uKnots());
            Interval v = overrun(surface.vKnots());
            reach = new Box(new Vec3(u.min(), v.min(), 0), new Vec3(u.max(), v.max(), 0));
        }
    }

    public static Patch of(NurbsSurface surface, Source source, Tolerances tolerances) {
        Plane plane = planeOf(surface, tolerances.onSurface());
        return new Patch(source, plane == null ? surface : null, plane, false);
    }

    public static Patch facet(Plane plane, Source source) {
        return new Patch(source, null, plane, true);
    }

    public static Patch filler(Source source) {
        return new Patch(source, null, null, false);
    }

    public boolean isCurved() {
        return surface != null;
    }

    public boolean isFiller() {
        return surface == null && plane == null;
    }

    /** Whether the straight line between two parameters keeps u or v constant, as an untrimmed border does. */
    public boolean isIsoLine(Vec3 one, Vec3 other) {
        return surface != null
                && (isSamePlace(one, new Vec3(one.x(), other.y(), 0))
                        || isSamePlace(one, new Vec3(other.x(), one.y(), 0)));
    }

    /** Whether two parameters name one place; on either side of a seam or a pole they do not. */
    public boolean isSamePlace(Vec3 one, Vec3 other) {
        return surface == null
                || (Math.abs(one.x() - other.x())
                                <= 1e-9 * (reach.max().x() - reach.min().x())
                        && Math.abs(one.y() - other.y())
                                <= 1e-9 * (reach.max().y() - reach.min().y()));
    }

    /** A curved patch's parameters are u and v; for any other they are a point in space. */
    public Vec3 point(Vec3 parameters, SurfaceEvaluator evaluator) {
        if (surface != null) {
            return evaluator.at(surface, parameters.x(), parameters.y()).point();
        }
        return plane == null ? parameters : plane.project(parameters);
    }

    public Patch mirrored(Transform reflection, Source mirroredSource) {
        return new Patch(
                mirroredSource,
                surface == null ? null : surface.transformed(reflection),
                plane == null
                        ? null
                        : Plane.through(
                                reflection.apply(plane.project(Vec3.ZERO)),
                                reflection.applyToDirection(plane.normal())),
                isFacet);
    }

    private static Interval overrun(KnotVector knots) {
        double[] breaks = knots.breaks();
        int last = breaks.length - 1;
        return new Interval(
                breaks[0] - OVERRUN * (breaks[1] - breaks[0]),
                breaks[last] + OVERRUN * (breaks[last] - breaks[last - 1]));
    }

    private static @Nullable Plane planeOf(NurbsSurface surface, double tolerance) {
        int columns = surface.uKnots().count();
        int count = columns * surface.vKnots().count();
        Vec3 origin = surface.controlPoint(0, 0);
        Vec3 longest = Vec3.ZERO;
        for (int i = 1; i < count; i++) {
            Vec3 arm = surface.controlPoint(i % columns, i / columns).minus(origin);
            longest = arm.dot(arm) > longest.dot(longest) ? arm : longest;
        }
        Vec3 normal = Vec3.ZERO;
        for (int i = 1; i < count; i++) {
            Vec3 across =
                    longest.cross(surface.controlPoint(i % columns, i / columns).minus(origin));
            normal = across.dot(across) > normal.dot(normal) ? across : normal;
        }
        Plane plane = Plane.through(origin, normal);
        for (int i = 1; i < count; i++) {
            if (Math.abs(plane.height(surface.controlPoint(i % columns, i / columns))) > tolerance) {
                return null;
            }
        }
        return plane;
    }
}
