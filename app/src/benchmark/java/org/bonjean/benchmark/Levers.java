package org.bonjean.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bonjean.compartment.HealOptions;
import org.bonjean.compartment.HealedModel;
import org.bonjean.compartment.naval.CrossCurves;
import org.bonjean.compartment.naval.Hull;
import org.bonjean.formats.ModelFiles;
import org.bonjean.geometry.Monitor;

/** Times one point of the cross curves, with free trim, in a warm JVM. */
public final class Levers {
    private static final int ROUNDS = 20;
    private static final List<Double> HEELS = List.of(5.0, 10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 75.0);

    private Levers() {}

    public static void main(String[] arguments) throws IOException {
        HealedModel model =
                HealedModel.of(ModelFiles.read(Path.of(arguments[0])).model(), HealOptions.DEFAULT, Monitor.SILENT);
        CrossCurves curves = new CrossCurves(Hull.of(model.analyse(List.of(), Monitor.SILENT)));
        double most = curves.largestVolume();
        List<Double> volumes = List.of(0.15 * most, 0.3 * most, 0.45 * most, 0.6 * most);
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long start = busyNanos();
            sum = curves.levers(volumes, HEELS, 0, Monitor.SILENT).stream()
                    .mapToDouble(CrossCurves.Lever::kn)
                    .sum();
            least = Math.min(least, (double) (busyNanos() - start) / (volumes.size() * HEELS.size()));
        }
        System.out.printf(
                Locale.ROOT, "a KN point takes %.2f ms of CPU; the levers add up to %.7f m%n", least / 1e6, sum);
    }

    /** Of all Java threads, and so without the compiler and the collector. */
    private static long busyNanos() {
        long total = 0;
        for (long thread : ManagementFactory.getThreadMXBean().getAllThreadIds()) {
            total += Math.max(0, ManagementFactory.getThreadMXBean().getThreadCpuTime(thread));
        }
        return total;
    }
}
