package org.bonjean.hullform.plates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.solver.Roots;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.tessellate.FaceMesh;

/** Cuts the triangles of a plate along the borders of its regions. */
final class RegionMesher {
    private static final int DEEPEST = 24;
    private static final double UNSEEN_SHARE = 1e-5;

    private final Plate plate;
    private final double step;
    private final PatchGrid grid;
    private final Map<Integer, CurvaturePatch> patches = new HashMap<>();
    private final Map<Region, DoubleList> corners = new EnumMap<>(Region.class);

    private record Corner(Vec3 uv, Vec3 point, double curvature) {}

    private record Split(List<Corner> passing, List<Corner> failing) {}

    RegionMesher(Plate plate, double step) {
        if (!(step > 0)) {
            throw new IllegalArgumentException("the step must be above zero");
        }
        this.plate = plate;
        this.step = step;
        grid = new PatchGrid(plate.face());
    }

    /** Regions without triangles are left out. */
    Map<Region, TriangleMesh> mesh(FaceMesh face) {
        for (Region region : Region.values()) {
            if (plate.areas().distance(RegionAreas.of(region, plate.areas().total()))
                    <= UNSEEN_SHARE * plate.areas().total()) {
                return Map.of(region, face.mesh());
            }
        }
        Corner[] points = new Corner[face.mesh().pointCount()];
        Arrays.setAll(points, i -> corner(new Vec3(face.uv()[2 * i], face.uv()[2 * i + 1], 0)));
        int[] triangles = face.mesh().triangles();
        for (int i = 0; i < triangles.length; i += 3) {
            refine(points[triangles[i]], points[triangles[i + 1]], points[triangles[i + 2]], 0);
        }
        Map<Region, TriangleMesh> meshes = new EnumMap<>(Region.class);
        corners.forEach((region, list) -> meshes.put(
                region,
                PointWelder.weld(
                        new TriangleMesh(
                                list.toArray(),
                                IntStream.range(0, list.size() / 3).toArray()),
                        0)));
        return meshes;
    }

    /** Halves the longest side. Whether a side is halved depends on it alone, so neighbours leave no crack. */
    private void refine(Corner a, Corner b, Corner c, int depth) {
        double ab = a.point.distance(b.point);
        if (ab < b.point.distance(c.point) || ab < c.point.distance(a.point)) {
            refine(b, c, a, depth);
        } else if (ab > step && depth < DEEPEST) {
            Corner middle = corner(a.uv.lerp(b.uv, 0.5));
            refine(a, middle, c, depth + 1);
            refine(middle, b, c, depth + 1);
        } else {
            Split convex = split(List.of(a, b, c), curvature -> curvature > plate.threshold());
            Split saddle = split(convex.failing, curvature -> curvature < -plate.threshold());
            add(Region.CONVEX, convex.passing);
            add(Region.SADDLE, saddle.passing);
            add(Region.DEVELOPABLE, saddle.failing);
        }
    }

    private Split split(List<Corner> polygon, DoublePredicate test) {
        Split split = new Split(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < polygon.size(); i++) {
            Corner from = polygon.get(i);
            Corner to = polygon.get((i + 1) % polygon.size());
            boolean passes = test.test(from.curvature);
            (passes ? split.passing : split.failing).add(from);
            if (passes != test.test(to.curvature)) {
                Corner border = corner(Roots.lastPassing(
                        uv -> test.test(curvature(uv)), (passes ? from : to).uv, (passes ? to : from).uv));
                split.passing.add(border);
                split.failing.add(border);
            }
        }
        return split;
    }

    private void add(Region region, List<Corner> polygon) {
        for (int i = 2; i < polygon.size(); i++) {
            DoubleList list = corners.computeIfAbsent(region, unused -> new DoubleList());
            list.add(polygon.get(0).point);
            list.add(polygon.get(i - 1).point);
            list.add(polygon.get(i).point);
        }
    }

    private Corner corner(Vec3 uv) {
        return new Corner(uv, grid.surface().point(uv.x(), uv.y()), curvature(uv));
    }

    private double curvature(Vec3 uv) {
        return patches.computeIfAbsent(grid.indexAt(uv), grid::patch).curvatureAt(uv);
    }
}
