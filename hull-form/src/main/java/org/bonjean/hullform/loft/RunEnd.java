package org.bonjean.hullform.loft;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * How a section or waterline ends beyond its last offset, which the table does not say.
 *
 * @param share how far towards the next, empty cell the hull reaches the centre plane; 1 is at that cell
 * @param round whether it arrives square to the centre plane
 */
record RunEnd(double share, boolean round) {
    private static final double NEAREST = 0.05;
    private static final double SNAP = 0.85;

    /** The distances run inwards from the last offset, which is at 0; the empty cell is at minus the gap. */
    static RunEnd beyond(double[] distances, double[] breadths, double gap) {
        if (breadths.length < 2) {
            return new RunEnd(0.5, true);
        }
        if (Math.abs(breadths[0] - (breadths[1] - breadths[0]) * gap / distances[1]) < 0.02 * breadths[0]) {
            // A straight run to the empty cell, whatever chine lies beyond it.
            return new RunEnd(1, false);
        }
        double sharp = root(distances, breadths, gap);
        if (sharp <= 1.15 && (sharp >= SNAP || !isFlaring(distances, breadths))) {
            return new RunEnd(snapped(sharp), false);
        }
        // Near a round end it is the square of the breadth that is linear.
        double[] squares = Arrays.stream(breadths).map(y -> y * y).toArray();
        return new RunEnd(snapped(root(distances, squares, gap)), true);
    }

    /** Whether a section leaves the edge of the flat of bottom level, as a round bilge does, or at a chine. */
    static boolean isRoundBilge(double[] heights, double[] breadths) {
        int count = breadths.length;
        if (count < 3 || breadths[1] <= breadths[0]) {
            return false;
        }
        double expected =
                extrapolated(Arrays.copyOfRange(heights, 1, count), Arrays.copyOfRange(breadths, 1, count), heights[0]);
        return expected - breadths[0] > (count > 3 ? 0.15 : 0.35) * (breadths[1] - breadths[0]);
    }

    /** Whether the curve runs more athwartships than along its grid line here, as under a counter. */
    private static boolean isFlaring(double[] distances, double[] breadths) {
        return breadths[1] - breadths[0] > 1.5 * distances[1];
    }

    private static double snapped(double share) {
        return share > SNAP ? 1 : Math.max(NEAREST, share);
    }

    private static double root(double[] distances, double[] values, double gap) {
        double previous = values[0];
        for (int step = 1; step <= 120; step++) {
            // A hollow curve is continued straight, or it might never arrive.
            double at = -gap * step / 100;
            double straight = values[0] + (values[1] - values[0]) * at / distances[1];
            double curved = extrapolated(distances, values, at);
            double value = values[1] > values[0] ? Math.min(straight, curved) : curved;
            if (value <= 0) {
                return (step - value / (value - previous)) / 100;
            }
            previous = value;
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double extrapolated(double[] x, double[] y, double at) {
        int count = Math.min(3, x.length);
        return PolynomialFunctionLagrangeForm.evaluate(Arrays.copyOf(x, count), Arrays.copyOf(y, count), at);
    }
}
