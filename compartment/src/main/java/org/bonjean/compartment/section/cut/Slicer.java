package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.support.IntList;
import org.locationtech.jts.geom.Coordinate;

/** Step 1: cuts the tiles at a station, and strings the edges together as far as the tiles are sewn in pairs. */
final class Slicer {
    private final TiledFaces faces;
    private final EdgeTable edges;
    private final double[] points;
    private final double x;
    private final BitSet cut = new BitSet();

    private Slicer(TiledFaces faces, double x) {
        this.faces = faces;
        this.x = x;
        edges = faces.edges;
        points = faces.mesh.points();
    }

    /** A corner that lies in the station counts as forward of it. */
    static List<Trace> slice(TiledFaces faces, double x) {
        IntList near = new IntList();
        faces.tree.search((box, at) -> box[at] < x && x <= box[at + 3], near);
        Slicer slicer = new Slicer(faces, x);
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            int side = slicer.crossingSide(near.get(i), -1);
            if (side >= 0 && !slicer.cut.get(near.get(i))) {
                traces.add(slicer.trace(slicer.start(side)));
            }
        }
        return traces;
    }

    /** Walks out through a side until the plating ends or branches, or has come round. */
    private int start(int first) {
        int side = first;
        for (int beyond = across(side); beyond >= 0 && beyond / 3 != first / 3; beyond = across(side)) {
            side = crossingSide(beyond / 3, beyond);
        }
        return side;
    }

    private Trace trace(int start) {
        List<Coordinate> line = new ArrayList<>();
        IntList tiles = new IntList();
        line.add(crossing(start));
        for (int entry = start; entry >= 0 && !cut.get(entry / 3); ) {
            cut.set(entry / 3);
            tiles.add(entry / 3);
            int exit = crossingSide(entry / 3, entry);
            line.add(crossing(exit));
            entry = across(exit);
        }
        Trace.Kind kind = faces.isOfPlane(start / 3) ? Trace.Kind.PLANE : Trace.Kind.PLATE;
        return new Trace(kind, line.toArray(new Coordinate[0]), tiles.toArray());
    }

    private int across(int side) {
        int edge = edges.edgeOf(side);
        return edges.sideCount(edge) == 2 ? edges.side(edge, 0) + edges.side(edge, 1) - side : -1;
    }

    private int crossingSide(int tile, int except) {
        for (int side = 3 * tile; side < 3 * tile + 3; side++) {
            if (side != except && (points[3 * edges.from(side)] < x) != (points[3 * edges.to(side)] < x)) {
                return side;
            }
        }
        return -1;
    }

    /** Taken along the edge's own direction, so that all tiles on it get the same point. */
    private Coordinate crossing(int side) {
        int from = 3 * edges.start(edges.edgeOf(side));
        int to = 3 * edges.end(edges.edgeOf(side));
        double t = (x - points[from]) / (points[to] - points[from]);
        return new Coordinate(
                points[from + 1] + t * (points[to + 1] - points[from + 1]),
                points[from + 2] + t * (points[to + 2] - points[from + 2]));
    }
}
