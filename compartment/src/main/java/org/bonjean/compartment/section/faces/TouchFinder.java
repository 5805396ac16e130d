package org.bonjean.compartment.section.faces;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;

/** Plugs the slits that the sag of tiles opens where a curved face touches another, as a drum does a deck. */
final class TouchFinder {
    private static final int RANGE = 256;
    // The nearest side of a tile may stand this many sags off, though the surfaces touch.
    private static final double SAGS = 2;
    // Surfaces whose distance varies over a tile by less than this share of the sag are one face twice, or two skins.
    private static final double PARALLEL_SHARE = 0.25;

    private final TiledFaces faces;
    private final TrueSurface surface;
    private final Tolerances tolerances;

    TouchFinder(TiledFaces faces, TrueSurface surface) {
        this.faces = faces;
        this.surface = surface;
        tolerances = faces.lengths.model();
    }

    List<Plug> find(Monitor monitor) {
        List<Plug> plugs = new ArrayList<>();
        Parallel.mapRanges(faces.count(), RANGE, MissFinder.STAGE, monitor, this::plugs)
                .forEach(plugs::addAll);
        return plugs;
    }

    private List<Plug> plugs(int fromTile, int toTile) {
        List<Plug> plugs = new ArrayList<>();
        IntList near = new IntList();
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        for (int tile = fromTile; tile < toTile; tile++) {
            if (faces.isCurved(tile)) {
                near.clear();
                Plane plane = Plane.through(faces.mesh.corner(tile, 0), faces.normal(tile));
                faces.tree.overlapping(faces.tree.box(tile).grown(tolerances.touch()), plane, tolerances.touch(), near);
                int[] tangent = tangent(tile, near);
                for (int side = 3 * tile; side < 3 * tile + 3 && tangent.length > 0; side++) {
                    plug(side, tangent, plugs, evaluator);
                }
            }
        }
        return plugs;
    }

    private int[] tangent(int tile, IntList near) {
        IntList tangent = new IntList();
        for (int i = 0; i < near.size(); i++) {
            int other = near.get(i);
            if (faces.patch(other) != faces.patch(tile)
                    && Math.abs(faces.normal(tile).dot(faces.normal(other))) > Tolerances.TANGENT_COSINE
                    && !shareCorner(tile, other)) {
                tangent.add(other);
            }
        }
        return tangent.toArray();
    }

    private boolean shareCorner(int tile, int other) {
        int[] corners = faces.mesh.triangles();
        for (int i = 0; i < 9; i++) {
            if (corners[3 * tile + i / 3] == corners[3 * other + i % 3]) {
                return true;
            }
        }
        return false;
    }

    private void plug(int side, int[] tangent, List<Plug> plugs, SurfaceEvaluator evaluator) {
        int edge = faces.edges.edgeOf(side);
        int first = faces.edges.side(edge, 0);
        if (first != side && faces.isCurved(first / 3)) {
            return;
        }
        Segment segment = faces.segment(side);
        double least = 1;
        double most = 0;
        double miss = 0;
        for (int other : tangent) {
            double inside = -faces.lengths.snap();
            if (faces.over(segment, other, tolerances.touch(), inside) == null) {
                continue;
            }
            double sags = surface.sag(side / 3) + surface.sag(other);
            Interval over = faces.over(segment, other, SAGS * sags, inside);
            if (over != null
                    && areTangent(segment, over, side / 3, other, evaluator)
                    && closeIn(side / 3, other, sags, evaluator)) {
                least = Math.min(least, over.min());
                most = Math.max(most, over.max());
                miss = Math.max(miss, faces.height(segment.at(over.min()), other));
                miss = Math.max(miss, faces.height(segment.at(over.max()), other));
            }
        }
        if (least < most) {
            double radius = Plug.radius(miss, faces.lengths);
            Interval stretch = new Interval(least * segment.length() - radius, most * segment.length() + radius);
            plugs.add(Plug.around(faces, side, stretch, radius, radius));
        }
    }

    /**
     * Whether the true surfaces are within their sags of each other under a side, and nearly parallel. Faces that cross
     * at more of an angle than their tiles turn through cross as tiles too, and leave no slit.
     */
    private boolean areTangent(Segment side, Interval over, int tile, int other, SurfaceEvaluator evaluator) {
        double turning = surface.turning(tile) + surface.turning(other);
        double sags = surface.sag(tile) + surface.sag(other);
        for (double share = 0; share <= 1; share += 0.25) {
            Vec3 point = surface.nearest(tile, side.at(over.at(share)), evaluator);
            Vec3 normal = surface.normal(tile, point, evaluator);
            if (nearest(other, point, evaluator).distance(point) <= sags
                    && normal.cross(surface.normal(other, point, evaluator)).length() <= turning) {
                return true;
            }
        }
        return false;
    }

    /** Whether the true surfaces close in on each other over a tile, instead of running parallel. */
    private boolean closeIn(int tile, int other, double sags, SurfaceEvaluator evaluator) {
        Triangle triangle = faces.triangle(tile);
        Vec3 centre = triangle.centroid();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec3 place : List.of(triangle.a(), triangle.b(), triangle.c(), centre)) {
            Vec3 own = surface.nearest(tile, place, evaluator);
            double apart = nearest(other, own, evaluator).minus(own).dot(faces.normal(tile));
            least = Math.min(least, apart);
            most = Math.max(most, apart);
        }
        return most - least > PARALLEL_SHARE * sags;
    }

    private Vec3 nearest(int tile, Vec3 point, SurfaceEvaluator evaluator) {
        return faces.isCurved(tile)
                ? surface.nearest(tile, point, evaluator)
                : Plane.through(faces.mesh.corner(tile, 0), faces.normal(tile)).project(point);
    }
}
