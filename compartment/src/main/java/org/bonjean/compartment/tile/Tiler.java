package org.bonjean.compartment.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Facets;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.SmoothParts;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.tessellate.FaceMesh;
import org.bonjean.geometry.tessellate.Tessellator;
import org.jspecify.annotations.Nullable;

/** Cuts sheets into tiles. */
public final class Tiler {
    private static final String STAGE = "Meshing faces";
    private static final int RANGE = 64;
    private static final int PROBES = 4;
    // A facet is a line if it is no wider than the rounding of a file of single precision, and a hundredth of its
    // length.
    private static final double LEAST_WIDTH_IN_WELDS = 4;
    private static final double NEEDLE_SHARE = 0.01;

    private Tiler() {}

    /** Points that show how far the model reaches. Control points would not: a face may be a small part of its surface. */
    public static List<Vec3> outline(SurfaceModel model, Monitor monitor) {
        // Few faces need many probes each; many faces outline the model by their corners.
        int probes = model.sheets().size() > 200 ? 1 : PROBES;
        List<Vec3> points = new ArrayList<>();
        Parallel.mapRanges(
                        model.sheets().size(),
                        RANGE,
                        STAGE,
                        monitor.muted(),
                        (from, to) -> outline(model.sheets().subList(from, to), probes))
                .forEach(points::addAll);
        return points;
    }

    private static List<Vec3> outline(List<Sheet> sheets, int probes) {
        List<Vec3> points = new ArrayList<>();
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        for (Sheet sheet : sheets) {
            if (sheet instanceof Facets facets) {
                for (int i = 0; i < facets.mesh().pointCount(); i++) {
                    points.add(facets.mesh().point(i));
                }
            } else if (sheet instanceof Face face) {
                for (Vec3 uv : probes(face, probes)) {
                    points.add(evaluator.at(face.surface(), uv.x(), uv.y()).point());
                }
            }
        }
        return points;
    }

