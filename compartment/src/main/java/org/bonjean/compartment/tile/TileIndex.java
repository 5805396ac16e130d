package org.bonjean.compartment.tile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;

/** Answers what lies near a place in a mesh that no longer changes. One instance serves any number of threads. */
public final class TileIndex {
    // A side that leans more than this towards a face crosses it or points at it; it does not lie along it.
    private static final double ALONG_SINE = 0.6;
    private static final double DOUBLED_COSINE = 0.98;

    /**
     * A tile that a side lies along.
     *
     * @param width how far apart the true surfaces are at the position, where they are nearest
     * @param nearest the least distance between the side and the flat tile
     * @param highest the greatest distance of the side from the tile's plane
     * @param cosine of the angle between the two tiles' planes
     */
    public record Contact(int tile, double width, double nearest, double highest, Vec3 position, double cosine) {}

    /** A tile on a ray. */
    public record Hit(int tile, double distance) {}

    public final TileMesh mesh;
    public final TriangleMesh triangles;
    public final EdgeTable edges;
    public final BoxTree tree;
    /** The box around the model's own tiles. */
    public final Box bounds;

    private final double[] normals;
    private final Tolerances tolerances;

    public TileIndex(TileMesh mesh, Tolerances tolerances) {
        this.mesh = mesh;
        this.tolerances = tolerances;
        triangles = mesh.triangles();
        Supplier<EdgeTable> table =
                Parallel.meanwhile(() -> new EdgeTable(triangles.pointCount(), triangles.triangles()));
        tree = BoxTree.of(triangles);
        bounds = triangles.bounds();
        normals = withNormalsOf(triangles, new double[0]);
        edges = table.get();
    }

    private TileIndex(TileIndex earlier, TileMesh mesh, TriangleMesh triangles, EdgeTable edges, BoxTree tree) {
        this.mesh = mesh;
        this.triangles = triangles;
        this.edges = edges;
        this.tree = tree;
        tolerances = earlier.tolerances;
        bounds = earlier.bounds;
        normals = withNormalsOf(triangles, earlier.normals);
    }

    private static double[] withNormalsOf(TriangleMesh triangles, double[] known) {
        double[] normals = Arrays.copyOf(known, triangles.triangles().length);
        int first = known.length / 3;
        Parallel.forEach(
                triangles.triangleCount() - first,
                "",
                Monitor.SILENT,
                i -> triangles.vectorArea(first + i).unit().store(normals, first + i));
        return normals;
    }

    /** The surroundings of a mesh that starts with this one's points and tiles. */
    public TileIndex extendedTo(TileMesh longer) {
        TriangleMesh all = longer.triangles(triangles);
        return new TileIndex(this, longer, all, new EdgeTable(all.pointCount(), all.triangles()), tree.extendedTo(all));
    }

    /** A view that finds only the tiles by which these surroundings extend earlier ones. */
    public TileIndex without(TileIndex earlier) {
        return new TileIndex(this, mesh, triangles, edges, tree.without(earlier.tree));
    }

    public Vec3 normal(int tile) {
        return Vec3.at(normals, tile);
    }

    public double cosine(int one, int other) {
        return normals[3 * one] * normals[3 * other]
                + normals[3 * one + 1] * normals[3 * other + 1]
                + normals[3 * one + 2] * normals[3 * other + 2];
    }

    /** Adds the tiles that may come within a margin of a tile. */
    public void near(int tile, double margin, IntList found) {
        Vec3 normal = normal(tile);
        tree.overlapping(
                tree.box(tile).grown(margin), new Plane(normal, normal.dot(triangles.corner(tile, 0))), margin, found);
    }

    /** The tiles that may come within a distance of a point. */
    public int[] near(Vec3 point, double distance) {
        IntList found = new IntList();
        tree.overlapping(new Box(point, point).grown(distance), found);
        return found.toArray();
    }

