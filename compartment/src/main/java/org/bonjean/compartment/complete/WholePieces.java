package org.bonjean.compartment.complete;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.support.DisjointSets;

/**
 * The pieces of a half model that are not to be mirrored: those that reach the other side, with their loose walls.
 *
 * @param leaveAHalf whether the rest is most of the model; if not, these pieces are simply its other side
 */
record WholePieces(BitSet tiles, boolean leaveAHalf) {
    // Only what is seen from abeam counts, since decks and bulkheads often overshoot the centre plane.
    private static final double LEAST_SHARE_BEYOND = 0.1;
    // A keel, a rudder and a few tanks show less than this much open plating beyond the plane, for each unit of the
    // half.
    private static final double MOST_BEYOND_PER_HALF = 0.4;
    // The loose walls of one tank overshoot each other by less than this share of its size.
    private static final double OVERSHOOT_SHARE = 0.25;

    /** A connected piece, with its areas seen from abeam on the drawn side and on the other. */
    private static final class Piece {
        Box box = Box.EMPTY;
        double drawn;
        double beyond;
        boolean isOpen;
        boolean isShell;
    }

    /** The side of a plane of y on which most of the plating with free edges lies: 1, -1, or 0 if neither has most. */
    static int drawnSide(Form form, double y) {
        Set<Source> open = new HashSet<>();
        for (int side : form.free) {
            open.add(form.mesh.tileOf(side).patch().source);
        }
        double[] areas = new double[2];
        double[] openAreas = new double[2];
        for (Tile tile : form.mesh.tiles) {
            Triangle triangle = form.mesh.triangle(tile);
            double offset = triangle.centroid().y() - y;
            double area = Math.abs(offset) > form.tolerances.gap()
                    ? Math.abs(triangle.vectorArea().y())
                    : 0;
            areas[offset > 0 ? 1 : 0] += area;
            openAreas[offset > 0 ? 1 : 0] += open.contains(tile.patch().source) ? area : 0;
        }
        for (double[] both : List.of(areas, openAreas)) {
            if (Math.min(both[0], both[1]) < MOST_BEYOND_PER_HALF * Math.max(both[0], both[1])) {
                return both[1] > both[0] ? 1 : -1;
            }
        }
        return 0;
    }

    /** The pieces that have some given sides are the shell, and hang on no other. */
    static WholePieces of(Form form, double centre, int side, int... shellSides) {
        int[] pieceOfTile = TileMesh.pieces(form.mesh.edges(), form.mesh.tiles.size());
        Piece[] pieces = measured(form, pieceOfTile, centre, side);
        Arrays.stream(shellSides).forEach(edge -> pieces[pieceOfTile[edge / 3]].isShell = true);
        double gap = form.tolerances.gap();
        BitSet whole = new BitSet();
        Deque<Piece> seeds = new ArrayDeque<>();
        for (int i = 0; i < pieces.length; i++) {
            Piece piece = pieces[i];
            double outboard = Math.max(
                    side * (piece.box.max().y() - centre),
                    side * (piece.box.min().y() - centre));
            if (outboard < -gap || piece.beyond > LEAST_SHARE_BEYOND * (piece.drawn + piece.beyond) + gap * gap) {
                whole.set(i);
                seeds.add(piece);
            }
        }
        for (Piece seed : seeds) {
            addCompanions(seed, pieces, whole, centre, gap);
        }
        double drawn = 0;
        double beyond = 0;
        for (int i = 0; i < pieces.length; i++) {
            drawn += whole.get(i) ? 0 : pieces[i].drawn;
            beyond += whole.get(i) && pieces[i].isOpen ? pieces[i].beyond : 0;
        }
        BitSet tiles = new BitSet();
        for (int tile = 0; tile < pieceOfTile.length; tile++) {
            tiles.set(tile, whole.get(pieceOfTile[tile]));
        }
        return new WholePieces(tiles, beyond < MOST_BEYOND_PER_HALF * drawn);
    }

    private static Piece[] measured(Form form, int[] pieceOfTile, double centre, int side) {
        Piece[] pieces = new Piece[DisjointSets.count(pieceOfTile)];
        Arrays.setAll(pieces, i -> new Piece());
        for (int tile = 0; tile < pieceOfTile.length; tile++) {
            Piece piece = pieces[pieceOfTile[tile]];
            Triangle triangle = form.mesh.triangle(tile);
            double offset = side * (triangle.centroid().y() - centre);
            double area = Math.abs(triangle.vectorArea().y());
            piece.drawn += offset > form.tolerances.gap() ? area : 0;
            piece.beyond += offset < -form.tolerances.gap() ? area : 0;
            piece.box = piece.box.union(
                    new Box(triangle.a(), triangle.a()).including(triangle.b()).including(triangle.c()));
        }
        for (int free : form.free) {
            pieces[pieceOfTile[free / 3]].isOpen = true;
        }
        return pieces;
    }

    /** The loose walls that hang on a whole piece within its profile, and a closed twin whose image would run into it. */
    private static void addCompanions(Piece seed, Piece[] pieces, BitSet whole, double centre, double gap) {
        Vec3 margin = seed.box.size().times(OVERSHOOT_SHARE);
        Box profile = new Box(
                        new Vec3(
                                seed.box.min().x() - margin.x(),
                                -Double.MAX_VALUE,
                                seed.box.min().z() - margin.z()),
                        new Vec3(
                                seed.box.max().x() + margin.x(),
                                Double.MAX_VALUE,
                                seed.box.max().z() + margin.z()))
                .grown(gap);
        Box image = new Box(
                new Vec3(
                        seed.box.min().x(),
                        2 * centre - seed.box.max().y(),
                        seed.box.min().z()),
                new Vec3(
                        seed.box.max().x(),
                        2 * centre - seed.box.min().y(),
                        seed.box.max().z()));
        Deque<Piece> reached = new ArrayDeque<>(List.of(seed));
        while (!reached.isEmpty()) {
            Piece last = reached.remove();
            for (int i = whole.nextClearBit(0); i < pieces.length; i = whole.nextClearBit(i + 1)) {
                Piece piece = pieces[i];
                boolean isLooseWall = seed.isOpen
                        && piece.isOpen
                        && !piece.isShell
                        && profile.contains(piece.box.min())
                        && profile.contains(piece.box.max())
                        && overlap(last.box.grown(gap), piece.box);
                if (isLooseWall || (!seed.isOpen && !piece.isOpen && overlap(image.grown(-gap), piece.box))) {
                    whole.set(i);
                    reached.add(piece);
                }
            }
        }
    }

    private static boolean overlap(Box one, Box other) {
        for (int axis = 0; axis < 3; axis++) {
            if (one.min().get(axis) > other.max().get(axis)
                    || other.min().get(axis) > one.max().get(axis)) {
                return false;
            }
        }
        return true;
    }
}
