package org.bonjean.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;

/** The curve through three points, at parameters 0, 1/2 and 1. */
public record Parabola(Vec3 from, Vec3 middle, Vec3 to) {
    // Written out, since every analysis needs this rule, and loading Commons Math for it costs a short command 15 ms.
    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** How far the middle stands off the middle of the chord. */
    public Vec3 bulge() {
        return middle.minus(from.lerp(to, 0.5));
    }

    public Vec3 at(double t) {
        return from.lerp(to, t).plus(bulge(), 4 * t * (1 - t));
    }

    public Vec3 derivative(double t) {
        return to.minus(from).plus(bulge(), 4 - 8 * t);
    }

    /** The stretch between two parameters, which runs backwards if they descend. */
    public Parabola part(double start, double end) {
        return new Parabola(at(start), at((start + end) / 2), at(end));
    }

    /** The stretches that lie below a plane, in order. */
    public List<Parabola> below(Plane plane) {
        double turn = turn(plane.normal());
        List<Parabola> parts = new ArrayList<>(2);
        // Parts that only rise or only fall cross the plane once at most.
        for (Parabola part : turn > 0 && turn < 1 ? List.of(part(0, turn), part(turn, 1)) : List.of(this)) {
            double start = plane.height(part.from);
            double end = plane.height(part.to);
            if (start < 0 && end < 0) {
                parts.add(part);
            } else if (start < 0 || end < 0) {
                double root = root(start, plane.height(part.middle), end);
                parts.add(start < 0 ? part.part(0, root) : part.part(root, 1));
            }
        }
        return parts;
    }

    /** The least and greatest dot product of a point of the curve with the direction. */
    public Interval extent(Vec3 direction) {
        double turn = turn(direction);
        double start = from.dot(direction);
        double end = to.dot(direction);
        double between = turn > 0 && turn < 1 ? at(turn).dot(direction) : start;
        return new Interval(Math.min(between, Math.min(start, end)), Math.max(between, Math.max(start, end)));
    }

    /** The parameter at which it runs at right angles to a direction; not finite if it never does. */
    double turn(Vec3 direction) {
        return 0.5 + to.minus(from).dot(direction) / (8 * bulge().dot(direction));
    }

    public double length() {
        double length = 0;
        for (int i = 0; i < GAUSS_POINTS.length; i++) {
            length += GAUSS_WEIGHTS[i] * derivative(GAUSS_POINTS[i]).length();
        }
        return length;
    }

    /** Green's theorem: adds the flat sector from the moments' origin, positive if counter-clockwise about the normal. */
    public void addSectorTo(Moments moments, Vec3 normal) {
        Vec3 origin = moments.origin();
        for (int i = 0; i < GAUSS_POINTS.length; i++) {
            double t = GAUSS_POINTS[i];
            double x = from.x() - origin.x() + rise(from.x(), middle.x(), to.x(), t);
            double y = from.y() - origin.y() + rise(from.y(), middle.y(), to.y(), t);
            double z = from.z() - origin.z() + rise(from.z(), middle.z(), to.z(), t);
            double dx = slope(from.x(), middle.x(), to.x(), t);
            double dy = slope(from.y(), middle.y(), to.y(), t);
            double dz = slope(from.z(), middle.z(), to.z(), t);
            double swept =
                    normal.x() * (y * dz - z * dy) + normal.y() * (z * dx - x * dz) + normal.z() * (x * dy - y * dx);
            moments.addSector(x, y, z, GAUSS_WEIGHTS[i] * swept);
        }
    }

    /** A bound on the area between this and the smooth curve that it approximates. */
    public double areaDoubt() {
        Vec3 chord = to.minus(from);
        double square = chord.dot(chord);
        double lens = bulge().cross(chord).length();
        // An arc of a circle differs by 4/15 of this. A short kink differs by at most the area over its chord.
        return square == 0 ? 0 : lens * Math.min(1, 2 * lens * lens / (square * square));
    }

    private static double rise(double start, double middle, double end, double t) {
        return t * (4 * (1 - t) * (middle - start) + (2 * t - 1) * (end - start));
    }

    private static double slope(double start, double middle, double end, double t) {
        return (4 - 8 * t) * (middle - start) + (4 * t - 1) * (end - start);
    }

    /** The parameter at which the quadratic with these values at 0, 1/2 and 1 is zero, when its ends differ in sign. */
    static double root(double start, double middle, double end) {
        double bend = 2 * (start + end - 2 * middle);
        double slope = end - start - bend;
        double signedRoot = Math.copySign(Math.sqrt(Math.max(0, slope * slope - 4 * bend * start)), end - start);
        double t = slope * signedRoot > 0 ? -2 * start / (slope + signedRoot) : (signedRoot - slope) / (2 * bend);
        return t > 0 ? Math.min(t, 1) : 0;
    }
}
