package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Step 4: makes a graph of the split edges, and drops the doubled and the dangling ones. */
final class EdgePruner {
    /** Both directions of every edge, by their numbers. */
    final List<Edge> edges = new ArrayList<>();
    /** The edges that another lay on. */
    final List<Edge> doubled = new ArrayList<>();
    /** One direction of each edge that bounds nothing. */
    final List<Edge> dangling = new ArrayList<>();

    private final Map<Coordinate, Edge> leaving = new HashMap<>();

    private EdgePruner() {}

    static EdgePruner prune(List<Trace> split) {
        EdgePruner pruner = new EdgePruner();
        for (Trace trace : split) {
            Edge atStart = pruner.leaving.get(trace.points()[0]);
            for (int i = 0; i < trace.tiles().length; i++) {
                atStart = pruner.add(trace, i, atStart).reverse();
            }
        }
        pruner.dropDangling();
        return pruner;
    }

    private Edge add(Trace trace, int index, @Nullable Edge atStart) {
        Coordinate from = trace.points()[index];
        Coordinate to = trace.points()[index + 1];
        int tile = trace.tiles()[index];
        Edge same = atStart == null ? null : (Edge) atStart.find(to);
        if (same != null) {
            if (trace.kind().compareTo(Trace.Kind.JOIN) < 0) {
                doubled.add(same);
            }
            if (trace.kind().compareTo(same.kind) < 0) {
                for (Edge direction : List.of(same, same.reverse())) {
                    direction.kind = trace.kind();
                    direction.tile = tile;
                }
            }
            return same;
        }
        Edge edge = new Edge(edges.size(), from, trace.kind(), tile);
        Edge reverse = new Edge(edges.size() + 1, to, trace.kind(), tile);
        edge.link(reverse);
        edges.add(edge);
        edges.add(reverse);
        if (atStart == null) {
            leaving.put(from, edge);
        } else {
            atStart.insert(edge);
        }
        Edge atEnd = leaving.putIfAbsent(to, reverse);
        if (atEnd != null) {
            atEnd.insert(reverse);
        }
        return edge;
    }

    /** An edge dangles if one walk passes it both ways. That also finds a strut between two loops. */
    private void dropDangling() {
        int[] walks = new int[edges.size()];
        for (Edge first : edges) {
            for (Edge edge = first; walks[edge.number] == 0; edge = edge.following()) {
                walks[edge.number] = first.number + 1;
            }
        }
        for (int number = 0; number < walks.length; number += 2) {
            if (walks[number] == walks[number + 1]) {
                edges.get(number).drop();
                dangling.add(edges.get(number));
            }
        }
    }
}
