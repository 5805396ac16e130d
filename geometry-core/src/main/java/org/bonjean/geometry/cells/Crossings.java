package org.bonjean.geometry.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The lines along which triangles cross, and the nodes on them. */
final class Crossings {
    // As a share of the size, or of a triangle: more than rounding can move a node.
    private static final double CLEARLY = 1e-7;

    /** The crossing of two triangles. Its stops are where third triangles cross both. */
    record Line(int first, int second, int start, int end, List<Stop> stops) {
        int other(int triangle) {
            return first + second - triangle;
        }
    }

    /** Three lines through one point, and how far along each it lies. */
    private record Triple(Line[] lines, DD[] places) {}

    final Nodes nodes;
    private final ShakenMesh shaken;
    private final List<Line> lines = new ArrayList<>();
    private final List<Triple> triples = new ArrayList<>();
    private final Buckets linesOfTriangle;

    Crossings(ShakenMesh shaken, List<int[]> found, Monitor monitor) {
        this.shaken = shaken;
        int recorded = 0;
        for (int[] pairs : found) {
            recorded += pairs.length / PairFinder.RECORD;
        }
        Piercings piercings = new Piercings(shaken, 2 * recorded);
        int[] owners = new int[2 * recorded];
        for (int[] pairs : found) {
            monitor.checkCancelled();
            for (int i = 0; i < pairs.length; i += PairFinder.RECORD) {
                int first = pairs[i];
                int second = pairs[i + 1];
                System.arraycopy(pairs, i, owners, 2 * lines.size(), 2);
                lines.add(new Line(
                        first,
                        second,
                        node(pairs[i + 2], first + second, piercings),
                        node(pairs[i + 3], first + second, piercings),
                        new ArrayList<>()));
            }
        }
        int count = shaken.mesh.triangleCount();
        Supplier<Buckets> owned = Parallel.meanwhile(() -> new Buckets(count, owners));
        nodes = new Nodes(shaken, piercings, monitor);
        linesOfTriangle = owned.get();
        for (List<Triple> own : Parallel.map(count, CellDivider.STAGE, monitor, this::triplesIn)) {
            for (int i = 0; i < own.size(); i++) {
                add(own.get(i));
            }
        }
        Parallel.forEach(
                lines.size(),
                CellDivider.STAGE,
                monitor,
                i -> Collections.sort(lines.get(i).stops()));
    }

    /** The positions of the nodes on the mesh as it was given, and then of the points where three triangles cross. */
    double[] places() {
        double[] places = nodes.places(triples.size());
        for (int i = 0; i < triples.size(); i++) {
            Line line = triples.get(i).lines()[0];
            Vec3.at(places, line.start())
                    .lerp(
                            Vec3.at(places, line.end()),
                            triples.get(i).places()[0].hi())
                    .store(places, nodes.count() + i);
        }
        return places;
    }

    List<Line> lines() {
        return lines;
    }

    /** The lines in a triangle, each as twice its index, plus one if the triangle is its second. */
    Buckets linesOfTriangle() {
        return linesOfTriangle;
    }

    private int node(int side, int sumOfTriangles, Piercings piercings) {
        return side < 0
                ? ~side
                : shaken.mesh.pointCount() + piercings.number(shaken.edges.edgeOf(side), sumOfTriangles - side / 3);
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
                ends.add(nodes.weights(line.start(), triangle));
                ends.add(nodes.weights(line.end(), triangle));
            }
        }
        if (own.size() < 2) {
            return List.of();
        }
        BoxTree tree = BoxTree.of(ends.toArray(), numbers.toArray(), 2);
        List<Triple> found = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            numbers.clear();
            tree.overlapping(tree.box(i).grown(CLEARLY), numbers);
            for (int k = 0; k < numbers.size(); k++) {
                if (numbers.get(k) > i) {
                    findTriple(own.get(i), own.get(numbers.get(k)), found);
                }
            }
        }
        return found;
    }

    private void findTriple(Line one, Line two, List<Triple> found) {
        if (one.start() == two.start()
                || one.start() == two.end()
                || one.end() == two.start()
                || one.end() == two.end()
                || staysClear(one, two.second())
                || staysClear(two, one.second())) {
            return;
        }
        DD onOne = passage(one, two.second());
        DD onTwo = onOne == null ? null : passage(two, one.second());
        if (onOne != null && onTwo != null) {
            Line third = lineOf(one.second(), two.second());
            DD onThird = passage(third, one.first());
            if (onThird == null) {
                throw shaken.failureAt(one.first());
            }
            found.add(new Triple(new Line[] {one, two, third}, new DD[] {onOne, onTwo, onThird}));
        }
    }

    private boolean staysClear(Line line, int triangle) {
        double start = nodes.height(line.start(), triangle);
        double end = nodes.height(line.end(), triangle);
        return Math.min(start, end) > CLEARLY * shaken.size || Math.max(start, end) < -CLEARLY * shaken.size;
    }

    /** How far along a line it passes through a triangle's plane, or null if it does not. */
    private @Nullable DD passage(Line line, int triangle) {
        DD start = nodes.preciseHeight(line.start(), triangle);
        DD end = nodes.preciseHeight(line.end(), triangle);
        return (start.hi() < 0) == (end.hi() < 0) ? null : start.divide(start.subtract(end));
    }

    private void add(Triple triple) {
        int node = nodes.count() + triples.size();
        triples.add(triple);
        for (int i = 0; i < 3; i++) {
            triple.lines()[i].stops().add(new Stop(node, triple.places()[i]));
        }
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
