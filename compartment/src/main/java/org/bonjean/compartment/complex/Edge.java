package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.solid.Parabola;

/** A curve between two vertices, along which the same faces meet. */
final class Edge {
    final Vertex start;
    final Vertex end;
    final List<Parabola> arcs;
    /** The faces' uses of the edge, counter-clockwise about its direction. */
    final List<PartialEdge> radial = new ArrayList<>();

    Edge(Vertex start, Vertex end, List<Parabola> arcs) {
        this.start = start;
        this.end = end;
        this.arcs = arcs;
    }

    Vertex other(Vertex vertex) {
        return vertex == start ? end : start;
    }

    double length() {
        return arcs.stream().mapToDouble(Parabola::length).sum();
    }
}
