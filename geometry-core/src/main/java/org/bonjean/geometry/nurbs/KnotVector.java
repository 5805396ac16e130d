package org.bonjean.geometry.nurbs;

import java.util.Arrays;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.support.DoubleList;

/** The degree and knots of a B-spline basis, which need not be clamped. */
public final class KnotVector {
    private final int degree;
    private final double[] knots;

    /** Throws an {@link IllegalArgumentException} that names the fault if the knots make no basis. */
    public KnotVector(int degree, double... knots) {
        if (degree < 1 || knots.length < 2 * degree + 2) {
            throw new IllegalArgumentException(knots.length + " knots do not suit degree " + degree);
        }
        for (int i = 0; i < knots.length; i++) {
            if (!Double.isFinite(knots[i]) || (i > 0 && knots[i] < knots[i - 1])) {
                throw new IllegalArgumentException("the knots must ascend, but knot " + (i + 1) + " is " + knots[i]);
            }
        }
        if (knots[degree] == knots[knots.length - degree - 1]) {
            throw new IllegalArgumentException("the knots span no range");
        }
        this.degree = degree;
        this.knots = knots;
    }

    /** A single span from 0 to 1. */
    public static KnotVector bezier(int degree) {
        double[] knots = new double[2 * degree + 2];
        Arrays.fill(knots, degree + 1, knots.length, 1);
        return new KnotVector(degree, knots);
    }

    public int degree() {
        return degree;
    }

    /** The number of basis functions, and so of control points. */
    public int count() {
        return knots.length - degree - 1;
    }

    public double knot(int index) {
        return knots[index];
    }

    public double[] toArray() {
        return knots.clone();
    }

    public Interval domain() {
        return new Interval(knots[degree], knots[count()]);
    }

    /** The distinct knots of the domain, its ends included. */
    public double[] breaks() {
        DoubleList breaks = new DoubleList();
        for (int i = degree; i <= count(); i++) {
            if (i == degree || knots[i] > knots[i - 1]) {
                breaks.add(knots[i]);
            }
        }
        return breaks.toArray();
    }

    /** The index of the knot that starts the span of t. Outside the domain this is the nearest span. */
    public int span(double t) {
        int low = degree;
        int high = count() - 1;
        while (knots[low] == knots[low + 1]) {
            low++;
        }
        while (knots[high] == knots[high + 1]) {
            high--;
        }
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (t >= knots[middle]) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Writes the values and first derivatives at t of the degree + 1 functions that are not zero on a span. */
    void basis(int span, double t, double[] values, double[] slopes) {
        values[0] = 1;
        for (int j = 1; j <= degree; j++) {
            double carried = 0;
            double previous = 0;
            for (int r = 0; r < j; r++) {
                double right = knots[span + r + 1];
                double left = knots[span + r + 1 - j];
                double share = values[r] / (right - left);
                values[r] = carried + (right - t) * share;
                carried = (t - left) * share;
                slopes[r] = j * (previous - share);
                previous = share;
            }
            values[j] = carried;
            slopes[j] = j * previous;
        }
    }
}
