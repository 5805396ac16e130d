package org.bonjean.geometry.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.geometry.Buckets;
import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Parallel;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;

/**
 * The lines along which triangles cross, and the nodes on those lines and on the mesh's edges. Nodes are numbered from
 * the mesh's own points on.
 */
final class Crossings {
    private static final int CHUNK = 512;

    /** A node and how far along its edge or line it lies. */
    record Stop(int node, double along) implements Comparable<Stop> {
        @Override
        public int compareTo(Stop other) {
            return Double.compare(along, other.along);
        }
    }

    /** Where an edge passes through a triangle. */
    private record Piercing(int edge, double along, int triangle, Vec3 weights) {}

    /** The crossing of two triangles. Its stops are where third triangles cross both. */
    record Line(int first, int second, int start, int end, List<Stop> stops) {
        int other(int triangle) {
            return first + second - triangle;
        }
    }

    private record Triple(Line one, double alongOne, Line two, double alongTwo) {}

    private final ShakenMesh shaken;
    private final List<Line> lines = new ArrayList<>();
    private final List<Piercing> piercings = new ArrayList<>();
    private final Map<Long, Integer> nodeOfPiercing = new HashMap<>();
    private final Map<Integer, List<Stop>> stopsOnEdge = new HashMap<>();
    private final DoubleList places = new DoubleList();
    private final DoubleList shakenPlaces = new DoubleList();
    private final IntList usesLeft = new IntList();
    private final Buckets linesOfTriangle;

    Crossings(ShakenMesh shaken, String stage, Monitor monitor) {
        this.shaken = shaken;
        for (int point = 0; point < shaken.mesh.pointCount(); point++) {
            addNode(shaken.original.point(point), shaken.mesh.point(point));
        }
        int count = shaken.mesh.triangleCount();
        IntList owners = new IntList();
        for (int[] pairs : Parallel.map(
                (count + CHUNK - 1) / CHUNK,
                stage,
                monitor,
                chunk -> new PairFinder(shaken).find(chunk * CHUNK, Math.min(count, (chunk + 1) * CHUNK)))) {
            for (int i = 0; i < pairs.length; i += PairFinder.RECORD) {
                int first = pairs[i];
                int second = pairs[i + 1];
                lines.add(new Line(
                        first,
                        second,
                        node(pairs[i + 2], first, second),
                        node(pairs[i + 3], first, second),
                        new ArrayList<>()));
                owners.add(first, second);
            }
        }
        for (int i = 0; i < usesLeft.size(); i++) {
            if (usesLeft.get(i) != 0) {
                throw shaken.failureAt(piercings.get(i).triangle());
            }
        }
        linesOfTriangle = new Buckets(count, owners.toArray());
        for (List<Triple> triples : Parallel.map(count, stage, monitor, this::triplesIn)) {
            triples.forEach(this::addTriple);
        }
        lines.forEach(line -> Collections.sort(line.stops()));
        stopsOnEdge.values().forEach(Collections::sort);
    }

    List<Line> lines() {
        return lines;
    }

    /** The lines in a triangle, each as twice its index, plus one if the triangle is its second. */
    Buckets linesOfTriangle() {
        return linesOfTriangle;
    }

    List<Stop> stopsOn(int edge) {
        return stopsOnEdge.getOrDefault(edge, List.of());
    }

    /** The nodes' positions on the mesh as it was given. */
    double[] places() {
        return places.toArray();
    }

    double[] shakenPlaces() {
        return shakenPlaces.toArray();
    }

    /** The weights of a triangle's corners at an end of one of its lines. */
    Vec3 weights(int node, int triangle) {
        int pointCount = shaken.mesh.pointCount();
        Piercing piercing = node < pointCount ? null : piercings.get(node - pointCount);
        if (piercing != null && piercing.triangle() == triangle) {
            return piercing.weights();
        }
        double[] weights = new double[3];
        for (int k = 0; k < 3; k++) {
            int corner = shaken.corner(3 * triangle + k);
            if (piercing == null) {
                weights[k] = corner == node ? 1 : 0;
            } else if (corner == shaken.edges.start(piercing.edge())) {
                weights[k] = 1 - piercing.along();
            } else if (corner == shaken.edges.end(piercing.edge())) {
                weights[k] = piercing.along();
            }
        }
        return Vec3.at(weights, 0);
    }

    private int addNode(Vec3 place, Vec3 shakenPlace) {
        places.add(place);
        shakenPlaces.add(shakenPlace);
        return places.size() / 3 - 1;
    }

    private int nodeBetween(int from, int to, double along) {
        return addNode(
                places.point(from).lerp(places.point(to), along),
                shakenPlaces.point(from).lerp(shakenPlaces.point(to), along));
    }

