package org.bonjean.hullform.meshcurves;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.mesh.TriangleMesh;

/**
 * How curves are taken from a mesh.
 *
 * @param angleDegrees triangles that fold by more make an edge, and edges that turn by more make a corner
 * @param tolerance nodes nearer than this are one, and smaller wobbles are rounding; in metres
 */
public record CurveOptions(double angleDegrees, double tolerance) {
    public static final double DEFAULT_ANGLE = 30;

    private static final double SIZE_SHARE = 2e-6;
    // Mesh files hold about seven digits, however far the part lies from the origin.
    private static final double COORDINATE_SHARE = 1e-6;
    // A twelve-sided hole turns by exactly 30 degrees, and rounding must not decide whether those turns are corners.
    private static final double SLACK_DEGREES = 0.1;

    public CurveOptions {
        if (!(angleDegrees > 0 && angleDegrees < 180)) {
            throw new IllegalArgumentException("the angle must lie between 0 and 180 degrees");
        }
        if (!(tolerance > 0) || !Double.isFinite(tolerance)) {
            throw new IllegalArgumentException("the tolerance must be above zero");
        }
    }

    public static CurveOptions suiting(TriangleMesh mesh) {
        return new CurveOptions(DEFAULT_ANGLE, defaultTolerance(mesh));
    }

    /** A tolerance that covers the rounding of a mesh file. */
    public static double defaultTolerance(TriangleMesh mesh) {
        Box box = mesh.bounds();
        double reach =
                box.isEmpty() ? 0 : Math.max(box.min().length(), box.max().length());
        return Math.max(SIZE_SHARE * box.diagonal(), COORDINATE_SHARE * reach) + Double.MIN_NORMAL;
    }

    /** The least dot product of two unit vectors that count as running on smoothly. */
    double leastCosine() {
        return Math.cos(Math.toRadians(Math.min(180, angleDegrees + SLACK_DEGREES)));
    }
}
