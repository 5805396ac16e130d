package org.bonjean.hullform.plates;

import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.Links;

/** Joins loose pieces of line. */
final class Polylines {
    private Polylines() {}

    /** Takes the x, y, z triples of both ends of each piece. The lines end where other than two pieces meet. */
    static List<List<Vec3>> join(double[] ends, double tolerance) {
        PointWelder.Welded welded = PointWelder.weld(ends, tolerance);
        int[] nodes = welded.indices().clone();
        for (int end = 0; end < nodes.length; end += 2) {
            if (nodes[end] == nodes[end + 1]) {
                Arrays.fill(nodes, end, end + 2, -1);
            }
        }
        Buckets meeting = new Buckets(welded.points().length / 3, nodes);
        int[] partners = new int[nodes.length];
        Arrays.fill(partners, -1);
        for (int node = 0; node < meeting.count(); node++) {
            if (meeting.size(node) == 2) {
                partners[meeting.get(node, 0)] = meeting.get(node, 1);
                partners[meeting.get(node, 1)] = meeting.get(node, 0);
            }
        }
        return Links.follow(nodes, partners).stream()
                .map(path -> Arrays.stream(path)
                        .mapToObj(node -> Vec3.at(welded.points(), node))
                        .toList())
                .toList();
    }
}