    /** The tiles of other patches that some part of a side lies along, within a distance. */
    public List<Contact> contacts(int side, double distance) {
        Segment chord = mesh.chord(side);
        double reach = distance + 2 * tolerances.chord();
        IntList near = new IntList();
        tree.along(chord.from(), chord.to(), reach, near);
        List<Contact> contacts = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            int tile = near.get(i);
            if (mesh.tiles.get(tile).patch() == mesh.tileOf(side).patch()) {
                continue;
            }
            Triangle triangle = mesh.triangle(tile);
            Vec3 normal = normal(tile);
            double low = chord.from().minus(triangle.a()).dot(normal);
            double high = chord.to().minus(triangle.a()).dot(normal);
            if (Math.abs(high - low) > ALONG_SINE * chord.length()
                    || Math.min(low, high) > reach
                    || Math.max(low, high) < -reach
                    || !isForeign(tile, side)) {
                continue;
            }
            Vec3 onSide = triangle.nearestOn(clearOf(mesh.tiles.get(tile), side, chord, reach));
            Vec3 onTile = triangle.nearest(onSide);
            if (onSide.distance(onTile) <= reach && (isFree(side) || !isSewnTo(tile, side, onSide, 1.5 * reach))) {
                Vec3 position = mesh.curve(side).at(chord.fractionNearest(onSide));
                double width = trueDistance(position, tile, triangle, onTile);
                if (width <= distance + mesh.tileOf(side).borderNoise(side % 3)) {
                    double highest = Math.max(Math.abs(low), Math.abs(high));
                    contacts.add(new Contact(
                            tile, width, onSide.distance(onTile), highest, position, Math.abs(cosine(tile, side / 3))));
                }
            }
        }
        return contacts;
    }

    /** The plating on a ray, nearest first. Planes end at the shell, so they are not in the way. */
    public List<Hit> hits(Vec3 origin, Vec3 direction) {
        IntList near = new IntList();
        tree.along(origin, origin.plus(direction, bounds.including(origin).diagonal()), 0, near);
        List<Hit> hits = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            double distance = mesh.triangle(near.get(i)).hit(origin, direction);
            if (distance > 0
                    && Double.isFinite(distance)
                    && !mesh.tiles.get(near.get(i)).isOfPlane()) {
                hits.add(new Hit(near.get(i), distance));
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::distance));
        return hits;
    }

    private boolean isForeign(int tile, int side) {
        Tile other = mesh.tiles.get(tile);
        int edge = edges.edgeOf(side);
        boolean touches = other.has(mesh.from(side)) || other.has(mesh.to(side));
        for (int i = 0; i < edges.sideCount(edge); i++) {
            Patch own = mesh.tileOf(edges.side(edge, i)).patch();
            if (own == other.patch() || (touches && own.source.equals(other.patch().source))) {
                return false;
            }
        }
        return true;
    }

    /** A side is near every tile that is sewn to its end, so only what lies well away from that end counts. */
    private Segment clearOf(Tile tile, int side, Segment chord, double reach) {
        double clearance = Math.min(0.5, 3 * reach / chord.length());
        return new Segment(
                chord.at(!isFree(side) || tile.has(mesh.from(side)) ? clearance : 0),
                chord.at(!isFree(side) || tile.has(mesh.to(side)) ? 1 - clearance : 1));
    }

    /** An edge on which all the plating leaves the same way is as good as free. */
    private boolean isFree(int side) {
        int edge = edges.edgeOf(side);
        for (int i = 0; i < edges.sideCount(edge); i++) {
            int other = edges.side(edge, i);
            if (cosine(side / 3, other / 3) * (edges.from(side) == edges.from(other) ? 1 : -1) < DOUBLED_COSINE
                    && other != side) {
                return false;
            }
        }
        return true;
    }

    /** Whether plating leads from a side to a tile without leaving a ball: then a knuckle is only near its own shell. */
    private boolean isSewnTo(int target, int side, Vec3 centre, double radius) {
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        open.add(side / 3);
        while (!open.isEmpty() && !reached.contains(target)) {
            int tile = open.remove();
            for (int own = 3 * tile; own < 3 * tile + 3; own++) {
                int edge = edges.edgeOf(own);
                for (int i = 0; i < edges.sideCount(edge); i++) {
                    int next = edges.side(edge, i) / 3;
                    if (!reached.contains(next)
                            && mesh.chord(own).nearest(centre).distance(centre) <= radius) {
                        reached.add(next);
                        open.add(next);
                    }
                }
            }
        }
        return reached.contains(target);
    }

    /** Across the patch the distance is to its true surface; along it, what the tile's sag cannot explain. */
    private double trueDistance(Vec3 position, int index, Triangle triangle, Vec3 onTile) {
        Tile tile = mesh.tiles.get(index);
        Vec3 weights = triangle.weights(onTile);
        Vec3 start = Double.isNaN(weights.x()) ? tile.parameters()[0] : tile.parametersAt(weights);
        Vec3 foot = new Foot(tile.patch(), start, position)
                .settle(position, tolerances, new SurfaceEvaluator())
                .point();
        double beside = Math.max(0, triangle.nearest(foot).distance(foot) - 1.5 * tolerances.chord());
        return Math.hypot(foot.distance(position), beside);
    }
}
