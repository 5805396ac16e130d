package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bonjean.compartment.Plating;
import org.bonjean.compartment.Source;
import org.bonjean.geometry.DisjointSets;
import org.bonjean.geometry.mesh.EdgeTable;

/**
 * Tells overshoot from stiffeners; both have the same space on either side. In the sea, overshoot is what is left over
 * of a face that serves inside. In a compartment, it is a narrow, free-edged fringe of a face that is a wall elsewhere.
 */
final class Overshoot {
    // A fringe reaches at most this share of the width of its face's widest wall: a quarter of the side of a square.
    private static final double DEPTH_SHARE = 0.5;
    private static final double FREE_SHARE = 0.5;

    /** The connected pieces of one face in one space. */
    private static final class Flap {
        double area;
        double free;
        // The length of the border that is held by any plating, and by the flap's own face going on as a wall.
        double held;
        double root;
        final Set<Integer> freeEnds = new HashSet<>();

        boolean isFringe(double wallWidth) {
            boolean roundOpening = freeEnds.isEmpty() && free < held;
            return !roundOpening
                    && free > FREE_SHARE * root
                    && area / Math.max(root, Math.sqrt(Math.abs(area))) <= DEPTH_SHARE * wallWidth;
        }
    }

    private final Pieces pieces;
    private final RawPlating raw;
    private final EdgeTable edges;
    private final DisjointSets flapOf;
    private final Map<Integer, Flap> flaps = new HashMap<>();

    Overshoot(Pieces pieces) {
        this.pieces = pieces;
        raw = pieces.raw;
        edges = pieces.edges;
        flapOf = new DisjointSets(pieces.all.size());
    }

    List<Pieces.Piece> find() {
        int[] sides = IntStream.range(0, pieces.mesh.triangles().length)
                .filter(side -> pieces.isBorder(edges.edgeOf(side)) && !raw.divides(pieces.origin(side / 3)))
                .toArray();
        for (int side : sides) {
            beside(side)
                    .filter(other -> isSameFlap(side / 3, other))
                    .forEach(other -> flapOf.union(pieces.of(side / 3).number, pieces.of(other).number));
        }
        Arrays.stream(sides).forEach(this::measure);
        Map<Source, Double> wallWidths = new HashMap<>();
        Map<Source, Double> moreInside = new HashMap<>();
        for (Pieces.Piece piece : pieces.all) {
            Source source = raw.source(piece.origin);
            if (raw.divides(piece.origin)) {
                wallWidths.merge(source, piece.width(), Math::max);
            } else {
                flap(piece).area += piece.area;
                moreInside.merge(source, isInSea(piece) ? -piece.area : piece.area, Double::sum);
            }
        }
        List<Pieces.Piece> found = new ArrayList<>();
        for (Pieces.Piece piece : pieces.all) {
            Source source = raw.source(piece.origin);
            double width = wallWidths.getOrDefault(source, 0.0);
            if (isInSea(piece)
                    ? width > 0 || moreInside.getOrDefault(source, 0.0) > 0
                    : !raw.divides(piece.origin) && width > 0 && flap(piece).isFringe(width)) {
                found.add(piece);
            }
        }
        return found;
    }

    private void measure(int side) {
        Flap flap = flap(pieces.of(side / 3));
        int edge = edges.edgeOf(side);
        if (edges.sideCount(edge) == 1) {
            flap.free += pieces.length(edge);
            for (int end : new int[] {edges.start(edge), edges.end(edge)}) {
                if (!flap.freeEnds.remove(end)) {
                    flap.freeEnds.add(end);
                }
            }
        } else if (beside(side).noneMatch(other -> isSameFlap(side / 3, other))) {
            int own = pieces.origin(side / 3);
            flap.held += pieces.length(edge);
            if (beside(side)
                    .map(pieces::origin)
                    .anyMatch(other -> raw.divides(other) && raw.continues(own, other, pieces.middle(edge)))) {
                flap.root += pieces.length(edge);
            }
        }
    }

    /** The other triangles on a side's edge. */
    private IntStream beside(int side) {
        int edge = edges.edgeOf(side);
        return IntStream.range(0, edges.sideCount(edge))
                .map(i -> edges.side(edge, i) / 3)
                .filter(other -> other != side / 3);
    }

    private boolean isSameFlap(int triangle, int other) {
        return raw.wall(pieces.origin(triangle)) == raw.wall(pieces.origin(other))
                && raw.source(pieces.origin(triangle)).equals(raw.source(pieces.origin(other)));
    }

    private boolean isInSea(Pieces.Piece piece) {
        return !raw.divides(piece.origin) && raw.plating.front(piece.origin) == Plating.OUTSIDE;
    }

    private Flap flap(Pieces.Piece piece) {
        return flaps.computeIfAbsent(flapOf.find(piece.number), unused -> new Flap());
    }
}
