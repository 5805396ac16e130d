package org.bonjean.geometry.tessellate;

/** Says how finely a curve must be cut for its chords to follow it. */
record ChordRule(double tolerance) {
    // Small shapes are also held to an angle, so that they keep their form, down to a fraction of the tolerance.
    private static final double LARGEST_TURN = 0.3;
    private static final double FINEST_SHARE = 1.0 / 12;

    /** The number of parts, not rounded, for a stretch that strays so far from its chord. */
    double parts(double deviation, double chord) {
        double byTolerance = Math.sqrt(deviation / tolerance);
        double byAngle = 8 * deviation / (LARGEST_TURN * chord + Double.MIN_NORMAL);
        return Math.max(byTolerance, Math.min(byAngle, byTolerance / Math.sqrt(FINEST_SHARE)));
    }
}
