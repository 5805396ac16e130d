package org.bonjean.polygons;

import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.exchange.LostSurface;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.polygon.EarClipper;
import org.bonjean.geometry.support.DoubleList;

/** Gathers polygons as triangles that share their points. */
final class PolygonMesh {
    private final DoubleList corners = new DoubleList();

    /** The polygon need not be convex. One of fewer than three corners adds nothing. */
    void add(List<Vec3> polygon) {
        if (polygon.size() == 3) {
            polygon.forEach(corners::add);
        } else if (polygon.size() > 3) {
            for (int corner : triangulate(polygon)) {
                corners.add(polygon.get(corner));
            }
        }
    }

    int triangleCount() {
        return corners.size() / 9;
    }

    static LostSurface lost(int line, String kind) {
        return new LostSurface("", "the " + kind + " at line " + line, "only polygons are read; export it as a mesh");
    }

    TriangleMesh mesh() {
        return PointWelder.weld(
                new TriangleMesh(
                        corners.toArray(),
                        IntStream.range(0, corners.size() / 3).toArray()),
                0);
    }

    private static int[] triangulate(List<Vec3> polygon) {
        Vec3 first = polygon.get(0);
        Vec3 normal = Vec3.ZERO;
        for (int i = 2; i < polygon.size(); i++) {
            normal = normal.plus(
                    polygon.get(i - 1).minus(first).cross(polygon.get(i).minus(first)));
        }
        Vec3 xAxis = normal.perpendicular();
        Vec3 yAxis = normal.unit().cross(xAxis);
        DoubleList xy = new DoubleList();
        polygon.forEach(point ->
                xy.add(point.minus(first).dot(xAxis), point.minus(first).dot(yAxis)));
        return EarClipper.triangulate(
                xy.toArray(), List.of(IntStream.range(0, polygon.size()).toArray()));
    }
}
