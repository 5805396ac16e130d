package org.bonjean.geometry.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.Vec3;

/** The points of a division: the mesh's own, then those where an edge pierces a triangle, then those where three cross. */
final class Nodes {
    // Where many faces coincide, nodes on one edge lie the square of the shake apart, which doubles cannot order.
    private static final double CLOSE = 1e-5;

    private record Piercing(int edge, double along, int triangle) {}

    private final ShakenMesh shaken;
    private final int pointCount;
    private final List<Piercing> piercings = new ArrayList<>();
    private final IntList usesLeft = new IntList();
    // The latest piercing of each edge, plus one, and for each piercing the one before it.
    private final int[] latestOnEdge;
    private final IntList earlierOnEdge = new IntList();
    private final Map<Long, Integer> piercingOf = new HashMap<>();
    private final DoubleList places = new DoubleList();
    private final DoubleList shakenPlaces = new DoubleList();

    Nodes(ShakenMesh shaken) {
        this.shaken = shaken;
        pointCount = shaken.mesh.pointCount();
        latestOnEdge = new int[shaken.edges.count()];
        for (int point = 0; point < pointCount; point++) {
            places.add(shaken.original.point(point));
            shakenPlaces.add(shaken.mesh.point(point));
        }
    }

    /** The node where an edge passes through a triangle. It is to be asked for once for each triangle on the edge. */
    int piercing(int edge, int triangle) {
        Integer known = piercingOf.putIfAbsent((long) edge * shaken.mesh.triangleCount() + triangle, piercings.size());
        if (known != null) {
            usesLeft.set(known, usesLeft.get(known) - 1);
            return pointCount + known;
        }
        int p = shaken.edges.start(edge);
        int q = shaken.edges.end(edge);
        double along = shaken.height(p, triangle) / (shaken.height(p, triangle) - shaken.height(q, triangle));
        piercings.add(new Piercing(edge, along, triangle));
        usesLeft.add(shaken.edges.sideCount(edge) - 1);
        earlierOnEdge.add(latestOnEdge[edge]);
        latestOnEdge[edge] = piercings.size();
        return between(p, q, along);
    }

    /** Fails unless all the triangles on each edge agreed on what it pierces. */
    void checkPiercings() {
        for (int i = 0; i < usesLeft.size(); i++) {
            if (usesLeft.get(i) != 0) {
                throw shaken.failureAt(piercings.get(i).triangle());
            }
        }
    }

    /** A new node on the line between two others. */
    int between(int from, int to, double along) {
        places.add(places.point(from).lerp(places.point(to), along));
        shakenPlaces.add(shakenPlaces.point(from).lerp(shakenPlaces.point(to), along));
        return places.size() / 3 - 1;
    }

    int countOn(int edge) {
        int count = 0;
        for (int next = latestOnEdge[edge]; next > 0; next = earlierOnEdge.get(next - 1)) {
            count++;
        }
        return count;
    }

    /** The piercings of an edge, from its start to its end. */
    List<Stop> stopsOn(int edge) {
        List<Stop> stops = new ArrayList<>();
        for (int next = latestOnEdge[edge]; next > 0; next = earlierOnEdge.get(next - 1)) {
            stops.add(new Stop(
                    pointCount + next - 1, DD.of(piercings.get(next - 1).along())));
        }
        Collections.sort(stops);
        boolean close = false;
        for (int i = 1; i < stops.size(); i++) {
            close |= stops.get(i).along() - stops.get(i - 1).along() < CLOSE;
        }
        if (close) {
            stops.replaceAll(stop -> new Stop(stop.node(), preciseAlong(piercings.get(stop.node() - pointCount))));
            Collections.sort(stops);
        }
        return stops;
    }

    /** The positions on the mesh as it was given. */
    double[] places() {
        return places.toArray();
    }

    /** The weights of a triangle's corners at one of those corners, or at a piercing of it or of its sides. */
    Vec3 weights(int node, int triangle) {
        int a = shaken.corner(3 * triangle);
        int b = shaken.corner(3 * triangle + 1);
        int c = shaken.corner(3 * triangle + 2);
        if (node < pointCount) {
            return node == a ? Vec3.X : node == b ? Vec3.Y : Vec3.Z;
        }
        Piercing piercing = piercings.get(node - pointCount);
        int p = shaken.edges.start(piercing.edge());
        int q = shaken.edges.end(piercing.edge());
        if (piercing.triangle() != triangle) {
            return weights(p, triangle).times(1 - piercing.along()).plus(weights(q, triangle), piercing.along());
        }
        Vec3 shares = new Vec3(
                shaken.orientation(p, q, b, c), shaken.orientation(p, q, c, a), shaken.orientation(p, q, a, b));
        return shares.times(1 / (shares.x() + shares.y() + shares.z()));
    }

    /** The height of a point or a piercing above a triangle's plane. */
    double height(int node, int triangle) {
        return shakenPlaces.point(node).minus(shaken.mesh.corner(triangle, 0)).dot(shaken.normal(triangle));
    }

    /** A fixed multiple of that height, to some thirty digits. */
    DD preciseHeight(int node, int triangle) {
        if (node < pointCount) {
            return shaken.preciseHeight(node, triangle);
        }
        Piercing piercing = piercings.get(node - pointCount);
        DD start = shaken.preciseHeight(shaken.edges.start(piercing.edge()), triangle);
        return shaken.preciseHeight(shaken.edges.end(piercing.edge()), triangle)
                .subtract(start)
                .multiply(preciseAlong(piercing))
                .add(start);
    }

    private DD preciseAlong(Piercing piercing) {
        DD start = shaken.preciseHeight(shaken.edges.start(piercing.edge()), piercing.triangle());
        return start.divide(
                start.subtract(shaken.preciseHeight(shaken.edges.end(piercing.edge()), piercing.triangle())));
    }
}
