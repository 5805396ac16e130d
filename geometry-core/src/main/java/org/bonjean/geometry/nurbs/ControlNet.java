package org.bonjean.geometry.nurbs;

import java.util.Arrays;

/** The checks that curves and surfaces share. */
final class ControlNet {
    private ControlNet() {}

    static void check(int count, double[] points, double[] weights) {
        if (points.length != 3 * count || weights.length != count) {
            throw new IllegalArgumentException("the knots call for " + count + " control points and weights");
        }
        for (int i = 0; i < count; i++) {
            if (!(weights[i] > 0) || !Double.isFinite(weights[i])) {
                throw new IllegalArgumentException(
                        "weight " + (i + 1) + " is " + weights[i] + ", but must be positive");
            }
            if (!Double.isFinite(points[3 * i] + points[3 * i + 1] + points[3 * i + 2])) {
                throw new IllegalArgumentException("control point " + (i + 1) + " is not finite");
            }
        }
    }

    static double[] unitWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return weights;
    }
}
