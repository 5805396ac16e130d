package org.bonjean.geometry.solid;

import org.bonjean.geometry.Vec3;

/**
 * Volume, centroid and inertia about the centroid for unit density. {@code ixx} is the integral of (y - cy)^2 +
 * (z - cz)^2, and {@code ixy} that of (x - cx)(y - cy).
 */
public record MassProperties(
        double volume, Vec3 centroid, double ixx, double iyy, double izz, double ixy, double ixz, double iyz) {
    public static final MassProperties NOTHING = new MassProperties(0, Vec3.ZERO, 0, 0, 0, 0, 0, 0);

    /** The same shape with another density. */
    public MassProperties times(double factor) {
        return new MassProperties(
                factor * volume,
                centroid,
                factor * ixx,
                factor * iyy,
                factor * izz,
                factor * ixy,
                factor * ixz,
                factor * iyz);
    }

    /** Both bodies as one, by the theorem of parallel axes. */
    public MassProperties plus(MassProperties other) {
        double sum = volume + other.volume;
        if (volume == 0 || sum == 0) {
            return volume == 0 ? other : NOTHING;
        }
        Vec3 d = other.centroid.minus(centroid);
        double reduced = volume * other.volume / sum;
        return new MassProperties(
                sum,
                centroid.plus(d, other.volume / sum),
                ixx + other.ixx + reduced * (d.y() * d.y() + d.z() * d.z()),
                iyy + other.iyy + reduced * (d.x() * d.x() + d.z() * d.z()),
                izz + other.izz + reduced * (d.x() * d.x() + d.y() * d.y()),
                ixy + other.ixy + reduced * d.x() * d.y(),
                ixz + other.ixz + reduced * d.x() * d.z(),
                iyz + other.iyz + reduced * d.y() * d.z());
    }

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
