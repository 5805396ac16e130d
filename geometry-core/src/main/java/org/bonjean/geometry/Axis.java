package org.bonjean.geometry;

/** A ship axis: x forward, y to port, z up. */
public enum Axis {
    X,
    Y,
    Z;

    public Vec3 direction() {
        return switch (this) {
            case X -> Vec3.X;
            case Y -> Vec3.Y;
            case Z -> Vec3.Z;
        };
    }

    /** The point's coordinate along this axis. */
    public double of(Vec3 point) {
        return switch (this) {
            case X -> point.x();
            case Y -> point.y();
            case Z -> point.z();
        };
    }
}
