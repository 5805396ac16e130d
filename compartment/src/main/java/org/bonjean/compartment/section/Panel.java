package org.bonjean.compartment.section;

import java.util.List;

/**
 * A stretch of x between events, with three or five evenly spaced stations. Its weights are those of the trapezoidal
 * rule, halved and extrapolated once or twice.
 */
record Panel(double aft, double fore, boolean isFine) {
    private static final double[] ONCE = {1.0 / 6, 4.0 / 6, 1.0 / 6};
    private static final double[] TWICE = {7.0 / 90, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90};
    // These differences of the areas, times the length, cover a jump anywhere in the panel; smooth areas err far less.
    private static final double[] SECOND_DIFFERENCE = {1.0 / 3, -2.0 / 3, 1.0 / 3};
    private static final double[] FOURTH_DIFFERENCE = {1.0 / 6, -4.0 / 6, 1, -4.0 / 6, 1.0 / 6};

    /** Found by halving, so that a station which bisection has already cut is met exactly. */
    List<Double> places() {
        double middle = (aft + fore) / 2;
        return isFine
                ? List.of(aft, (aft + middle) / 2, middle, (middle + fore) / 2, fore)
                : List.of(aft, middle, fore);
    }

    double length() {
        return fore - aft;
    }

    double spacing() {
        return length() / (isFine ? 4 : 2);
    }

    double weight(int place) {
        return length() * (isFine ? TWICE : ONCE)[place];
    }

    /** The weight of a station in the estimate of the error. */
    double errorWeight(int place) {
        return length() * (isFine ? FOURTH_DIFFERENCE : SECOND_DIFFERENCE)[place];
    }

    List<Panel> refined() {
        double middle = (aft + fore) / 2;
        return isFine
                ? List.of(new Panel(aft, middle, true), new Panel(middle, fore, true))
                : List.of(new Panel(aft, fore, true));
    }
}
