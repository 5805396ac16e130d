package org.bonjean.geometry.spline;

import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsSurface;

/** Recognises the seam along which a closed surface meets itself. Parameters are given as x and y. */
public final class Seams {
    /** Parameters of one point that differ by more than this share of the domain may lie on either side of a seam. */
    public static final double LEAST_JUMP = 0.4;

    private Seams() {}

    /** Parameters as shares of the lengths of the surface's domain. */
    public static Vec3 shares(NurbsSurface surface, Vec3 parameters) {
        return new Vec3(
                parameters.x() / surface.uKnots().domain().length(),
                parameters.y() / surface.vKnots().domain().length(),
                0);
    }

    /** Whether a seam parts two parameters of one point. At a pole, the way between them stays within the distance. */
    public static boolean liesBetween(NurbsSurface surface, Vec3 one, Vec3 other, double distance) {
        Vec3 middle = one.lerp(other, 0.5);
        Vec3 apart = shares(surface, one.minus(other));
        return Math.max(Math.abs(apart.x()), Math.abs(apart.y())) > LEAST_JUMP
                && surface.point(middle.x(), middle.y()).distance(surface.point(one.x(), one.y())) > distance;
    }
}
