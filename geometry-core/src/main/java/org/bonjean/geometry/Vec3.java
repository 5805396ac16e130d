package org.bonjean.geometry;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);
    /** The centre of nothing. */
    public static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    /** The point at an index of an array of x, y, z triples. */
    public static Vec3 at(double[] triples, int index) {
        return new Vec3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    /** Writes this point at an index of an array of x, y, z triples. */
    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** This plus a multiple of the direction. */
    public Vec3 plus(Vec3 direction, double factor) {
        return new Vec3(x + factor * direction.x, y + factor * direction.y, z + factor * direction.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The same direction with length one; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length > 0 ? times(1 / length) : this;
    }

    public Vec3 lerp(Vec3 other, double t) {
        return new Vec3(x + t * (other.x - x), y + t * (other.y - y), z + t * (other.z - z));
    }

    /** Whether all three coordinates are the same; quicker on a cold JVM than a record's own comparison. */
    public boolean coincides(Vec3 other) {
        return x == other.x && y == other.y && z == other.z;
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return cross(Math.abs(x) < 0.6 * length() ? X : Y).unit();
    }
}
