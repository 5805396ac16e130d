package org.bonjean.compartment.complex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.mesh.EdgeTable;

/** Takes out of the plating what an engineer would not count: doubles, overshoot, hairs, and the crumbs of healing. */
final class Cleaner {
    private static final String STAGE = "Joining plates";
    private static final int MOST_ROUNDS = 8;
    // A piece is no crumb unless it is this much narrower than the widest piece of its surface.
    private static final double CRUMB_SHARE = 0.25;
    // A crumb with this share of its border free hangs loose, and can be cut off.
    private static final double LOOSE_SHARE = 0.3;

    // In gaps, the highest triangle that is zipped away.
    private static final double HIGHEST_CRUMB = 2;
    private static final double HIGHEST_FILLING = 7;

    /** The triangles of the plating that belong to no face. */
    final BitSet setAside = new BitSet();

    private final RawPlating raw;
    private final Zipper zipper;
    private final double widestCrumb;
    private double overshootArea;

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
        List<Pieces.Piece> overshoot = new Overshoot(pieces).find();
        for (Pieces.Piece piece : overshoot) {
            overshootArea += piece.area;
            drop(piece, pieces);
        }
        pieces = overshoot.isEmpty() ? pieces : sweep(zipped(), monitor);
        Points.settle(pieces);
        return pieces;
    }

    double overshootArea() {
        return overshootArea;
    }

    private Pieces sweep(Pieces first, Monitor monitor) {
        Pieces pieces = first;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            monitor.checkCancelled();
            monitor.progress(STAGE, (double) round / MOST_ROUNDS);
            double[] limits = limits(pieces);
            boolean changed = dropLoose(pieces, limits)
                    || condemnCrumbs(pieces, limits)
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
        double hair = raw.resolution * raw.bounds[triangle].diagonal();
        return flat < hair && Math.abs(raw.areas[triangle]) > 2 * hair;
    }

    /** For each piece, the width and length below which it is a crumb. A face that is narrow all over stays. */
    private double[] limits(Pieces pieces) {
        Map<Object, Double> widest = new HashMap<>();
        pieces.all.forEach(piece -> widest.merge(surfaceOf(piece), piece.width(), Math::max));
        return pieces.all.stream()
                .mapToDouble(piece -> CRUMB_SHARE * widest.getOrDefault(surfaceOf(piece), 0.0))
                .map(limit -> Math.max(raw.resolution, Math.min(widestCrumb, limit)))
                .toArray();
    }

    private Object surfaceOf(Pieces.Piece piece) {
        return Arrays.asList(raw.source(piece.origin), raw.surface(piece.origin), raw.plane(piece.origin));
    }

    /** Whether a piece only fills a seam that has come apart, so that the seam is still one joint. */
    private boolean isFilling(Pieces.Piece piece) {
        return widestCrumb > 0 && !raw.isOnSurface(piece.origin);
    }

    private boolean isCrumb(Pieces.Piece piece, double[] limits) {
        return piece.onlySeal || isFilling(piece) || piece.perimeter == 0 || piece.width() < limits[piece.number];
    }

    private boolean dropLoose(Pieces pieces, double[] limits) {
        boolean found = false;
        for (Pieces.Piece piece : pieces.all) {
            boolean loose = !raw.divides(piece.origin) && piece.freeLength >= LOOSE_SHARE * piece.perimeter;
            if ((loose && isCrumb(piece, limits)) || pieces.isEmptyBag(piece)) {
                drop(piece, pieces);
                found = true;
            }
        }
        return found;
    }

    private boolean condemnCrumbs(Pieces pieces, double[] limits) {
        boolean found = false;
        for (Pieces.Piece piece : pieces.all) {
            if (isCrumb(piece, limits)) {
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
        for (Runs.Run run : new Runs(pieces).all) {
            int first = run.edges().get(0);
            double limit = IntStream.range(0, pieces.edges.sideCount(first))
                    .mapToDouble(i -> limits[pieces.of(pieces.edges.side(first, i) / 3).number])
                    .min()
                    .orElse(0);
            if (run.edges().stream().mapToDouble(pieces::length).sum() < limit
                    && !touched.get(run.start())
                    && !touched.get(run.end())) {
                touched.set(run.start());
                touched.set(run.end());
                run.points().stream().distinct().reduce(zipper::collapse).ifPresent(touched::set);
            }
        }
        return !touched.isEmpty();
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

    private void drop(Pieces.Piece piece, Pieces pieces) {
        piece.triangles.forEach(triangle -> drop(pieces.number(triangle)));
    }

    private void drop(int triangle) {
        zipper.drop(triangle);
        setAside.set(zipper.origin(triangle));
    }
}
