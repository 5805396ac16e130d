package org.bonjean.compartment.naval;

import java.util.function.Function;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Cut;
import org.bonjean.geometry.solver.Bracket;

/** A liquid's surface, and what it cuts off. */
record Level(Plane plane, Cut cut) {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_ROUNDS = 80;

    /** The level between two heights that has a volume below it, by Newton's method inside a shrinking bracket. */
    static Level holding(double volume, Function<Plane, Cut> body, Vec3 up, Interval heights, double guess) {
        Bracket bracket = new Bracket(heights.min(), heights.max());
        double height = guess;
        for (int round = 0; ; round++) {
            Plane plane = new Plane(up, bracket.admit(height));
            Cut cut = body.apply(plane);
            double excess = cut.below().volume() - volume;
            bracket.narrow(plane.offset(), excess < 0);
            if (Math.abs(excess) <= TOLERANCE * volume
                    || bracket.width() <= TOLERANCE * heights.length()
                    || round == MOST_ROUNDS) {
                return new Level(plane, cut);
            }
            // Newton's steps can hop to and fro across a narrow neck, so a slow search halves the bracket in turn.
            height = round > 6 && round % 2 == 0
                    ? bracket.middle()
                    : plane.offset() - excess / cut.section().volume();
        }
    }
}
