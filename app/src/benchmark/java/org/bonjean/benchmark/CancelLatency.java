package org.bonjean.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.bonjean.compartment.HealOptions;
import org.bonjean.compartment.HealedModel;
import org.bonjean.formats.ModelFiles;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;

/** Cancels the analysis of a file at twenty moments, and prints the longest wait for it to stop. */
public final class CancelLatency {
    private static final int MOMENTS = 20;

    private CancelLatency() {}

    public static void main(String[] arguments) throws IOException {
        SurfaceModel model = ModelFiles.read(Path.of(arguments[0])).model();
        long whole = run(model, Long.MAX_VALUE / 2);
        long longest = 0;
        for (int moment = 0; moment < MOMENTS; moment++) {
            long delay = whole / 2 * moment / MOMENTS;
            longest = Math.max(longest, run(model, delay) - delay);
        }
        System.out.println(
                "longest wait " + longest / 1_000_000 + " ms, of an analysis of " + whole / 1_000_000 + " ms");
    }

    private static long run(SurfaceModel model, long delay) {
        long start = System.nanoTime();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return System.nanoTime() - start > delay;
            }
        };
        try {
            HealedModel.of(model, HealOptions.DEFAULT, impatient).analyse(List.of(), 1e-5, impatient);
        } catch (CancellationException expected) {
            return System.nanoTime() - start;
        }
        return System.nanoTime() - start;
    }
}
