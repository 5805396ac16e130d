package org.bonjean.geometry.bezier;

import java.util.Arrays;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.solver.Roots;
import org.bonjean.geometry.support.DoubleList;

/** A polynomial of one variable, from 0 to 1. */
public final class Bernstein {
    private static final int DEEPEST = 40;

    private final double[] coefficients;

    /** The array belongs to the polynomial from now on. */
    Bernstein(double... coefficients) {
        this.coefficients = coefficients;
    }

    int degree() {
        return coefficients.length - 1;
    }

    double coefficient(int index) {
        return coefficients[index];
    }

    public double at(double t) {
        double[] binomials = Basis.binomials(degree());
        double sum = coefficients[0];
        double power = 1;
        for (int i = 1; i < coefficients.length; i++) {
            power *= t;
            sum = sum * (1 - t) + binomials[i] * power * coefficients[i];
        }
        return sum;
    }

    /** This plus a multiple of a polynomial of the same degree. */
    public Bernstein plus(Bernstein other, double factor) {
        double[] sum = new double[coefficients.length];
        Arrays.setAll(sum, i -> coefficients[i] + factor * other.coefficients[i]);
        return new Bernstein(sum);
    }

    /** Where the quotient of this and a positive polynomial turns from rising to falling, or back. */
    public double[] turningPointsOver(Bernstein denominator) {
        Bernstein2 top = new Bernstein2(degree(), 0, coefficients);
        Bernstein2 bottom = new Bernstein2(denominator.degree(), 0, denominator.coefficients);
        return top.derivative(0)
                .times(bottom)
                .minus(top.times(bottom.derivative(0)))
                .where(1, 0)
                .roots();
    }

    /** Where the polynomial passes between positive and not positive, ascending. */
    public double[] roots() {
        DoubleList roots = new DoubleList();
        isolate(new Interval(0, 1), 0, roots);
        return roots.toArray();
    }

    /** The root in a range at whose ends the signs differ. */
    public double rootIn(Interval range) {
        return Roots.between(this::at, range.min(), range.max());
    }

    private void isolate(Interval range, int depth, DoubleList roots) {
        int changes = 0;
        for (int i = 1; i < coefficients.length; i++) {
            changes += (coefficients[i] > 0) == (coefficients[i - 1] > 0) ? 0 : 1;
        }
        if (changes > 1 && depth < DEEPEST) {
            double[] upper = coefficients.clone();
            double[] lower = new double[upper.length];
            Basis.halve(upper, lower, 0, 1, degree());
            new Bernstein(lower).isolate(new Interval(range.min(), range.at(0.5)), depth + 1, roots);
            new Bernstein(upper).isolate(new Interval(range.at(0.5), range.max()), depth + 1, roots);
        } else if (changes % 2 == 1) {
            roots.add(range.at(rootIn(new Interval(0, 1))));
        }
    }
}
