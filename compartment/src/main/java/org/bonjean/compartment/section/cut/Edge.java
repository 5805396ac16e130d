package org.bonjean.compartment.section.cut;

import org.locationtech.jts.edgegraph.HalfEdge;
import org.locationtech.jts.geom.Coordinate;

/** One direction of an edge of a section, with what the steps note on it. Its region lies to its left. */
final class Edge extends HalfEdge {
    /** Its place among all edges. The two directions have the numbers 2n and 2n + 1. */
    final int number;

    Trace.Kind kind;
    int tile;
    boolean isDropped;
    boolean isInPlug;
    int region = Station.SEA;

    Edge(int number, Coordinate from, Trace.Kind kind, int tile) {
        super(from);
        this.number = number;
        this.kind = kind;
        this.tile = tile;
    }

    Edge reverse() {
        return (Edge) sym();
    }

    /** The sharpest left turn at its end, among the edges that are not dropped. */
    Edge following() {
        Edge next = reverse();
        do {
            next = (Edge) next.prev().sym();
        } while (next.isDropped);
        return next;
    }

    void drop() {
        isDropped = true;
        reverse().isDropped = true;
    }

    double length() {
        double dy = dest().x - orig().x;
        double dz = dest().y - orig().y;
        return Math.sqrt(dy * dy + dz * dz);
    }
}
