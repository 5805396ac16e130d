package org.bonjean.compartment.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A closed boundary of a face: partial edges head to tail, or a lone vertex. */
public final class Loop {
    public final Face face;
    public final Vertex start;
    public final List<PartialEdge> edges;

    Loop(Face face, Vertex start, List<PartialEdge> edges) {
        this.face = face;
        this.start = start;
        this.edges = List.copyOf(edges);
        edges.forEach(use -> use.putIn(this));
        if (edges.isEmpty()) {
            start.loop = this;
        }
    }

    /** Its partial edges once round, from one of them. */
    List<PartialEdge> from(PartialEdge first) {
        List<PartialEdge> turned = new ArrayList<>(edges);
        Collections.rotate(turned, -edges.indexOf(first));
        return turned;
    }

    void release() {
        if (start.loop == this) {
            start.loop = null;
        }
    }
}
