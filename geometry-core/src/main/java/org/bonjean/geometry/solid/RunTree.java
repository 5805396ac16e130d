package org.bonjean.geometry.solid;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;

/** Boxes round runs of triangles, in their own order and halved again and again, so that a plane visits only what it crosses. */
final class RunTree {
    private static final int SHORTEST_RUN = 4;

    /** Receives the triangles from one index up to another. */
    @FunctionalInterface
    interface Runs {
        void accept(int first, int end);
    }

    private final int count;
    // Node n has the children 2n and 2n + 1, and keeps its centre and its half size.
    private final double[] boxes;
    private final Box bounds;

    RunTree(CurvedTriangles triangles) {
        count = triangles.count();
        boxes = new double[6 * 4 * Integer.highestOneBit(Math.max(1, count / SHORTEST_RUN))];
        bounds = build(triangles, 1, 0, count);
    }

    Box bounds() {
        return bounds;
    }

    /** Hands over, in order, the runs that lie wholly below a plane and those that it may cross. */
    void split(Plane plane, Runs below, Runs crossed) {
        if (count > 0) {
            split(1, 0, count, plane, below, crossed);
        }
    }

    private Box build(CurvedTriangles triangles, int node, int first, int end) {
        int middle = (first + end) >>> 1;
        Box box = end - first <= SHORTEST_RUN
                ? triangles.bounds(first, end)
                : build(triangles, 2 * node, first, middle).union(build(triangles, 2 * node + 1, middle, end));
        box.centre().store(boxes, 2 * node);
        box.size().times(0.5).store(boxes, 2 * node + 1);
        return box;
    }

    private void split(int node, int first, int end, Plane plane, Runs below, Runs crossed) {
        Vec3 up = plane.normal();
        int at = 6 * node;
        double height = up.x() * boxes[at] + up.y() * boxes[at + 1] + up.z() * boxes[at + 2] - plane.offset();
        double reach =
                Math.abs(up.x()) * boxes[at + 3] + Math.abs(up.y()) * boxes[at + 4] + Math.abs(up.z()) * boxes[at + 5];
        if (height < -reach) {
            below.accept(first, end);
        } else if (height <= reach && end - first <= SHORTEST_RUN) {
            crossed.accept(first, end);
        } else if (height <= reach) {
            int middle = (first + end) >>> 1;
            split(2 * node, first, middle, plane, below, crossed);
            split(2 * node + 1, middle, end, plane, below, crossed);
        }
    }
}
