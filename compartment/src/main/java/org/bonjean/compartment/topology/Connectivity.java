package org.bonjean.compartment.topology;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A breadth-first search from a vertex along edges and across faces. */
final class Connectivity {
    private final Set<Vertex> reached = new LinkedHashSet<>();
    private final Set<Face> crossed = new HashSet<>();
    private final Deque<Vertex> open = new ArrayDeque<>();
    private final @Nullable Edge barred;

    private Connectivity(Vertex first, @Nullable Edge barred) {
        this.barred = barred;
        reach(first);
    }

    /** All the vertices that are connected with one. */
    static Set<Vertex> from(Vertex first) {
        Connectivity reach = new Connectivity(first, null);
        while (!reach.open.isEmpty()) {
            reach.spread();
        }
        return reach.reached;
    }

    /** The smaller of the two parts that only this edge connects; empty if it closes a cycle. */
    static Set<Vertex> beyond(Edge edge) {
        Connectivity one = new Connectivity(edge.start, edge);
        Connectivity other = new Connectivity(edge.end, edge);
        while (!one.open.isEmpty()) {
            if (other.reached.contains(one.spread())) {
                return Set.of();
            }
            Connectivity waiting = one;
            one = other;
            other = waiting;
        }
        return one.reached;
    }

    /** Goes on from the next vertex, and returns it. */
    private Vertex spread() {
        Vertex vertex = open.remove();
        if (vertex.loop != null) {
            cross(vertex.loop.face);
        }
        for (Edge edge : vertex.edges) {
            if (edge != barred) {
                reach(edge.other(vertex));
            }
            for (PartialEdge use : edge.radial) {
                cross(use.face());
            }
        }
        return vertex;
    }

    private void cross(Face face) {
        if (face.loops.size() > 1 && crossed.add(face)) {
            face.loops.forEach(loop -> reach(loop.start));
        }
    }

    private void reach(Vertex vertex) {
        if (reached.add(vertex)) {
            open.add(vertex);
        }
    }
}
