package org.bonjean.hullform.loft;

import java.util.Optional;
import org.bonjean.geometry.Vec3;

/** A quadratic field of directions across an edge. Patches that both follow it meet in one tangent plane. */
record Ribbon(Vec3 start, Vec3 middle, Vec3 end) {
    /** Cells that differ by more than this at a node meet in a knuckle. */
    private static final double KNUCKLE_DEGREES = 0.2;

    /** The ribbon between a side and the same edge in the next cell; empty at a knuckle. */
    static Optional<Ribbon> between(Side side, Side neighbour, double halfBeam) {
        Side other = neighbour.reversed();
        Cubic edge = side.edge();
        if (!isSmooth(edge.leaving(), side.startLean(), other.startLean())
                || !isSmooth(edge.arriving(), side.endLean(), other.endLean())) {
            return Optional.empty();
        }
        Vec3 start = side.startLean().minus(other.startLean());
        Vec3 end = side.endLean().minus(other.endLean());
        Vec3 middle = start.lerp(end, 0.5);
        if (Math.max(edge.start().y(), edge.end().y()) == halfBeam
                && Math.min(Math.abs(start.y()), Math.abs(end.y())) < 1e-9) {
            // With no twist at the flat of side, the patch cannot bulge past it.
            middle = new Vec3(middle.x(), 0, middle.z());
        }
        return Optional.of(new Ribbon(start, middle, end));
    }

    /** The ribbon at a free edge that runs smoothly into the flat of bottom or the other side; else empty. */
    static Optional<Ribbon> athwartships(Side side) {
        Vec3 inboard = Vec3.Y.times(-1);
        boolean smooth = isSmooth(side.edge().leaving(), side.startLean(), inboard)
                && isSmooth(side.edge().arriving(), side.endLean(), inboard);
        return smooth ? Optional.of(new Ribbon(Vec3.Y, Vec3.Y, Vec3.Y)) : Optional.empty();
    }

    private static boolean isSmooth(Vec3 along, Vec3 here, Vec3 there) {
        Vec3 first = along.unit().cross(here.unit());
        Vec3 second = there.unit().cross(along.unit());
        return Math.min(first.length(), second.length()) > 1e-4 && Cubic.degrees(first, second) < KNUCKLE_DEGREES;
    }

    Ribbon reversed() {
        return new Ribbon(end, middle, start);
    }

    Vec3 normal(Cubic edge, double t) {
        return edge.derivative(t).cross(start.lerp(middle, t).lerp(middle.lerp(end, t), t));
    }

    /**
     * The inner Bézier point next to the side's start, by Chiyokura and Kimura's rule: the derivative across the edge
     * is a linear mix of this ribbon and the edge's own tangent.
     */
    Vec3 innerPoint(Side side) {
        Cubic edge = side.edge();
        double[] first = mix(side.startAcross(), start, edge.leaving());
        double[] last = mix(side.endAcross(), end, edge.arriving());
        Vec3 twist = start.times(last[0] - first[0])
                .plus(middle.minus(start), 2 * first[0])
                .plus(edge.leaving(), last[1] - first[1])
                .plus(edge.bend(), first[1]);
        return edge.controls().get(1).plus(side.startAcross(), 1.0 / 3).plus(twist, 1.0 / 9);
    }

    private static double[] mix(Vec3 target, Vec3 a, Vec3 b) {
        Vec3 normal = a.cross(b);
        double square = normal.dot(normal);
        return new double[] {
            target.cross(b).dot(normal) / square, a.cross(target).dot(normal) / square
        };
    }
}