    private static List<Vec3> probes(Face face, int steps) {
        List<Vec3> probes = new ArrayList<>();
        Loop outer = face.outer();
        if (outer != null) {
            for (NurbsCurve edge : outer.edges()) {
                for (int i = 0; i < 2 * steps; i++) {
                    probes.add(edge.point(edge.domain().at(0.5 * i / steps)));
                }
            }
            return probes;
        }
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; j <= steps; j++) {
                probes.add(new Vec3(
                        face.surface().uKnots().domain().at((double) i / steps),
                        face.surface().vKnots().domain().at((double) j / steps),
                        0));
            }
        }
        return probes;
    }

    public static TileMesh tile(SurfaceModel model, Tolerances tolerances, Monitor monitor) {
        int[] numbers = new int[model.sheets().size()];
        for (int i = 0; i < numbers.length; i++) {
            boolean sameFile = i > 0
                    && model.sheets()
                            .get(i)
                            .label()
                            .file()
                            .equals(model.sheets().get(i - 1).label().file());
            numbers[i] = sameFile ? numbers[i - 1] + 1 : 1;
        }
        TileMesh mesh = TileMesh.empty();
        mesh.addAll(Parallel.map(model.sheets().size(), STAGE, monitor, index -> {
            Sheet sheet = model.sheets().get(index);
            Source source = new Source(Source.Origin.MODEL, index, sheet.label(), numbers[index]);
            return sheet instanceof Face face
                    ? tile(face, source, tolerances)
                    : tile(((Facets) sheet).mesh(), source, tolerances);
        }));
        return mesh;
    }

    public static TileMesh tile(Face face, Source source, Tolerances tolerances) {
        FaceMesh faceMesh = Tessellator.tessellate(face, tolerances.chord());
        TriangleMesh triangles = faceMesh.mesh();
        if (hasNoWidth(faceMesh, tolerances)) {
            return TileMesh.empty();
        }
        TileMesh mesh = withPointsOf(triangles);
        SmoothParts parts = new SmoothParts(face.surface());
        Map<Integer, Patch> patches = new HashMap<>();
        boolean[] poles = poles(faceMesh, tolerances);
        for (int t = 0; t < triangles.triangleCount(); t++) {
            int[] corners = Arrays.copyOfRange(triangles.triangles(), 3 * t, 3 * t + 3);
            Vec3[] parameters = new Vec3[3];
            @Nullable Vec3[] bulges = Tile.NO_BULGES;
            for (int k = 0; k < 3; k++) {
                int point = corners[k];
                int next = corners[(k + 1) % 3];
                parameters[k] = new Vec3(faceMesh.uv()[2 * point], faceMesh.uv()[2 * point + 1], 0);
                if (faceMesh.borderNext()[point] == next) {
                    bulges = bulges.clone();
                    bulges[k] = bulge(
                            new Segment(triangles.point(point), triangles.point(next)),
                            Vec3.at(faceMesh.borderMiddles(), point));
                }
            }
            Vec3 centre = new Triangle(parameters[0], parameters[1], parameters[2]).centroid();
            Patch patch = patches.computeIfAbsent(
                    parts.indexAt(centre.x(), centre.y()), part -> Patch.of(parts.part(part), source, tolerances));
            mesh.tiles.add(new Tile(
                    corners,
                    parameters,
                    bulges,
                    patch,
                    Tile.Role.PLATE,
                    poles[corners[0]] || poles[corners[1]] || poles[corners[2]]));
        }
        return mesh;
    }

    /** A face that has collapsed to a line bounds nothing, and its tiles would point every way. */
    private static boolean hasNoWidth(FaceMesh face, Tolerances tolerances) {
        TriangleMesh mesh = face.mesh();
        double area = 0;
        double perimeter = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            area += mesh.vectorArea(triangle).length();
        }
        for (int point = 0; point < mesh.pointCount(); point++) {
            int next = face.borderNext()[point];
            perimeter += next < 0 ? 0 : mesh.point(point).distance(mesh.point(next));
        }
        return 2 * area < tolerances.reportable() * perimeter;
    }

    /** Square to the chord and scaled to its middle, however unevenly the border's own parameter runs. */
    private static Vec3 bulge(Segment chord, Vec3 onBorder) {
        double t = chord.fractionNearest(onBorder);
        return t > 0.05 && t < 0.95 ? onBorder.minus(chord.at(t)).times(1 / (4 * t * (1 - t))) : Vec3.ZERO;
    }

    private static boolean[] poles(FaceMesh faceMesh, Tolerances tolerances) {
        boolean[] poles = new boolean[faceMesh.borderNext().length];
        for (int point = 0; point < poles.length; point++) {
            int next = faceMesh.borderNext()[point];
            if (next >= 0
                    && faceMesh.mesh().point(point).distance(faceMesh.mesh().point(next)) < tolerances.reportable()) {
                poles[point] = true;
                poles[next] = true;
            }
        }
        return poles;
    }

    private static TileMesh tile(TriangleMesh facets, Source source, Tolerances tolerances) {
        TileMesh mesh = withPointsOf(facets);
        int[] corners = facets.triangles();
        for (int t = 0; t < facets.triangleCount(); t++) {
            // Three points in line have no plane. Their neighbours are joined across the slit that they leave.
            if (Triangle.of(facets, t).width() < LEAST_WIDTH_IN_WELDS * tolerances.weld()
                    && isNeedle(Triangle.of(facets, t))) {
                continue;
            }
            Patch patch = Patch.facet(Plane.through(facets.corner(t, 0), facets.vectorArea(t)), source);
            mesh.tiles.add(Tile.plain(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2], patch, Tile.Role.PLATE));
        }
        return mesh;
    }

    private static boolean isNeedle(Triangle triangle) {
        return triangle.width()
                <= NEEDLE_SHARE
                        * Math.max(
                                triangle.a().distance(triangle.b()),
                                triangle.a().distance(triangle.c()));
    }

    private static TileMesh withPointsOf(TriangleMesh triangles) {
        TileMesh mesh = TileMesh.empty();
        for (int point = 0; point < triangles.pointCount(); point++) {
            mesh.add(triangles.point(point));
        }
        return mesh;
    }
}
