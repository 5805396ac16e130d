package org.bonjean.geometry.solid;

import org.bonjean.geometry.Vec3;

/**
 * Volume, centroid and inertia about the centroid for unit density. {@code ixx} is the integral of (y - cy)^2 +
 * (z - cz)^2, and {@code ixy} that of (x - cx)(y - cy).
 */
public record MassProperties(
        double volume, Vec3 centroid, double ixx, double iyy, double izz, double ixy, double ixz, double iyz) {
    /** The integrals of x, y and z. */
    public Vec3 firstMoments() {
        return centroid.times(volume);
    }

    /** The moment of inertia about the axis through the centroid in a unit direction. */
    public double inertiaAbout(Vec3 axis) {
        double x = axis.x();
        double y = axis.y();
        double z = axis.z();
        return ixx * x * x + iyy * y * y + izz * z * z - 2 * (ixy * x * y + ixz * x * z + iyz * y * z);
    }

    public Vec3 radiiOfGyration() {
        return new Vec3(Math.sqrt(ixx / volume), Math.sqrt(iyy / volume), Math.sqrt(izz / volume));
    }
}
