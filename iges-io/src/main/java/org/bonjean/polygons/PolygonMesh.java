package org.bonjean.polygons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bonjean.exchange.LostSurface;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Facets;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.polygon.EarClipper;
import org.bonjean.geometry.support.DoubleList;

/** Gathers polygons as triangles that share their points, in one mesh for each named body. */
final class PolygonMesh {
    private final Map<String, PointWelder> bodies = new LinkedHashMap<>();
    private final double[] corners = new double[9];
    private int triangleCount;

    /** The polygon need not be convex. One of fewer than three corners adds nothing. */
    void add(String body, List<Vec3> polygon) {
        int[] triangles = polygon.size() > 3 ? triangulate(polygon) : new int[] {0, 1, 2};
        for (int i = 0; polygon.size() >= 3 && i < triangles.length; i++) {
            polygon.get(triangles[i]).store(corners, i % 3);
            if (i % 3 == 2) {
                add(body, corners);
            }
        }
    }

    /** Adds the triangle of nine coordinates. */
    void add(String body, double[] triangle) {
        PointWelder welder = bodies.get(body);
        if (welder == null) {
            welder = PointWelder.exact();
            bodies.put(body, welder);
        }
        welder.add(triangle);
        triangleCount++;
    }

    int triangleCount() {
        return triangleCount;
    }

    static LostSurface lost(int line, String kind) {
        return new LostSurface("", "the " + kind + " at line " + line, "only polygons are read; export it as a mesh");
    }

    List<Facets> bodies() {
        List<Facets> sheets = new ArrayList<>();
        for (Map.Entry<String, PointWelder> body : bodies.entrySet()) {
            TriangleMesh mesh = body.getValue().mesh();
            if (mesh.triangleCount() > 0) {
                sheets.add(new Facets(mesh, Label.named("").withBody(body.getKey())));
            }
        }
        return sheets;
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
