package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.locationtech.jts.geom.Coordinate;

/**
 * The edges of a section on their way to becoming loops.
 *
 * @param sliced as the tiles were cut
 * @param split the same, split where they meet
 * @param joins what was added where ends miss
 * @param doubled the split edges that another lay on
 * @param dangling those that bound nothing, such as overshoot and stiffeners
 */
public record Steps(
        List<Slice> sliced, List<Segment> split, List<Segment> joins, List<Segment> doubled, List<Segment> dangling) {
    /** A cut tile, and a number that the tiles of its face share. */
    public record Slice(Segment edge, int face) {}

    static Steps of(TiledFaces faces, double x, List<Trace> traces, EdgePruner pruned) {
        List<Slice> sliced = new ArrayList<>();
        for (Trace trace : traces) {
            for (int i = 0; i < trace.tiles().length; i++) {
                sliced.add(
                        new Slice(segment(x, trace.points()[i], trace.points()[i + 1]), faces.face(trace.tiles()[i])));
            }
        }
        List<Edge> once =
                pruned.edges.stream().filter(edge -> edge.number % 2 == 0).toList();
        return new Steps(
                sliced,
                segments(x, once, false),
                segments(x, once, true),
                segments(x, pruned.doubled, false),
                segments(x, pruned.dangling, false));
    }

    private static List<Segment> segments(double x, List<Edge> edges, boolean added) {
        return edges.stream()
                .filter(edge -> added == (edge.kind == Trace.Kind.JOIN || edge.kind == Trace.Kind.OUTLINE))
                .map(edge -> segment(x, edge.orig(), edge.dest()))
                .toList();
    }

    private static Segment segment(double x, Coordinate from, Coordinate to) {
        return new Segment(new Vec3(x, from.x, from.y), new Vec3(x, to.x, to.y));
    }
}
