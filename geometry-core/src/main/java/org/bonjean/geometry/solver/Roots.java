package org.bonjean.geometry.solver;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.bonjean.geometry.Vec3;

/** Finds where a function of one variable changes sign, without its derivative. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-15;
    // Brent's method falls back on bisection, so it never comes near this.
    private static final int MOST_EVALUATIONS = 10_000;

    private Roots() {}

    /** The root between two ascending arguments. If rounding has left both on one side, the one that is nearer. */
    public static double between(DoubleUnaryOperator function, double from, double to) {
        double first = function.applyAsDouble(from);
        double last = function.applyAsDouble(to);
        if (!(from < to && Math.signum(first) * Math.signum(last) < 0)) {
            return Math.abs(first) < Math.abs(last) ? from : to;
        }
        // The solver compares signs by a product, which must not underflow.
        double scale = Math.max(Math.abs(first), Math.abs(last));
        return new BrentSolver(RELATIVE_ACCURACY, RELATIVE_ACCURACY * (to - from), 0)
                .solve(MOST_EVALUATIONS, t -> function.applyAsDouble(t) / scale, from, to);
    }

    /** Where a test that holds at the lower argument stops holding, on the side where it still holds. */
    public static double lastPassing(DoublePredicate test, double from, double to, double tolerance) {
        Bracket bracket = new Bracket(from, to);
        while (bracket.width() > tolerance) {
            bracket.narrow(bracket.middle(), test.test(bracket.middle()));
        }
        return bracket.low();
    }

    /** The same on a straight line, to a ten-millionth of its length. */
    public static Vec3 lastPassing(Predicate<Vec3> test, Vec3 passing, Vec3 failing) {
        return passing.lerp(failing, lastPassing(t -> test.test(passing.lerp(failing, t)), 0, 1, 1e-7));
    }
}
