package org.bonjean.geometry.polygon;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;

/**
 * Triangulates a polygon with holes, keeping every vertex. Loops may touch themselves and run out and back along a
 * line. Whatever the input, the triangles' sides add up to exactly the loops, so closed surfaces stay closed; JTS's
 * triangulator drops collinear vertices and refuses such polygons.
 */
public final class EarClipper {
    // An ear that is flatter than this, relative to its sides, is only rounding noise on a straight line.
    private static final double LEAST_SINE = 1e-11;

    private final double[] xy;
    private final int[] vertex;
    private final int[] next;
    private final int[] previous;
    private int nodeCount;

    private EarClipper(double[] xy, int capacity) {
        this.xy = xy;
        vertex = new int[capacity];
        next = new int[capacity];
        previous = new int[capacity];
    }

    /**
     * Returns three vertices for each triangle, counter-clockwise.
     *
     * @param xy the x, y pairs of the vertices
     * @param loops the counter-clockwise outer loop, then the clockwise holes
     */
    public static int[] triangulate(double[] xy, List<int[]> loops) {
        if (loops.size() == 1 && loops.get(0).length == 3) {
            return loops.get(0);
        }
        int capacity = 0;
        for (int[] loop : loops) {
            capacity += loop.length + 2;
        }
        EarClipper clipper = new EarClipper(xy, capacity);
        int outer = clipper.link(loops.get(0));
        List<Integer> holes = new ArrayList<>();
        for (int[] hole : loops.subList(1, loops.size())) {
            holes.add(clipper.link(hole));
        }
        if (holes.size() > 1) {
            holes.sort((a, b) -> Double.compare(clipper.x(b), clipper.x(a)));
        }
        for (int hole : holes) {
            clipper.bridge(outer, hole);
        }
        return clipper.clip(outer);
    }

    /** Positive for a counter-clockwise loop. */
    public static double signedArea(double[] xy, int[] loop) {
        return Polygons.signedArea(loop.length, i -> new Vec3(xy[2 * loop[i]], xy[2 * loop[i] + 1], 0));
    }

    /** Twice the signed area of the triangle of three vertices. */
    static double turn(double[] xy, int a, int b, int c) {
        return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
                - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    }

    /** Whether the lines ab and cd cross, other than at their ends. */
    public static boolean cross(double[] xy, int a, int b, int c, int d) {
        return turn(xy, a, b, c) * turn(xy, a, b, d) < 0 && turn(xy, c, d, a) * turn(xy, c, d, b) < 0;
    }

    /** Makes a ring of nodes and returns its rightmost. */
    private int link(int[] loop) {
        int first = nodeCount;
        int rightmost = first;
        for (int i = 0; i < loop.length; i++) {
            vertex[nodeCount++] = loop[i];
            join(first + i, first + (i + 1) % loop.length);
            rightmost = x(first + i) > x(rightmost) ? first + i : rightmost;
        }
        return rightmost;
    }

    private void join(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }

    /** Joins a hole to the nearest node that it can see to its right, where no hole is left to get in the way. */
    private void bridge(int outer, int rightmost) {
        int best = outer;
        int from = rightmost;
        double least = Double.POSITIVE_INFINITY;
        int node = outer;
        do {
            double distance = squaredDistance(node, rightmost);
            if (distance < least
                    && x(node) >= x(rightmost)
                    && opensTowards(node, rightmost)
                    && isClear(outer, node, rightmost)) {
                least = distance;
                best = node;
            }
            node = next[node];
        } while (node != outer);
        for (node = next[rightmost]; node != rightmost; node = next[node]) {
            from = vertex[node] == vertex[rightmost] && opensTowards(node, best) ? node : from;
        }
        int bestAgain = nodeCount++;
        int fromAgain = nodeCount++;
        vertex[bestAgain] = vertex[best];
        vertex[fromAgain] = vertex[from];
        join(bestAgain, next[best]);
        join(previous[from], fromAgain);
        join(fromAgain, bestAgain);
        join(best, from);
    }

    private boolean opensTowards(int node, int target) {
        boolean leftOfIncoming = turn(previous[node], node, target) > 0;
        boolean leftOfOutgoing = turn(node, next[node], target) > 0;
        if (vertex[previous[node]] == vertex[next[node]]) {
            return true;
        }
        return turn(previous[node], node, next[node]) > 0
                ? leftOfIncoming && leftOfOutgoing
                : leftOfIncoming || leftOfOutgoing;
    }

    private boolean isClear(int ring, int a, int b) {
        int node = ring;
        do {
            int after = next[node];
            if (cross(xy, vertex[a], vertex[b], vertex[node], vertex[after])) {
                return false;
            }
            node = after;
        } while (node != ring);
        return true;
    }

    private int[] clip(int start) {
        int[] triangles = new int[3 * Math.max(0, nodeCount - 2)];
        int node = start;
        for (int left = nodeCount; left > 2; left--) {
            int ear = findEar(node);
            int at = 3 * (nodeCount - left);
            triangles[at] = vertex[previous[ear]];
            triangles[at + 1] = vertex[ear];
            triangles[at + 2] = vertex[next[ear]];
            join(previous[ear], next[ear]);
            // Skipping a node avoids fans of thin triangles.
            node = next[next[ear]];
        }
        return triangles;
    }

    /** A true ear, or failing that the corner whose removal changes the polygon least. */
    private int findEar(int start) {
        int node = start;
        do {
            if (isEar(node)) {
                return node;
            }
            node = next[node];
        } while (node != start);
        int smallest = start;
        do {
            if (Math.abs(turn(previous[node], node, next[node]))
                    < Math.abs(turn(previous[smallest], smallest, next[smallest]))) {
                smallest = node;
            }
            node = next[node];
        } while (node != start);
        return smallest;
    }

    private boolean isEar(int b) {
        int a = previous[b];
        int c = next[b];
        double noise = LEAST_SINE * squaredDistance(a, c);
        if (turn(a, b, c) <= noise) {
            return false;
        }
        for (int node = next[c]; node != a; node = next[node]) {
            int other = vertex[node];
            if (turn(c, a, node) >= -noise
                    && turn(a, b, node) >= 0
                    && turn(b, c, node) >= 0
                    && other != vertex[a]
                    && other != vertex[b]
                    && other != vertex[c]) {
                return false;
            }
        }
        return true;
    }

    private double turn(int a, int b, int c) {
        return turn(xy, vertex[a], vertex[b], vertex[c]);
    }

    private double x(int node) {
        return xy[2 * vertex[node]];
    }

    private double squaredDistance(int a, int b) {
        double dx = x(a) - x(b);
        double dy = xy[2 * vertex[a] + 1] - xy[2 * vertex[b] + 1];
        return dx * dx + dy * dy;
    }
}
