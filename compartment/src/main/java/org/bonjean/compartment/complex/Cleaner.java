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

/** Takes out of the plating what an engineer would not count: doubles, hairs, and the crumbs of healing. */
final class Cleaner {
    private static final String STAGE = "Joining plates";
    private static final int MOST_ROUNDS = 24;
    // A piece is no crumb unless it is this much narrower than the widest piece of its surface.
    private static final double CRUMB_SHARE = 0.25;
    // A crumb with this share of its border free hangs loose, and can be cut off.
    private static final double LOOSE_SHARE = 0.3;
    // A piece that was no crumb may lose a corner when its neighbour is zipped away. It stays, down to this share of
    // the
    // limit, or a whole row of narrow pieces would go one by one.
    private static final double SPARED_SHARE = 0.3;

    // In gaps, the highest triangle that is zipped away.
    private static final double HIGHEST_CRUMB = 2;
    private static final double HIGHEST_FILLING = 7;
    // A run on which a joint goes back over itself is collapsed up to this many times the usual length.
    private static final double LONGEST_SPUR = 10;

    private record Place(Source source, int space) {}

    /** The triangles of the plating that belong to no face. */
    final BitSet setAside = new BitSet();

    private final RawPlating raw;
    private final Zipper zipper;
    private final double widestCrumb;
    // The triangles of the plating that have been in a piece that was no crumb.
    private final BitSet sound = new BitSet();

    Cleaner(RawPlating raw, double widestCrumb) {
        this.raw = raw;
        this.widestCrumb = widestCrumb;
        zipper = new Zipper(raw.mesh, Points.ranks(raw));
    }

    Pieces clean(Monitor monitor) {
        for (int triangle = 0; triangle < raw.count(); triangle++) {
            if (raw.doubles.isSpare(triangle)) {
                drop(triangle);
            } else if (!bulges(triangle)) {
                zipper.condemn(triangle, raw.resolution);
            }
        }
        Pieces pieces = sweep(zipped(), monitor);
        Points.settle(pieces);
        return pieces;
    }

    private Pieces sweep(Pieces first, Monitor monitor) {
        Pieces pieces = first;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            monitor.checkCancelled();
            monitor.progress(STAGE, round / (round + 2.0));
            double[] limits = limits(pieces);
            BitSet crumbs = crumbs(pieces, limits);
            boolean changed = dropLoose(pieces, crumbs)
                    || condemnCrumbs(pieces, crumbs)
                    || collapseShortRuns(pieces, limits)
                    || unfold(pieces);
            if (!changed) {
                break;
            }
            pieces = zipped();
        }
        return pieces;
    }

    private Pieces zipped() {
        zipper.zip(raw.resolution);
        return new Pieces(raw, zipper);
    }

    /** Whether a triangle has more area than its corners show, so that it counts though they lie in line. */
    private boolean bulges(int triangle) {
        double flat = raw.mesh.vectorArea(triangle).length();
        double hair = raw.resolution * raw.bounds(triangle).diagonal();
        return flat < hair && Math.abs(raw.areas[triangle]) > 2 * hair;
    }

    /** For each piece, the width and length below which it is a crumb. A face that is narrow all over stays. */
    private double[] limits(Pieces pieces) {
        double[] widest = new double[raw.patchCount()];
        for (Pieces.Piece piece : pieces.all) {
            int patch = raw.patch(piece.origin);
            widest[patch] = Math.max(widest[patch], piece.width());
        }
        double[] limits = new double[pieces.all.size()];
        for (Pieces.Piece piece : pieces.all) {
            limits[piece.number] =
                    Math.max(raw.resolution, Math.min(widestCrumb, CRUMB_SHARE * widest[raw.patch(piece.origin)]));
        }
        return limits;
    }

    /** Whether a piece only fills a seam that has come apart, so that the seam is still one joint. */
    private boolean isFilling(Pieces.Piece piece) {
        return widestCrumb > 0 && !raw.isOnSurface(piece.origin);
    }

    private BitSet crumbs(Pieces pieces, double[] limits) {
        BitSet crumbs = new BitSet();
        for (Pieces.Piece piece : pieces.all) {
            double limit = limits[piece.number] * (sound.get(piece.origin) ? SPARED_SHARE : 1);
            if (piece.onlySeal || isFilling(piece) || piece.perimeter == 0 || piece.width() < limit) {
                crumbs.set(piece.number);
            } else if (!sound.get(piece.origin)) {
                Arrays.stream(piece.triangles).map(pieces::origin).forEach(sound::set);
            }
        }
        return crumbs;
    }

    /** A crumb that divides nothing is needed only where it may tie a stiffener of its own face to a wall. */
    private boolean dropLoose(Pieces pieces, BitSet crumbs) {
        Map<Boolean, List<Pieces.Piece>> flaps = pieces.all.stream()
                .filter(piece -> !raw.divides(piece.origin))
                .collect(Collectors.partitioningBy(piece -> crumbs.get(piece.number)));
        Set<Place> stiffeners = new HashSet<>();
        flaps.getOrDefault(false, List.of()).forEach(piece -> stiffeners.add(placeOf(piece)));
        List<Pieces.Piece> loose = flaps.getOrDefault(true, List.of()).stream()
                .filter(piece ->
                        piece.freeLength >= LOOSE_SHARE * piece.perimeter || !stiffeners.contains(placeOf(piece)))
                .toList();
        loose.forEach(
                piece -> Arrays.stream(piece.triangles).map(pieces::number).forEach(this::drop));
        return !loose.isEmpty();
    }

    private Place placeOf(Pieces.Piece piece) {
        return new Place(raw.source(piece.origin), raw.front(piece.origin));
    }

    private boolean condemnCrumbs(Pieces pieces, BitSet crumbs) {
        boolean found = false;
        for (Pieces.Piece piece : pieces.all) {
            if (crumbs.get(piece.number)) {
                for (int triangle : piece.triangles) {
                    found |= zipper.condemn(
                            pieces.number(triangle), (isFilling(piece) ? HIGHEST_FILLING : HIGHEST_CRUMB) * raw.gap);
                }
            }
        }
        return found;
    }

    /** Runs that touch are left for the next round, so that a row of short ones does not shrink to a point. */
    private boolean collapseShortRuns(Pieces pieces, double[] limits) {
        BitSet touched = new BitSet();
        Runs runs = new Runs(pieces);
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
            limit = Math.min(limit, limits[pieces.of(pieces.edges.side(first, i) / 3).number]);
        }
        double length = 0;
        for (int edge : run.edges()) {
            length += pieces.length(edge);
        }
        return length < limit || (length < LONGEST_SPUR * limit && runs.doublesBack(run));
    }

    /** Takes a wall off a joint where it only folds back on itself, and so would count twice more. */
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

    private void drop(int triangle) {
        zipper.drop(triangle);
        setAside.set(zipper.origin(triangle));
    }
}
