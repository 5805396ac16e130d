package org.bonjean.hullform.plates;

import java.util.function.Predicate;
import org.bonjean.geometry.Vec3;

/** Finds where a test starts to fail on a straight line. */
final class Bisection {
    private static final int STEPS = 24;

    private Bisection() {}

    static Vec3 lastPassing(Vec3 passing, Vec3 failing, Predicate<Vec3> test) {
        Vec3 good = passing;
        Vec3 bad = failing;
        for (int i = 0; i < STEPS; i++) {
            Vec3 middle = good.lerp(bad, 0.5);
            if (test.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
