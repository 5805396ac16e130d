package org.bonjean.geometry;

/** The points p with {@code normal . p = offset}; the normal has length one and points to the side called above. */
public record Plane(Vec3 normal, double offset) {
    public static Plane through(Vec3 point, Vec3 normal) {
        Vec3 unit = normal.unit();
        return new Plane(unit, unit.dot(point));
    }

    /** The signed distance of a point above the plane. */
    public double height(Vec3 point) {
        return normal.dot(point) - offset;
    }

    public Vec3 project(Vec3 point) {
        return point.plus(normal, -height(point));
    }
}
