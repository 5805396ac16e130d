package org.bonjean.geometry;

/** The numbers from {@code min} to {@code max}. */
public record Interval(double min, double max) {
    public double length() {
        return max - min;
    }

    /** The number that lies the given fraction of the way from min to max. */
    public double at(double fraction) {
        return fraction == 1 ? max : min + fraction * (max - min);
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
