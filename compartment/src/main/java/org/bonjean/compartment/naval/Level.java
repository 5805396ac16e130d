package org.bonjean.compartment.naval;

import java.util.function.Function;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Cut;
import org.bonjean.geometry.solver.Bracket;

/** A liquid's surface, and what it cuts off. */
record Level(Plane plane, Cut cut) {
    /** The share of a volume that rounding leaves uncertain. */
    static final double EXACT = 1e-10;

    private static final int MOST_ROUNDS = 80;

    /** The level between two heights that has a volume below it, by Newton's method inside a shrinking bracket. */
    static Level holding(
            double volume, Function<Plane, Cut> body, Vec3 up, Interval heights, double guess, double tolerance) {
        Bracket bracket = new Bracket(heights.min(), heights.max());
        double height = guess;
        for (int round = 0; ; round++) {
            Plane plane = new Plane(up, bracket.admit(height));
            Cut cut = body.apply(plane);
            double excess = cut.below().volume() - volume;
            bracket.narrow(plane.offset(), excess < 0);
            if (Math.abs(excess) <= tolerance * volume
                    || bracket.width() <= EXACT * heights.length()
                    || round == MOST_ROUNDS) {
                return new Level(plane, cut);
            }
            // Newton's steps can hop to and fro across a narrow neck, so a slow search halves the bracket in turn.
            height = round > 6 && round % 2 == 0
                    ? bracket.middle()
                    : plane.offset() - excess / cut.section().volume();
        }
    }

    /** The centre of a volume that differs from this level's by a thin layer. */
    Vec3 centroidOf(double volume) {
        Vec3 layer = cut.section().centroid().lerp(surfaceOf(volume), 0.5);
        return cut.below().centroid().lerp(layer, 1 - cut.below().volume() / volume);
    }

    /** The centre of the surface of such a volume. */
    Vec3 surfaceOf(double volume) {
        double area = cut.section().volume();
        return cut.section()
                .centroid()
                .plus(plane.normal(), area > 0 ? (volume - cut.below().volume()) / area : 0);
    }
}
