package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.support.Buckets;

/** The borders of pieces, merged into the runs that will be edges. A run ends where its faces change, and at corners. */
final class Runs {
    private static final double IN_LINE_COSINE = Math.cos(Math.toRadians(5));
    private static final double HAIRPIN_COSINE = Math.cos(Math.toRadians(170));

    /** Edge i of the mesh leads from point i to point i + 1. */
    record Run(List<Integer> points, List<Integer> edges) {
        int start() {
            return points.get(0);
        }

        int end() {
            return points.get(edges.size());
        }
    }

    /** A piece's way along a run, with its sides in the run's order. */
    record Use(int run, boolean forward, List<Integer> sides) {}

    final List<Run> all = new ArrayList<>();
    private final Pieces pieces;
    private final EdgeTable edges;
    private final Buckets endsAt;
    private final BitSet junctions = new BitSet();
    private final int[] runOf;

    private Runs(Pieces pieces, Buckets endsAt) {
        this.pieces = pieces;
        this.endsAt = endsAt;
        edges = pieces.edges;
        runOf = new int[edges.count()];
        Arrays.fill(runOf, -1);
    }

    static Runs of(Pieces pieces) {
        // End 2e is the start of edge e, and end 2e + 1 its end.
        int[] ends = new int[2 * pieces.edges.count()];
        for (int edge = 0; edge < pieces.edges.count(); edge++) {
            ends[2 * edge] = pieces.isBorder(edge) ? pieces.edges.start(edge) : -1;
            ends[2 * edge + 1] = pieces.isBorder(edge) ? pieces.edges.end(edge) : -1;
        }
        Runs runs = new Runs(pieces, new Buckets(pieces.mesh.pointCount(), ends));
        runs.findJunctions();
        // What is left after the runs between junctions is closed loops, which may start anywhere.
        for (boolean closed : new boolean[] {false, true}) {
            for (int end = 0; end < ends.length; end++) {
                if (ends[end] >= 0 && runs.runOf[end / 2] < 0 && (closed || runs.junctions.get(ends[end]))) {
                    runs.junctions.set(ends[end]);
                    runs.follow(end);
                }
            }
        }
        return runs;
    }

    /** Whether a border doubles back on itself at an end of a run. */
    boolean doublesBack(Run run) {
        return IntStream.of(run.start(), run.end())
                .anyMatch(point -> endsAt.size(point) == 2 && onwardAt(point) < HAIRPIN_COSINE);
    }

    /** The true course of an edge of the mesh, from one of its ends. */
    List<Parabola> curve(int edge, int start) {
        Vec3 from = pieces.mesh.point(start);
        Vec3 to = pieces.mesh.point(edges.start(edge) + edges.end(edge) - start);
        int best = pieces.guide(edges.side(edge, 0));
        double least = pieces.measured.sideCurves.misfit(best, from, to);
        for (int i = 1; i < edges.sideCount(edge) && least > 0; i++) {
            int guide = pieces.guide(edges.side(edge, i));
            double misfit = pieces.measured.sideCurves.misfit(guide, from, to);
            best = misfit < least ? guide : best;
            least = Math.min(least, misfit);
        }
        return pieces.measured.sideCurves.curve(best, from, to);
    }

    /** The closed borders of a piece. */
    List<List<Use>> loops(Pieces.Piece piece) {
        List<List<Use>> loops = new ArrayList<>();
        Set<Integer> passed = new HashSet<>();
        for (int triangle : piece.triangles) {
            for (int first = 3 * triangle; first < 3 * triangle + 3; first++) {
                if (pieces.isBorder(edges.edgeOf(first))
                        && junctions.get(pieces.from(first))
                        && !passed.contains(first)) {
                    loops.add(loopFrom(first, passed));
                }
            }
        }
        return loops;
    }

    private List<Use> loopFrom(int first, Set<Integer> passed) {
        List<Use> loop = new ArrayList<>();
        for (int side = first; passed.add(side); ) {
            int number = runOf[edges.edgeOf(side)];
            Run run = all.get(number);
            boolean forward = run.edges.get(0) == edges.edgeOf(side) && run.start() == pieces.from(side);
            List<Integer> sides = new ArrayList<>();
            while (sides.size() < run.edges.size()) {
                sides.add(side);
                side = pieces.nextOnBorder(side);
            }
            if (!forward) {
                Collections.reverse(sides);
            }
            loop.add(new Use(number, forward, sides));
        }
        return loop;
    }

    private int point(int end) {
        return end % 2 == 0 ? edges.start(end / 2) : edges.end(end / 2);
    }

    private void findJunctions() {
        for (int point = 0; point < endsAt.count(); point++) {
            if (endsAt.size(point) > 0 && (endsAt.size(point) != 2 || onwardAt(point) < Edge.CORNER_COSINE)) {
                junctions.set(point);
            }
        }
        for (int side = 0; side < pieces.mesh.triangles().length; side++) {
            int edge = edges.edgeOf(side);
            if (pieces.isBorder(edge) && edges.edgeOf(pieces.nextOnBorder(side)) == edge) {
                junctions.set(pieces.to(side));
            }
        }
    }

    private double onwardAt(int point) {
        Vec3 here = pieces.mesh.point(point);
        Vec3 one = pieces.mesh.point(point(endsAt.get(point, 0) ^ 1)).minus(here);
        Vec3 other = pieces.mesh.point(point(endsAt.get(point, 1) ^ 1)).minus(here);
        // Most points lie in line with their neighbours, and need no curves.
        if (-one.dot(other) > IN_LINE_COSINE * one.length() * other.length()) {
            return 1;
        }
        return Edge.turnCosine(curve(endsAt.get(point, 0) / 2, point), curve(endsAt.get(point, 1) / 2, point));
    }

    private void follow(int first) {
        Run run = new Run(new ArrayList<>(List.of(point(first))), new ArrayList<>());
        for (int end = first; ; ) {
            int reached = point(end ^ 1);
            runOf[end / 2] = all.size();
            run.edges.add(end / 2);
            run.points.add(reached);
            if (junctions.get(reached)) {
                break;
            }
            end = endsAt.get(reached, 0) + endsAt.get(reached, 1) - (end ^ 1);
        }
        all.add(run);
    }
}