    private int node(int side, int first, int second) {
        if (side < 0) {
            return ~side;
        }
        int triangle = first + second - side / 3;
        int edge = shaken.edges.edgeOf(side);
        long key = (long) edge * shaken.mesh.triangleCount() + triangle;
        Integer node = nodeOfPiercing.get(key);
        if (node == null) {
            node = addPiercing(edge, triangle);
            nodeOfPiercing.put(key, node);
        }
        int index = node - shaken.mesh.pointCount();
        usesLeft.set(index, usesLeft.get(index) - 1);
        return node;
    }

    private int addPiercing(int edge, int triangle) {
        int p = shaken.edges.start(edge);
        int q = shaken.edges.end(edge);
        int a = shaken.corner(3 * triangle);
        int b = shaken.corner(3 * triangle + 1);
        int c = shaken.corner(3 * triangle + 2);
        double along = shaken.height(p, triangle) / (shaken.height(p, triangle) - shaken.height(q, triangle));
        Vec3 shares = new Vec3(
                shaken.orientation(p, q, b, c), shaken.orientation(p, q, c, a), shaken.orientation(p, q, a, b));
        piercings.add(new Piercing(edge, along, triangle, shares.times(1 / (shares.x() + shares.y() + shares.z()))));
        usesLeft.add(shaken.edges.sideCount(edge));
        int node = nodeBetween(p, q, along);
        stopsOnEdge.computeIfAbsent(edge, unused -> new ArrayList<>()).add(new Stop(node, along));
        return node;
    }

    /** The points where this triangle and two later ones all cross. */
    private List<Triple> triplesIn(int triangle) {
        if (linesOfTriangle.size(triangle) < 2) {
            return List.of();
        }
        List<Line> own = new ArrayList<>();
        DoubleList ends = new DoubleList();
        IntList numbers = new IntList();
        for (int entry : linesOfTriangle.members(triangle)) {
            if (entry % 2 == 0) {
                Line line = lines.get(entry / 2);
                numbers.add(2 * own.size(), 2 * own.size() + 1);
                own.add(line);
                ends.add(weights(line.start(), triangle));
                ends.add(weights(line.end(), triangle));
            }
        }
        BoxTree tree = BoxTree.of(ends.toArray(), numbers.toArray(), 2);
        List<Triple> triples = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            numbers.clear();
            tree.overlapping(tree.box(i), numbers);
            for (int k = 0; k < numbers.size(); k++) {
                if (numbers.get(k) > i) {
                    findTriple(own.get(i), own.get(numbers.get(k)), triples);
                }
            }
        }
        return triples;
    }

    private void findTriple(Line one, Line two, List<Triple> triples) {
        if (one.start() != two.start()
                && one.start() != two.end()
                && one.end() != two.start()
                && one.end() != two.end()) {
            double alongOne = passage(one, two.second());
            double alongTwo = passage(two, one.second());
            if (alongOne > 0 && alongOne < 1 && alongTwo > 0 && alongTwo < 1) {
                triples.add(new Triple(one, alongOne, two, alongTwo));
            }
        }
    }

    /** How far along a line it passes through a triangle's plane. */
    private double passage(Line line, int triangle) {
        double start = height(line.start(), triangle);
        return start / (start - height(line.end(), triangle));
    }

    private double height(int node, int triangle) {
        if (node < shaken.mesh.pointCount()) {
            return shaken.height(node, triangle);
        }
        Piercing piercing = piercings.get(node - shaken.mesh.pointCount());
        return (1 - piercing.along()) * shaken.height(shaken.edges.start(piercing.edge()), triangle)
                + piercing.along() * shaken.height(shaken.edges.end(piercing.edge()), triangle);
    }

    private void addTriple(Triple triple) {
        Line third = lineOf(triple.one().second(), triple.two().second());
        int node = nodeBetween(triple.one().start(), triple.one().end(), triple.alongOne());
        triple.one().stops().add(new Stop(node, triple.alongOne()));
        triple.two().stops().add(new Stop(node, triple.alongTwo()));
        third.stops().add(new Stop(node, passage(third, triple.one().first())));
    }

    private Line lineOf(int one, int other) {
        int simpler = linesOfTriangle.size(one) < linesOfTriangle.size(other) ? one : other;
        for (int i = 0; i < linesOfTriangle.size(simpler); i++) {
            Line line = lines.get(linesOfTriangle.get(simpler, i) / 2);
            if (line.other(simpler) == one + other - simpler) {
                return line;
            }
        }
        throw shaken.failureAt(simpler);
    }
}
