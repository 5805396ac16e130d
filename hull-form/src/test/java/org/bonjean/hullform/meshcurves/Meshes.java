package org.bonjean.hullform.meshcurves;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DoubleList;

/** Builds loose triangles, as an STL file holds them. */
final class Meshes {
    private final DoubleList corners = new DoubleList();

    static List<Vec3> along(int divisions, DoubleFunction<Vec3> curve) {
        return IntStream.rangeClosed(0, divisions)
                .mapToObj(i -> curve.apply((double) i / divisions))
                .toList();
    }

    static List<Vec3> arc(double radius, double from, double to, int divisions) {
        Interval angles = new Interval(from, to);
        return along(divisions, t -> new Vec3(Math.cos(angles.at(t)), Math.sin(angles.at(t)), 0).times(radius));
    }

    Meshes triangle(Vec3 a, Vec3 b, Vec3 c) {
        List.of(a, b, c).forEach(corners::add);
        return this;
    }

    /** The two triangles of each quadrilateral face opposite ways. */
    Meshes wall(List<Vec3> foot, Vec3 rise) {
        for (int i = 1; i < foot.size(); i++) {
            triangle(foot.get(i - 1), foot.get(i), foot.get(i).plus(rise));
            triangle(foot.get(i - 1), foot.get(i - 1).plus(rise), foot.get(i).plus(rise));
        }
        return this;
    }

    Meshes fan(Vec3 centre, List<Vec3> rim) {
        for (int i = 1; i < rim.size(); i++) {
            triangle(centre, rim.get(i - 1), rim.get(i));
        }
        return this;
    }

    List<MeshCurve> curves() {
        return curvesOf(corners.toArray());
    }

    /** Moved, and rounded to single precision. */
    List<MeshCurve> curves(Transform placement) {
        return curvesOf(Arrays.stream(placement.apply(corners.toArray()))
                .map(x -> (float) x)
                .toArray());
    }

    private static List<MeshCurve> curvesOf(double[] points) {
        TriangleMesh mesh =
                new TriangleMesh(points, IntStream.range(0, points.length / 3).toArray());
        return MeshCurves.extract(mesh, CurveOptions.suiting(mesh), Monitor.SILENT);
    }
}
