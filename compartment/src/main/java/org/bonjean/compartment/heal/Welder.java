package org.bonjean.compartment.heal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bonjean.compartment.tile.Foot;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.DisjointSets;
import org.bonjean.geometry.support.IntList;

/** Makes one point of points that coincide, and one tile of tiles that do. */
final class Welder {
    private final Tolerances tolerances;
    private final List<Repairs.Dropped> dropped = new ArrayList<>();
    private final Monitor monitor;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();

    Welder(Tolerances tolerances, Monitor monitor) {
        this.monitor = monitor;
        this.tolerances = tolerances;
    }

    /** Welds the chosen points to each other, and returns the mesh's edges afterwards. */
    EdgeTable weld(TileMesh mesh, BitSet chosen) {
        monitor.checkCancelled();
        mesh.merge(coinciding(mesh, chosen));
        monitor.checkCancelled();
        EdgeTable edges = mesh.edges();
        List<TileMesh.Insertion> partings = partChords(mesh, edges);
        if (!partings.isEmpty()) {
            mesh.insert(partings);
            edges = mesh.edges();
        }
        return dropDoubles(mesh, edges);
    }

    /** Takes the mesh's edges, and returns them as they are afterwards. */
    EdgeTable dropDoubles(TileMesh mesh, EdgeTable edges) {
        monitor.checkCancelled();
        BitSet doubles = new BitSet();
        for (int edge = 0; edge < edges.count(); edge++) {
            for (int i = 1; i < edges.sideCount(edge); i++) {
                int side = edges.side(edge, i);
                for (int j = 0; j < i; j++) {
                    int earlier = edges.side(edge, j);
                    if (edges.to(EdgeTable.next(side)) == edges.to(EdgeTable.next(earlier)) && !doubles.get(side / 3)) {
                        doubles.set(side / 3);
                        noteDouble(mesh, earlier / 3, side / 3);
                    }
                }
            }
        }
        if (doubles.isEmpty()) {
            return edges;
        }
        List<Tile> all = new ArrayList<>(mesh.tiles);
        mesh.tiles.clear();
        for (int tile = doubles.nextClearBit(0); tile < all.size(); tile = doubles.nextClearBit(tile + 1)) {
            mesh.tiles.add(all.get(tile));
        }
        return mesh.edges();
    }

    /** The tiles that were dropped as doubles so far. */
    List<Repairs.Dropped> dropped() {
        return dropped;
    }

    private void noteDouble(TileMesh mesh, int kept, int lost) {
        Triangle triangle = mesh.triangle(kept);
        Tile one = mesh.tiles.get(kept);
        Tile other = mesh.tiles.get(lost);
        double area = triangle.vectorArea().length();
        double offset = area > tolerances.gap() * tolerances.gap()
                ? trueCentre(one, triangle).distance(trueCentre(other, triangle))
                : 0;
        dropped.add(new Repairs.Dropped(other.patch(), one.patch(), triangle.centroid(), area, 0, offset));
    }

    private Vec3 trueCentre(Tile tile, Triangle triangle) {
        Vec3 centre = triangle.centroid();
        return new Foot(tile.patch(), tile.parametersAt(new Vec3(1, 1, 1).times(1.0 / 3)), centre)
                .settle(centre, tolerances, evaluator)
                .point();
    }

    private DisjointSets coinciding(TileMesh mesh, BitSet chosen) {
        int[] points = new int[chosen.cardinality()];
        double[] places = new double[3 * points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = chosen.nextSetBit(i == 0 ? 0 : points[i - 1] + 1);
            mesh.points.get(points[i]).store(places, i);
        }
        int[] welded = PointWelder.weld(places, tolerances.weld()).indices();
        DisjointSets same = new DisjointSets(mesh.points.size());
        IntList firsts = new IntList();
        for (int i = 0; i < points.length; i++) {
            if (welded[i] == firsts.size()) {
                firsts.add(points[i]);
            }
            same.union(points[i], firsts.get(welded[i]));
        }
        return same;
    }

    /**
     * At the corner of a knife edge both sides of a hull have a chord between the same two points, though the surfaces
     * part there. Giving each its own middle keeps the space between them.
     */
    private List<TileMesh.Insertion> partChords(TileMesh mesh, EdgeTable edges) {
        List<TileMesh.Insertion> partings = new ArrayList<>();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.sideCount(edge) < 4) {
                continue;
            }
            List<Vec3> middles = new ArrayList<>();
            List<TileMesh.Insertion> own = new ArrayList<>();
            for (int i = 0; i < edges.sideCount(edge); i++) {
                int side = edges.side(edge, i);
                Tile tile = mesh.tileOf(side);
                if (tile.patch().isCurved() && tile.bulges()[side % 3] == null) {
                    Vec3 chordMiddle = mesh.chord(side).at(0.5);
                    Vec3 middle = new Foot(
                                    tile.patch(),
                                    tile.parameters()[side % 3].lerp(tile.parameters()[(side + 1) % 3], 0.5),
                                    chordMiddle)
                            .settle(chordMiddle, tolerances, evaluator)
                            .point();
                    own.add(new TileMesh.Insertion(side, 0.5, mesh.points.size() + indexNear(middles, middle)));
                }
            }
            if (middles.size() > 1) {
                mesh.points.addAll(middles);
                partings.addAll(own);
            }
        }
        return partings;
    }

    private int indexNear(List<Vec3> points, Vec3 point) {
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).distance(point) < tolerances.reportable()) {
                return i;
            }
        }
        points.add(point);
        return points.size() - 1;
    }
}
