package org.bonjean.app.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.bonjean.geometry.Monitor;

/** One line that is drawn over and over during long work. */
final class ProgressBar implements Monitor {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long FRAME_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean enabled;
    private final LongSupplier clock;
    private long nextFrame;
    private int drawnLength;

    ProgressBar(PrintWriter err, boolean enabled, LongSupplier clock) {
        this.err = err;
        this.enabled = enabled;
        this.clock = clock;
        this.nextFrame = clock.getAsLong() + QUIET_NANOS;
    }

    @Override
    public synchronized void progress(String stage, double fraction) {
        if (!enabled || clock.getAsLong() < nextFrame) {
            return;
        }
        nextFrame = clock.getAsLong() + FRAME_NANOS;
        double done = Math.max(0, Math.min(1, fraction));
        int filled = (int) (done * WIDTH);
        String line = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + (int) (100 * done) + "% " + stage;
        err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        err.flush();
        drawnLength = line.length();
    }

    synchronized void erase() {
        if (drawnLength > 0) {
            err.print("\r" + " ".repeat(drawnLength) + "\r");
            err.flush();
            drawnLength = 0;
        }
    }
}
