package org.bonjean.geometry.mesh;

import org.bonjean.geometry.Vec3;

/** The straight line between two points. */
public record Segment(Vec3 from, Vec3 to) {
    public Vec3 direction() {
        return to.minus(from);
    }

    public double length() {
        return from.distance(to);
    }

    public Vec3 at(double fraction) {
        return from.lerp(to, fraction);
    }

    /** How far along, from 0 to 1, the segment comes nearest to a point. */
    public double fractionNearest(Vec3 point) {
        return fractionNearest(from, to, point);
    }

    private static double fractionNearest(Vec3 from, Vec3 to, Vec3 point) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double dz = to.z() - from.z();
        return clamp(((point.x() - from.x()) * dx + (point.y() - from.y()) * dy + (point.z() - from.z()) * dz)
                / (dx * dx + dy * dy + dz * dz));
    }

    static Vec3 nearest(Vec3 from, Vec3 to, Vec3 point) {
        return from.lerp(to, fractionNearest(from, to, point));
    }

    public Vec3 nearest(Vec3 point) {
        return at(fractionNearest(point));
    }

    /** The point of this segment that is nearest to another. */
    public Vec3 nearest(Segment other) {
        Vec3 across = direction().cross(other.direction());
        double fraction = other.from.minus(from).cross(other.direction()).dot(across) / across.dot(across);
        return nearest(other.nearest(at(clamp(fraction))));
    }

    private static double clamp(double fraction) {
        return fraction > 0 ? Math.min(fraction, 1) : 0;
    }
}
