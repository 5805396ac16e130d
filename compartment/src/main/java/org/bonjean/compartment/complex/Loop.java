package org.bonjean.compartment.complex;

import java.util.List;

/** A closed boundary of a face: partial edges head to tail, or a lone vertex. */
final class Loop {
    final Face face;
    final Vertex start;
    final List<PartialEdge> edges;

    Loop(Face face, Vertex start, List<PartialEdge> edges) {
        this.face = face;
        this.start = start;
        this.edges = List.copyOf(edges);
        edges.forEach(use -> use.putIn(this));
        if (edges.isEmpty()) {
            start.loop = this;
        }
    }
}
