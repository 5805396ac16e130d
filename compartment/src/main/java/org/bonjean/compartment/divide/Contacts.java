package org.bonjean.compartment.divide;

import java.util.BitSet;
import java.util.List;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;
import org.jspecify.annotations.Nullable;

/** Where the tiles of a mesh meet without crossing or sharing an edge. It can be extended to a mesh with more tiles. */
public final class Contacts {
    private static final String STAGE = "Closing gaps";
    private static final int RANGE = 256;
    private static final double FOLD_COSINE = -0.85;
    private static final double INSIDE_MARGIN = 1e-3;

    public final TileIndex surroundings;
    /** The sides where plating ends or folds back, and so may rest on something. */
    public final int[] exposed;
    /** What each exposed side rests on. */
    public final List<List<TileIndex.Contact>> contacts;
    /** The sides of curved tiles that lie close over the tiles of another face. */
    final BitSet tangent = new BitSet();

    private final TileMesh mesh;
    private final Tolerances tolerances;

    /** With earlier touches, the mesh starts with their tiles, and shares no point with the tiles that follow. */
    Contacts(TileIndex surroundings, @Nullable Contacts earlier, Tolerances tolerances, Monitor monitor) {
        this.surroundings = surroundings;
        this.tolerances = tolerances;
        mesh = surroundings.mesh;
        int first = earlier == null ? 0 : earlier.mesh.tiles.size();
        IntList sides = new IntList();
        if (earlier != null) {
            sides.addAll(earlier.exposed);
            tangent.or(earlier.tangent);
        }
        for (int[] found : Parallel.mapRanges(
                mesh.tiles.size() - first,
                RANGE,
                STAGE,
                monitor,
                (from, to) -> exposedSides(first + from, first + to))) {
            sides.addAll(found);
        }
        exposed = sides.toArray();
        TileIndex added = earlier == null ? surroundings : surroundings.without(earlier.surroundings);
        contacts = Parallel.map(exposed.length, STAGE, monitor, i -> {
            if (earlier == null || i >= earlier.exposed.length) {
                return surroundings.contacts(exposed[i], tolerances.gap());
            }
            List<TileIndex.Contact> all = added.contacts(exposed[i], tolerances.gap());
            all.addAll(earlier.contacts.get(i));
            return all;
        });
        for (int[] found : Parallel.mapRanges(
                mesh.tiles.size() - first,
                RANGE,
                STAGE,
                monitor,
                (from, to) -> tangentSides(first + from, first + to))) {
            for (int side : found) {
                tangent.set(side);
            }
        }
    }

    private int[] exposedSides(int fromTile, int toTile) {
        IntList found = new IntList();
        for (int side = 3 * fromTile; side < 3 * toTile; side++) {
            if (isExposed(surroundings.edges.edgeOf(side))) {
                found.add(side);
            }
        }
        return found.toArray();
    }

    /** Plating that runs straight through an edge crosses whatever lies along it, or is tangent to it. */
    private boolean isExposed(int edge) {
        EdgeTable edges = surroundings.edges;
        for (int i = 1; i < edges.sideCount(edge); i++) {
            int one = edges.side(edge, i);
            for (int j = 0; j < i; j++) {
                int other = edges.side(edge, j);
                double cosine = surroundings.cosine(one / 3, other / 3);
                if ((edges.from(one) == edges.from(other) ? cosine : -cosine) < FOLD_COSINE) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Each tile is tried against the earlier ones, both ways round. */
    private int[] tangentSides(int fromTile, int toTile) {
        IntList found = new IntList();
        IntList near = new IntList();
        for (int tile = fromTile; tile < toTile; tile++) {
            Patch patch = mesh.tiles.get(tile).patch();
            near.clear();
            surroundings.near(tile, tolerances.touch(), near);
            for (int i = 0; i < near.size(); i++) {
                int other = near.get(i);
                Patch otherPatch = mesh.tiles.get(other).patch();
                if (other < tile
                        && otherPatch != patch
                        && Math.abs(surroundings.cosine(tile, other)) > Tolerances.TANGENT_COSINE) {
                    if (patch.isCurved()) {
                        addSidesOver(tile, other, found);
                    }
                    if (otherPatch.isCurved()) {
                        addSidesOver(other, tile, found);
                    }
                }
            }
        }
        return found.toArray();
    }

    private void addSidesOver(int tile, int other, IntList found) {
        Triangle under = mesh.triangle(other);
        Triangle over = mesh.triangle(tile);
        Vec3[] weights = {under.weights(over.a()), under.weights(over.b()), under.weights(over.c())};
        for (int k = 0; k < 3; k++) {
            double[] stretch = {0, 1};
            for (int corner = 0; corner < 3; corner++) {
                keepPositive(
                        stretch,
                        weights[k].get(corner) - INSIDE_MARGIN,
                        weights[(k + 1) % 3].get(corner) - INSIDE_MARGIN);
            }
            if (stretch[0] < stretch[1]) {
                Segment side = mesh.chord(3 * tile + k);
                double start = side.from().minus(under.a()).dot(surroundings.normal(other));
                double end = side.to().minus(under.a()).dot(surroundings.normal(other));
                keepPositive(stretch, tolerances.touch() - start, tolerances.touch() - end);
                keepPositive(stretch, tolerances.touch() + start, tolerances.touch() + end);
            }
            if (stretch[0] < stretch[1]) {
                found.add(3 * tile + k);
            }
        }
    }

    /** Narrows a stretch of a side to where a linear quantity, given at the side's ends, is positive. */
    private static void keepPositive(double[] stretch, double start, double end) {
        if (!(start > 0) && !(end > 0)) {
            stretch[1] = -1;
        } else if (start <= 0) {
            stretch[0] = Math.max(stretch[0], start / (start - end));
        } else if (end <= 0) {
            stretch[1] = Math.min(stretch[1], start / (start - end));
        }
    }
}
