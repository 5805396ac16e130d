package org.bonjean.geometry.bezier;

import org.bonjean.geometry.nurbs.KnotVector;

/** The Bernstein basis, and the step to it from a B-spline's. */
final class Basis {
    private static final int HIGHEST_DEGREE = 400;
    private static final double[][] BINOMIALS = pascal();

    private Basis() {}

    static double[] binomials(int degree) {
        if (degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("a polynomial of degree " + degree + " is too high to work with");
        }
        return BINOMIALS[degree];
    }

    /** The value of each basis function at t. */
    static double[] values(int degree, double t) {
        double[] values = binomials(degree).clone();
        double rising = 1;
        double falling = 1;
        for (int i = 0; i <= degree; i++) {
            values[i] *= rising;
            values[degree - i] *= falling;
            rising *= t;
            falling *= 1 - t;
        }
        return values;
    }

    /** The Bézier coefficients of one span of a B-spline, from the degree + 1 coefficients that act on it. */
    static double[] ofSpan(KnotVector knots, int span, double[] acting) {
        int degree = knots.degree();
        double[] bezier = new double[degree + 1];
        for (int index = 0; index <= degree; index++) {
            double[] blossom = acting.clone();
            for (int level = 1; level <= degree; level++) {
                double t = knots.knot(level <= index ? span + 1 : span);
                for (int i = degree; i >= level; i--) {
                    double left = knots.knot(span - degree + i);
                    double share = (t - left) / (knots.knot(span + i + 1 - level) - left);
                    blossom[i] = share == 1 ? blossom[i] : blossom[i - 1] + share * (blossom[i] - blossom[i - 1]);
                }
            }
            bezier[index] = blossom[degree];
        }
        return bezier;
    }

    /** Halves a row of coefficients in place, leaving the upper half there and writing the lower to another array. */
    static void halve(double[] upper, double[] lower, int first, int stride, int degree) {
        for (int level = 0; level <= degree; level++) {
            lower[first + level * stride] = upper[first];
            for (int at = first; at < first + (degree - level) * stride; at += stride) {
                upper[at] = 0.5 * (upper[at] + upper[at + stride]);
            }
        }
    }

    private static double[][] pascal() {
        double[][] rows = new double[HIGHEST_DEGREE + 1][];
        for (int n = 0; n < rows.length; n++) {
            rows[n] = new double[n + 1];
            for (int k = 0; k <= n; k++) {
                rows[n][k] = k == 0 || k == n ? 1 : rows[n - 1][k - 1] + rows[n - 1][k];
            }
        }
        return rows;
    }
}
