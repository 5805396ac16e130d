package org.bonjean.compartment.complex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Zipper;

/** Removes what an engineer would not count as plating: doubled faces, triangles without area, and the slivers that
 * healing leaves. A sliver is a piece that is narrower than the gap tolerance and than the rest of its surface. */
final class Cleaner {
    private static final String STAGE = "Joining plates";
    private static final int MOST_ROUNDS = 24;
    // A piece is no sliver unless it is this much narrower than the widest piece of its surface.
    private static final double SLIVER_SHARE = 0.25;
    // A sliver with this share of its border free hangs loose, and can be cut off.
    private static final double LOOSE_SHARE = 0.3;
    // A sound piece may get narrower when its neighbour is removed. It stays, down to this share of the limit,
    // or a whole row of narrow pieces would go one by one.
    private static final double SPARED_SHARE = 0.3;

    // As multiples of the gap tolerance, the highest triangle that is removed.
    private static final double HIGHEST_SLIVER = 2;
    private static final double HIGHEST_FILLING = 7;
    // A run on which a joint goes back over itself is collapsed up to this many times the usual length.
    private static final double LONGEST_SPUR = 10;

    private record Place(Source source, int space) {}

    /** @param setAside the triangles of the plating that belong to no face */
    record Cleaned(Pieces pieces, BitSet setAside) {}

    private final MeasuredPlating measured;
    private final Zipper zipper;
    private final double widestSliver;
    private final BitSet setAside = new BitSet();
    // The triangles of the plating that have been in a piece that was no sliver.
    private final BitSet sound = new BitSet();

    private Cleaner(MeasuredPlating measured, Zipper zipper, double widestSliver) {
        this.measured = measured;
        this.zipper = zipper;
        this.widestSliver = widestSliver;
    }

    static Cleaned clean(MeasuredPlating measured, double widestSliver, Monitor monitor) {
        Cleaner cleaner = new Cleaner(measured, Zipper.of(measured.mesh, Points.ranks(measured)), widestSliver);
        for (int triangle = 0; triangle < measured.count(); triangle++) {
            if (measured.doubles.isSpare(triangle)) {
                cleaner.drop(triangle, triangle);
            } else if (!cleaner.bulges(triangle)) {
                cleaner.zipper.mark(triangle, measured.resolution);
            }
        }
        Pieces pieces = cleaner.sweep(cleaner.zipped(), monitor);
        return new Cleaned(pieces.withPoints(Points.onPlanes(pieces)), cleaner.setAside);
    }

