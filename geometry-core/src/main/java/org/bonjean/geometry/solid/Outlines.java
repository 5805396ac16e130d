package org.bonjean.geometry.solid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.support.IntList;

/** Puts the edges of a cut in order, for drawing. */
public final class Outlines {
    private Outlines() {}

    /** Closed polygons through the edges' ends and middles. They run as the edges do, so holes run the other way. */
    public static List<List<Vec3>> loops(List<Parabola> outline) {
        double tolerance = 1e-7
                * outline.stream()
                        .map(Parabola::from)
                        .reduce(Box.EMPTY, Box::including, Box::union)
                        .diagonal();
        List<Parabola> edges = outline.stream()
                .filter(edge -> edge.from().distance(edge.to()) > tolerance / 100)
                .toList();
        if (edges.isEmpty()) {
            return List.of();
        }
        double[] starts = new double[6 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            edges.get(i).from().store(starts, 2 * i);
            edges.get(i).from().store(starts, 2 * i + 1);
        }
        BoxTree tree = new BoxTree(starts);
        BitSet used = new BitSet();
        List<List<Vec3>> loops = new ArrayList<>();
        for (int first = 0; first < edges.size(); first = used.nextClearBit(first)) {
            List<Vec3> loop = new ArrayList<>();
            for (int at = first; at >= 0; at = next(edges, edges.get(at).to(), tree, used, tolerance)) {
                used.set(at);
                loop.add(edges.get(at).from());
                loop.add(edges.get(at).middle());
            }
            if (loop.stream().anyMatch(point -> point.distance(loop.get(0)) > 10 * tolerance)) {
                loops.add(List.copyOf(loop));
            }
        }
        return loops;
    }

    /** The longest free edge that starts at a point, or -1. A tiny edge there could lead into the wrong loop. */
    private static int next(List<Parabola> edges, Vec3 point, BoxTree tree, BitSet used, double tolerance) {
        IntList near = new IntList();
        tree.overlapping(new Box(point, point).grown(tolerance), near);
        int best = -1;
        double longest = 0;
        for (int i = 0; i < near.size(); i++) {
            double reach = edges.get(near.get(i)).to().distance(point);
            if (!used.get(near.get(i)) && reach > longest) {
                best = near.get(i);
                longest = reach;
            }
        }
        return best;
    }
}
