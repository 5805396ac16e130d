package org.bonjean.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.hullform.meshcurves.CurveOptions;
import org.bonjean.hullform.meshcurves.MeshCurve;
import org.bonjean.hullform.meshcurves.MeshCurves;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From loose triangles to splines, on Kwon's 30,144 triangles and on a million. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class MeshCurvesBenchmark {
    private static final int DIVISIONS = 24;
    private static final int WALL_ROWS = 3;
    private static final int TRIANGLES_PER_DRUM = 2 * DIVISIONS * (WALL_ROWS + 1);
    private static final int DRUMS_PER_ROW = 70;

    @Param({"30144", "1000128"})
    public int triangles;

    private TriangleMesh mesh = new TriangleMesh(new double[0], new int[0]);

    /** Closed drums. The top of each has other nodes than its wall, so half of the curves must be merged. */
    @Setup
    public void buildDrums() {
        DoubleList corners = new DoubleList();
        for (int drum = 0; drum < triangles / TRIANGLES_PER_DRUM; drum++) {
            addDrum(new Vec3(drum % DRUMS_PER_ROW, drum / DRUMS_PER_ROW, 0).times(3), corners);
        }
        mesh = new TriangleMesh(
                corners.toArray(), IntStream.range(0, 3 * triangles).toArray());
        int curves = extract().size();
        if (curves != 2 * triangles / TRIANGLES_PER_DRUM) {
            throw new IllegalStateException("each drum has two curves, but " + curves + " were found in all");
        }
    }

    @Benchmark
    public List<MeshCurve> extract() {
        return MeshCurves.extract(mesh, CurveOptions.suiting(mesh), Monitor.SILENT);
    }

    private static void addDrum(Vec3 foot, DoubleList corners) {
        Vec3 top = foot.plus(Vec3.Z, WALL_ROWS);
        for (int i = 0; i < DIVISIONS; i++) {
            List.of(foot, rim(foot, i + 1), rim(foot, i)).forEach(corners::add);
            List.of(top, rim(top, i + 0.3), rim(top, i + 1.3)).forEach(corners::add);
            for (int row = 0; row < WALL_ROWS; row++) {
                Vec3 a = rim(foot.plus(Vec3.Z, row), i);
                Vec3 b = rim(foot.plus(Vec3.Z, row), i + 1);
                List.of(a, b, b.plus(Vec3.Z), a, b.plus(Vec3.Z), a.plus(Vec3.Z)).forEach(corners::add);
            }
        }
    }

    private static Vec3 rim(Vec3 centre, double division) {
        double angle = 2 * Math.PI * division / DIVISIONS;
        return centre.plus(new Vec3(Math.cos(angle), Math.sin(angle), 0));
    }
}
