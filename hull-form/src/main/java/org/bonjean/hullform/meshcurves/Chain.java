package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;

/**
 * Nodes of the mesh, joined by edges. One that returns to its start repeats that node.
 *
 * @param smoothRing whether it returns to its start without a corner there
 * @param free whether it belongs to a border with a free edge, which another border may describe too
 */
record Chain(int[] nodes, boolean smoothRing, boolean free) {
    static Chain of(int[] nodes, boolean free) {
        return new Chain(nodes, nodes.length > 3 && nodes[0] == nodes[nodes.length - 1], free);
    }

    int edgeCount() {
        return nodes.length - 1;
    }

    List<Vec3> points(double[] coordinates) {
        List<Vec3> points = new ArrayList<>(nodes.length);
        for (int node : nodes) {
            points.add(Vec3.at(coordinates, node));
        }
        return points;
    }
}
