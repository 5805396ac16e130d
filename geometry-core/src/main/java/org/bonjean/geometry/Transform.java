package org.bonjean.geometry;

/** An affine map, given by the images of the three unit vectors and of the origin. */
public record Transform(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 origin) {
    public static final Transform IDENTITY = scaling(1);

    public static Transform translation(Vec3 step) {
        return new Transform(Vec3.X, Vec3.Y, Vec3.Z, step);
    }

    public static Transform scaling(double factor) {
        return new Transform(Vec3.X.times(factor), Vec3.Y.times(factor), Vec3.Z.times(factor), Vec3.ZERO);
    }

    /** A right-handed turn, in radians, about an axis through the origin. */
    public static Transform rotation(Vec3 axis, double angle) {
        Vec3 unit = axis.unit();
        return new Transform(
                turn(Vec3.X, unit, angle), turn(Vec3.Y, unit, angle), turn(Vec3.Z, unit, angle), Vec3.ZERO);
    }

    public static Transform reflection(Plane mirror) {
        Vec3 n = mirror.normal();
        return new Transform(
                Vec3.X.plus(n, -2 * n.x()),
                Vec3.Y.plus(n, -2 * n.y()),
                Vec3.Z.plus(n, -2 * n.z()),
                n.times(2 * mirror.offset()));
    }

    private static Vec3 turn(Vec3 vector, Vec3 axis, double angle) {
        double cos = Math.cos(angle);
        return vector.times(cos).plus(axis.cross(vector), Math.sin(angle)).plus(axis, axis.dot(vector) * (1 - cos));
    }

    public Vec3 apply(Vec3 point) {
        return applyToDirection(point).plus(origin);
    }

    /** Maps an array of x, y, z triples into a new array. */
    public double[] apply(double[] triples) {
        double[] mapped = new double[triples.length];
        for (int i = 0; i < triples.length / 3; i++) {
            apply(Vec3.at(triples, i)).store(mapped, i);
        }
        return mapped;
    }

    public Vec3 applyToDirection(Vec3 direction) {
        return xAxis.times(direction.x()).plus(yAxis, direction.y()).plus(zAxis, direction.z());
    }

    /** Unlike a record's {@code equals}, this costs nothing at start-up. */
    public boolean isIdentity() {
        return xAxis.distance(Vec3.X) + yAxis.distance(Vec3.Y) + zAxis.distance(Vec3.Z) + origin.length() == 0;
    }

    /** The map that undoes this one, which must not flatten space. */
    public Transform inverse() {
        double scale = 1 / xAxis.cross(yAxis).dot(zAxis);
        Vec3 x = yAxis.cross(zAxis).times(scale);
        Vec3 y = zAxis.cross(xAxis).times(scale);
        Vec3 z = xAxis.cross(yAxis).times(scale);
        return new Transform(
                new Vec3(x.x(), y.x(), z.x()),
                new Vec3(x.y(), y.y(), z.y()),
                new Vec3(x.z(), y.z(), z.z()),
                new Vec3(-x.dot(origin), -y.dot(origin), -z.dot(origin)));
    }

    /** This map followed by the next. */
    public Transform then(Transform next) {
        return new Transform(
                next.applyToDirection(xAxis),
                next.applyToDirection(yAxis),
                next.applyToDirection(zAxis),
                next.apply(origin));
    }
}
