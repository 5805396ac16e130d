package org.bonjean.compartment.tile;

/** Times for the log. */
public final class Elapsed {
    private Elapsed() {}

    /** Since a reading of {@link System#nanoTime}. */
    public static long millis(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
