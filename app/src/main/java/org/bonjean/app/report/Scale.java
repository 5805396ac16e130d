package org.bonjean.app.report;

import java.util.List;
import org.bonjean.app.naval.Series;
import org.bonjean.geometry.Interval;

/** Maps a range of values to the pixels from {@code start} to {@code end}. */
record Scale(Interval values, double start, double end) {
    double pixel(double value) {
        return start + (value - values.min()) / values.length() * (end - start);
    }

    /** Round values, at least so many pixels apart. */
    List<Double> ticks(double apart) {
        double step = Series.roundStep(2.5 * apart * values.length() / Math.abs(end - start), 1);
        return Series.multiples(new Interval(values.min() - 0.01 * step, values.max() + 0.01 * step), step);
    }
}