    private Pieces sweep(Pieces first, Monitor monitor) {
        Pieces pieces = first;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            monitor.checkCancelled();
            monitor.progress(STAGE, round / (round + 2.0));
            double[] limits = limits(pieces);
            BitSet slivers = slivers(pieces, limits);
            boolean changed = dropLoose(pieces, slivers)
                    || markSlivers(pieces, slivers)
                    || collapseShortRuns(pieces, limits)
                    || unfold(pieces)
                    // Two points that lie apart on a seal may be one point once they are on their planes.
                    || collapseShortRuns(pieces.withPoints(Points.onPlanes(pieces)), limits);
            if (!changed) {
                break;
            }
            pieces = zipped();
        }
        return pieces;
    }

    private Pieces zipped() {
        zipper.zip(measured.resolution);
        return Pieces.of(measured, zipper.snapshot());
    }

    /** Whether a triangle has more area than its corners show, so that it counts though they lie in line. */
    private boolean bulges(int triangle) {
        double flat = measured.mesh.vectorArea(triangle).length();
        double negligible = measured.resolution * measured.bounds(triangle).diagonal();
        return flat < negligible && Math.abs(measured.areas[triangle]) > 2 * negligible;
    }

    /** For each piece, the width and length below which it is a sliver. A face that is narrow all over stays. */
    private double[] limits(Pieces pieces) {
        double[] widest = new double[measured.patchCount()];
        for (Pieces.Piece piece : pieces.all) {
            int patch = measured.patch(piece.origin);
            widest[patch] = Math.max(widest[patch], piece.width());
        }
        double[] limits = new double[pieces.all.size()];
        for (Pieces.Piece piece : pieces.all) {
            limits[piece.number] = Math.max(
                    measured.resolution, Math.min(widestSliver, SLIVER_SHARE * widest[measured.patch(piece.origin)]));
        }
        return limits;
    }

    /** Whether a piece only fills a seam that has come apart, so that the seam is still one joint. */
    private boolean isFilling(Pieces.Piece piece) {
        return widestSliver > 0 && !measured.isOnSurface(piece.origin);
    }

    private BitSet slivers(Pieces pieces, double[] limits) {
        BitSet slivers = new BitSet();
        for (Pieces.Piece piece : pieces.all) {
            double limit = limits[piece.number] * (sound.get(piece.origin) ? SPARED_SHARE : 1);
            if (piece.onlySeal || isFilling(piece) || piece.perimeter == 0 || piece.width() < limit) {
                slivers.set(piece.number);
            } else if (!sound.get(piece.origin)) {
                Arrays.stream(piece.triangles).map(pieces::origin).forEach(sound::set);
            }
        }
        return slivers;
    }

    /** Drops the slivers that divide nothing, unless one may be what joins a stiffener of its own face to a wall. */
    private boolean dropLoose(Pieces pieces, BitSet slivers) {
        Map<Boolean, List<Pieces.Piece>> flaps = pieces.all.stream()
                .filter(piece -> !measured.divides(piece.origin))
                .collect(Collectors.partitioningBy(piece -> slivers.get(piece.number)));
        Set<Place> stiffeners = new HashSet<>();
        flaps.getOrDefault(false, List.of()).forEach(piece -> stiffeners.add(placeOf(piece)));
        List<Pieces.Piece> loose = flaps.getOrDefault(true, List.of()).stream()
                .filter(piece ->
                        piece.freeLength >= LOOSE_SHARE * piece.perimeter || !stiffeners.contains(placeOf(piece)))
                .toList();
        loose.forEach(piece -> Arrays.stream(piece.triangles)
                .forEach(triangle -> drop(pieces.number(triangle), pieces.origin(triangle))));
        return !loose.isEmpty();
    }

    private Place placeOf(Pieces.Piece piece) {
        return new Place(measured.source(piece.origin), measured.front(piece.origin));
    }

    private boolean markSlivers(Pieces pieces, BitSet slivers) {
        boolean found = false;
        for (Pieces.Piece piece : pieces.all) {
            if (slivers.get(piece.number)) {
                for (int triangle : piece.triangles) {
                    found |= zipper.mark(
                            pieces.number(triangle),
                            (isFilling(piece) ? HIGHEST_FILLING : HIGHEST_SLIVER) * measured.gap);
                }
            }
        }
        return found;
    }

    /** Of short runs that touch, one is collapsed in each round, so that a row of short ones does not shrink to a point. */
    private boolean collapseShortRuns(Pieces pieces, double[] limits) {
        BitSet touched = new BitSet();
        Runs runs = Runs.of(pieces);
        for (Runs.Run run : runs.all) {
            if (isShort(run, runs, pieces, limits) && !touched.get(run.start()) && !touched.get(run.end())) {
                touched.set(run.start());
                touched.set(run.end());
                run.points().stream().distinct().reduce(zipper::collapse).ifPresent(touched::set);
            }
        }
        return !touched.isEmpty();
    }

    private static boolean isShort(Runs.Run run, Runs runs, Pieces pieces, double[] limits) {
        int first = run.edges().get(0);
        double limit = Double.MAX_VALUE;
        for (int i = 0; i < pieces.edges.sideCount(first); i++) {
            limit = Math.min(limit, limits[pieces.pieceOf(pieces.edges.side(first, i) / 3).number]);
        }
        double length = 0;
        for (int edge : run.edges()) {
            length += pieces.length(edge);
        }
        return length < limit || (length < LONGEST_SPUR * limit && runs.doublesBack(run));
    }

    /** Flips the edges at which a wall only folds back on itself, since the fold would count as two more faces there. */
    private boolean unfold(Pieces pieces) {
        boolean found = false;
        EdgeTable edges = pieces.edges;
        for (int edge = 0; edge < edges.count(); edge++) {
            for (int i = 1; edges.sideCount(edge) > 2 && i < edges.sideCount(edge); i++) {
                for (int j = 0; j < i; j++) {
                    int one = edges.side(edge, i);
                    int other = edges.side(edge, j);
                    found |= pieces.isFold(one, other)
                            && zipper.flip(pieces.number(one / 3), one % 3, pieces.number(other / 3));
                }
            }
        }
        return found;
    }

    private void drop(int number, int origin) {
        zipper.drop(number);
        setAside.set(origin);
    }
}
