package org.bonjean.geometry.mesh;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;

/** A spatial index: a hierarchy of the boxes of numbered items. Any number of threads may search it. */
public final class BoxTree {
    private static final int LEAF_SIZE = 4;

    /** Decides whether a search enters a box, given as min x, y, z and max x, y, z from an offset in an array. */
    public interface Filter {
        boolean accepts(double[] boxes, int offset);
    }

    private final double[] itemBoxes;
    private final int[] items;
    private final double[] nodeBoxes;
    // Nodes are in depth-first order. For each: its first item, the end of its items, and the node after its subtree.
    private final int[] nodes;
    private int nodeCount;

    /** Takes six numbers for each item: min x, y, z and max x, y, z. */
    public BoxTree(double[] boxes) {
        itemBoxes = boxes;
        items = new int[boxes.length / 6];
        for (int i = 0; i < items.length; i++) {
            items[i] = i;
        }
        nodeBoxes = new double[12 * items.length];
        nodes = new int[6 * items.length];
        if (items.length > 0) {
            build(0, items.length);
        }
    }

    /** Indexes items that each have the same number of corners, given as indices of x, y, z triples. */
    public static BoxTree of(double[] points, int[] corners, int cornersPerItem) {
        double[] boxes = new double[6 * (corners.length / cornersPerItem)];
        for (int i = 0; i < corners.length; i++) {
            int at = 6 * (i / cornersPerItem);
            boolean first = i % cornersPerItem == 0;
            for (int axis = 0; axis < 3; axis++) {
                double value = points[3 * corners[i] + axis];
                if (first || value < boxes[at + axis]) {
                    boxes[at + axis] = value;
                }
                if (first || value > boxes[at + axis + 3]) {
                    boxes[at + axis + 3] = value;
                }
            }
        }
        return new BoxTree(boxes);
    }

    public static BoxTree of(TriangleMesh mesh) {
        return of(mesh.points(), mesh.triangles(), 3);
    }

    public Box box(int item) {
        return new Box(Vec3.at(itemBoxes, 2 * item), Vec3.at(itemBoxes, 2 * item + 1));
    }

    /** Adds the items whose boxes touch the given one. */
    public void overlapping(Box box, IntList found) {
        search((boxes, at) -> overlaps(box, boxes, at), found);
    }

    /** Adds the items whose boxes touch the given one and come within a margin of the plane. */
    public void overlapping(Box box, Plane plane, double margin, IntList found) {
        search((boxes, at) -> overlaps(box, boxes, at) && straddles(plane, margin, boxes, at), found);
    }

    /** Adds the items whose boxes come within a margin of the line from one point to another. */
    public void along(Vec3 from, Vec3 to, double margin, IntList found) {
        double[] start = {from.x(), from.y(), from.z()};
        double[] inverse = {1 / (to.x() - from.x()), 1 / (to.y() - from.y()), 1 / (to.z() - from.z())};
        search((boxes, at) -> pierces(start, inverse, margin, boxes, at), found);
    }

    /** Adds the items whose boxes, and all boxes around them, the filter accepts. */
    public void search(Filter filter, IntList found) {
        int node = 0;
        while (node < nodeCount) {
            int next = nodes[3 * node + 2];
            if (!filter.accepts(nodeBoxes, 6 * node)) {
                node = next;
                continue;
            }
            if (next == node + 1) {
                for (int i = nodes[3 * node]; i < nodes[3 * node + 1]; i++) {
                    if (filter.accepts(itemBoxes, 6 * items[i])) {
                        found.add(items[i]);
                    }
                }
            }
            node++;
        }
    }

    private static boolean overlaps(Box box, double[] boxes, int at) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return boxes[at] <= max.x()
                && boxes[at + 3] >= min.x()
                && boxes[at + 1] <= max.y()
                && boxes[at + 4] >= min.y()
                && boxes[at + 2] <= max.z()
                && boxes[at + 5] >= min.z();
    }

    private static boolean straddles(Plane plane, double margin, double[] boxes, int at) {
        Vec3 n = plane.normal();
        double middle = n.x() * (boxes[at] + boxes[at + 3])
                + n.y() * (boxes[at + 1] + boxes[at + 4])
                + n.z() * (boxes[at + 2] + boxes[at + 5]);
        double width = Math.abs(n.x()) * (boxes[at + 3] - boxes[at])
                + Math.abs(n.y()) * (boxes[at + 4] - boxes[at + 1])
                + Math.abs(n.z()) * (boxes[at + 5] - boxes[at + 2]);
        return Math.abs(middle - 2 * plane.offset()) <= width + 2 * margin;
    }

    private static boolean pierces(double[] start, double[] inverse, double margin, double[] boxes, int at) {
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = (boxes[at + axis] - margin - start[axis]) * inverse[axis];
            double high = (boxes[at + axis + 3] + margin - start[axis]) * inverse[axis];
            // A line in a side of the box gives NaN, which fails these comparisons and so excludes nothing.
            double near = inverse[axis] > 0 ? low : high;
            double far = inverse[axis] > 0 ? high : low;
            enter = near > enter ? near : enter;
            leave = far < leave ? far : leave;
        }
        return enter <= leave;
    }

    private void build(int from, int to) {
        int node = nodeCount++;
        nodes[3 * node] = from;
        nodes[3 * node + 1] = to;
        if (to - from <= LEAF_SIZE) {
            System.arraycopy(itemBoxes, 6 * items[from], nodeBoxes, 6 * node, 6);
            for (int i = from + 1; i < to; i++) {
                include(node, itemBoxes, items[i]);
            }
        } else {
            int middle = partition(from, to);
            build(from, middle);
            int right = nodeCount;
            build(middle, to);
            System.arraycopy(nodeBoxes, 6 * (node + 1), nodeBoxes, 6 * node, 6);
            include(node, nodeBoxes, right);
        }
        nodes[3 * node + 2] = nodeCount;
    }

    private void include(int node, double[] boxes, int index) {
        for (int axis = 0; axis < 3; axis++) {
            nodeBoxes[6 * node + axis] = Math.min(nodeBoxes[6 * node + axis], boxes[6 * index + axis]);
            nodeBoxes[6 * node + axis + 3] = Math.max(nodeBoxes[6 * node + axis + 3], boxes[6 * index + axis + 3]);
        }
    }

    /** Splits across the widest spread of a sample of the centres. */
    private int partition(int from, int to) {
        int stride = (to - from) / 16 + 1;
        int widest = 0;
        double spread = -1;
        double split = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = centre(from, axis);
            double high = low;
            for (int i = from + stride; i < to; i += stride) {
                double value = centre(i, axis);
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            if (high - low > spread) {
                widest = axis;
                spread = high - low;
                split = (low + high) / 2;
            }
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            if (centre(i, widest) < split) {
                int item = items[i];
                items[i] = items[middle];
                items[middle++] = item;
            }
        }
        return middle == from || middle == to ? (from + to) >>> 1 : middle;
    }

    private double centre(int position, int axis) {
        int at = 6 * items[position] + axis;
        return itemBoxes[at] + itemBoxes[at + 3];
    }
}
