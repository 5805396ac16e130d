package org.bonjean.geometry.solver;

/**
 * A shrinking range that holds a root, and keeps Newton's method from straying. Commons Math has no Newton search with
 * a bracket, and its other solvers would ignore a derivative that these callers get for nothing.
 */
public final class Bracket {
    private double low;
    private double high;

    public Bracket(double low, double high) {
        this.low = low;
        this.high = high;
    }

    /** Takes in what a trial has shown. */
    public void narrow(double trial, boolean rootIsAbove) {
        if (rootIsAbove) {
            low = trial;
        } else {
            high = trial;
        }
    }

    /** The next trial: the one proposed if it lies inside, and else the middle. */
    public double admit(double proposal) {
        return proposal > low && proposal < high ? proposal : middle();
    }

    public double middle() {
        return (low + high) / 2;
    }

    public double width() {
        return high - low;
    }

    double low() {
        return low;
    }
}
