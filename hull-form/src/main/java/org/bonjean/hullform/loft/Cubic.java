package org.bonjean.hullform.loft;

import java.util.List;
import org.bonjean.geometry.Vec3;

/** An edge of the network: a cubic over [0, 1], given by its ends and its derivatives there. */
record Cubic(Vec3 start, Vec3 leaving, Vec3 arriving, Vec3 end) {
    static Cubic line(Vec3 start, Vec3 end) {
        return new Cubic(start, end.minus(start), end.minus(start), end);
    }

    Cubic reversed() {
        return new Cubic(end, arriving.times(-1), leaving.times(-1), start);
    }

    /** The Bézier control points. */
    List<Vec3> controls() {
        return List.of(start, start.plus(leaving, 1.0 / 3), end.plus(arriving, -1.0 / 3), end);
    }

    Vec3 point(double t) {
        return start.lerp(end, t * t * (3 - 2 * t))
                .plus(leaving, t * (1 - t) * (1 - t))
                .plus(arriving, t * t * (t - 1));
    }

    Vec3 derivative(double t) {
        return end.minus(start)
                .times(6 * t * (1 - t))
                .plus(leaving, (1 - t) * (1 - 3 * t))
                .plus(arriving, t * (3 * t - 2));
    }

    /** The second derivative at the start. */
    Vec3 bend() {
        return end.minus(start).times(6).plus(leaving, -4).plus(arriving, -2);
    }

    boolean isOnCentrePlane() {
        return start.y() == 0 && end.y() == 0 && leaving.y() == 0 && arriving.y() == 0;
    }

    /** The angle between two directions, in degrees. */
    static double degrees(Vec3 a, Vec3 b) {
        return Math.toDegrees(Math.atan2(a.cross(b).length(), a.dot(b)));
    }
}
