package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Step 5: groups the edges into loops by always turning left, and tells which of them run counter-clockwise. */
final class LoopFinder {
    /**
     * A closed walk, whose last point repeats its first.
     *
     * @param area positive if it runs counter-clockwise
     */
    record Loop(List<Edge> edges, Coordinate[] points, Envelope envelope, double area) {}

    private LoopFinder() {}

    static List<Loop> find(List<Edge> edges) {
        List<Loop> loops = new ArrayList<>();
        boolean[] walked = new boolean[edges.size()];
        for (Edge first : edges) {
            if (!first.isDropped && !walked[first.number]) {
                List<Edge> walk = new ArrayList<>();
                for (Edge edge = first; !walked[edge.number]; edge = edge.following()) {
                    walked[edge.number] = true;
                    walk.add(edge);
                }
                loops.add(loop(walk));
            }
        }
        return loops;
    }

    private static Loop loop(List<Edge> walk) {
        Coordinate[] points = new Coordinate[walk.size() + 1];
        Envelope envelope = new Envelope();
        for (int i = 0; i < walk.size(); i++) {
            points[i] = walk.get(i).orig();
            envelope.expandToInclude(points[i]);
        }
        points[walk.size()] = points[0];
        // JTS counts a clockwise ring as positive.
        return new Loop(walk, points, envelope, -Area.ofRingSigned(points));
    }
}
