package org.bonjean.hullform.plates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.tessellate.Tessellator;

/**
 * A face with the areas of its curvature regions.
 *
 * @param threshold the largest Gaussian curvature of either sign that counts as developable, in 1/m²
 */
public record Plate(Face face, double threshold, RegionAreas areas) {
    private static final double SHIP_RADIUS = 1e4;
    private static final double RADIUS_PER_SIZE = 1e3;
    private static final double FLAT_SHARE = 1e-6;
    // A smaller developable share is only the hairline between convex and saddle, and is divided between them.
    private static final double BORDER_SHARE = 1e-4;
    private static final double BORDER_NARROWING = 1e-6;

    static Plate of(Face face, double threshold, Monitor monitor) {
        if (!(threshold > 0) || !Double.isFinite(threshold)) {
            throw new IllegalArgumentException("the threshold for developable must be above zero");
        }
        PatchGrid grid = new PatchGrid(face);
        RegionAreas areas = measure(grid, threshold, monitor);
        if (areas.developable() > 0 && areas.developable() < BORDER_SHARE * areas.total()) {
            areas = measure(grid, BORDER_NARROWING * threshold, monitor);
        }
        return new Plate(face, threshold, areas);
    }

    private static RegionAreas measure(PatchGrid grid, double threshold, Monitor monitor) {
        IntFunction<RegionAreas> onPatch = i -> grid.isUsed(i)
                ? new AreaIntegrator(grid.patch(i), grid.trim(), threshold).integrate()
                : RegionAreas.NONE;
        return Parallel.map(grid.count(), "", quiet(monitor), onPatch).stream()
                .reduce(RegionAreas.NONE, RegionAreas::plus);
    }

    /** The faces as plates, in the same order. */
    public static List<Plate> of(List<Face> faces, double threshold, Monitor monitor) {
        return Parallel.map(faces.size(), "Measuring plates", monitor, i -> of(faces.get(i), threshold, monitor));
    }

    /** The curvature of a sphere of radius 10 km, or of a thousand times the model's size if that is less. */
    public static double defaultThreshold(List<Face> faces) {
        double size = size(faces);
        double radius = size > 0 ? Math.min(SHIP_RADIUS, RADIUS_PER_SIZE * size) : SHIP_RADIUS;
        return 1 / (radius * radius);
    }

    /** The diagonal of the box around the faces' control points. */
    public static double size(List<Face> faces) {
        return faces.stream()
                .map(face -> face.surface().controlBox())
                .reduce(Box.EMPTY, Box::union)
                .diagonal();
    }

    public PlateClass plateClass() {
        return PlateClass.of(areas);
    }

    /** How the plate is formed, in words: "none" for a flat one. */
    public String forming() {
        return plateClass() == PlateClass.DEVELOPABLE && isFlat()
                ? "none"
                : plateClass().forming();
    }

    /**
     * The lines on which Gaussian curvature equals a level, or jumps over it at a knot. A closed line repeats its first
     * point at the end.
     *
     * @param step about the longest distance between two points of a line, in metres
     */
    public List<List<Vec3>> isocurvature(double level, double step) {
        return new ContourTracer(new PatchGrid(face), level, threshold, step).trace();
    }

    /**
     * The triangles of each region, for drawing. Their normals follow the surface's.
     *
     * @param step about the longest side of a triangle on a plate of several regions, in metres
     */
    public Map<Region, TriangleMesh> triangles(double chordTolerance, double step) {
        return new RegionMesher(this, step).mesh(Tessellator.tessellate(face, chordTolerance));
    }

    private boolean isFlat() {
        NurbsSurface surface = face.surface();
        Vec3 first = surface.controlPoint(0, 0);
        List<Vec3> arms = new ArrayList<>();
        for (int j = 0; j < surface.vKnots().count(); j++) {
            for (int i = 0; i < surface.uKnots().count(); i++) {
                arms.add(surface.controlPoint(i, j).minus(first));
            }
        }
        Comparator<Vec3> byLength = Comparator.comparingDouble(Vec3::length);
        Vec3 longest = Collections.max(arms, byLength);
        Vec3 normal = Collections.max(arms.stream().map(longest::cross).toList(), byLength)
                .unit();
        return arms.stream().allMatch(arm -> Math.abs(arm.dot(normal)) <= FLAT_SHARE * longest.length());
    }

    /** Passes on a cancellation, but not the progress within one face. */
    private static Monitor quiet(Monitor monitor) {
        return new Monitor() {
            @Override
            public void progress(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
