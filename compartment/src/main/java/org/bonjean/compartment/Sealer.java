package org.bonjean.compartment;

import java.util.BitSet;
import java.util.List;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Parallel;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Triangle;

/**
 * Finds where faces meet without crossing or sharing an edge, and has a strip put there that crosses them: a skirt
 * where an edge stops at a face, and flanges where two faces lie on each other. Whatever part of a strip divides
 * nothing is ignored later, so too many do no harm.
 */
final class Sealer {
    private static final String STAGE = "Closing gaps";
    private static final int CHUNK = 512;
    private static final double FOLD_COSINE = -0.85;
    // Skirts serve from 20 degrees up, flanges up to 55; the ranges overlap so that no transition is left open.
    private static final double SKIRT_COSINE = 0.94;
    private static final double FLANGE_COSINE = 0.57;
    private static final double TANGENT_COSINE = 0.94;
    private static final double INSIDE_MARGIN = 1e-3;

    private final Surroundings surroundings;
    private final TileMesh mesh;
    private final EdgeTable edges;
    private final double[] normals;
    private final Tolerances tolerances;

    private Sealer(Surroundings surroundings, Tolerances tolerances) {
        this.surroundings = surroundings;
        this.tolerances = tolerances;
        mesh = surroundings.mesh;
        edges = surroundings.edges;
        normals = new double[3 * mesh.tiles.size()];
        for (int tile = 0; tile < mesh.tiles.size(); tile++) {
            mesh.normal(tile).store(normals, tile);
        }
    }

    /** A copy of the mesh with the strips after its own tiles. Also marks the sides that rest on something. */
    static TileMesh seal(
            Surroundings surroundings, Tolerances tolerances, Repairs repairs, BitSet restingSides, Monitor monitor) {
        Sealer sealer = new Sealer(surroundings, tolerances);
        StripBuilder strips = new StripBuilder(surroundings.mesh.copy());
        BitSet tangent = sealer.tangentEdges(monitor);
        for (int edge = tangent.nextSetBit(0); edge >= 0; edge = tangent.nextSetBit(edge + 1)) {
            strips.addFlanges(sealer.edges.side(edge, 0), tolerances.filmHeight());
        }
        int[] exposed = sealer.exposedSides();
        List<List<Surroundings.Contact>> contacts =
                Parallel.map(exposed.length, STAGE, monitor, i -> surroundings.contacts(exposed[i], tolerances.gap()));
        for (int i = 0; i < exposed.length; i++) {
            if (!contacts.get(i).isEmpty()) {
                restingSides.set(exposed[i]);
                sealer.sealSide(exposed[i], contacts.get(i), strips, repairs);
            }
        }
        return strips.build();
    }

    private void sealSide(int side, List<Surroundings.Contact> contacts, StripBuilder strips, Repairs repairs) {
        boolean skirt = false;
        boolean flanges = false;
        double span = 0;
        Surroundings.Contact nearest = contacts.get(0);
        for (Surroundings.Contact contact : contacts) {
            skirt |= contact.cosine() < SKIRT_COSINE;
            flanges |= contact.cosine() > FLANGE_COSINE;
            span = Math.max(
                    span,
                    contact.span() + (mesh.tiles.get(contact.tile()).patch().isCurved() ? tolerances.chord() : 0));
            nearest = contact.width() < nearest.width() ? contact : nearest;
        }
        strips.markResting(side);
        if (skirt) {
            strips.addSkirt(side, tolerances.sealWidth(span));
        }
        if (flanges) {
            strips.addFlanges(edges.side(edges.edgeOf(side), 0), tolerances.sealWidth(span));
        }
        if (edges.sideCount(edges.edgeOf(side)) == 1) {
            double width =
                    nearest.width() - 0.3 * mesh.tileOf(side).bulge(side % 3).length();
            repairs.gapClosed(
                    mesh.tileOf(side).patch().source,
                    mesh.tiles.get(nearest.tile()).patch().source,
                    nearest.position(),
                    width);
        }
    }

    /** The sides where plating ends or folds back, and so may rest on something. */
    private int[] exposedSides() {
        IntList exposed = new IntList();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (isExposed(edge)) {
                for (int i = 0; i < edges.sideCount(edge); i++) {
                    exposed.add(edges.side(edge, i));
                }
            }
        }
        return exposed.toArray();
    }

    private boolean isExposed(int edge) {
        int count = edges.sideCount(edge);
        if (count == 2) {
            int one = edges.side(edge, 0);
            int other = edges.side(edge, 1);
            double cosine = Vec3.at(normals, one / 3).dot(Vec3.at(normals, other / 3));
            return (edges.isForward(one) == edges.isForward(other) ? cosine : -cosine) >= FOLD_COSINE;
        }
        // Plating that runs straight through an edge crosses whatever lies along it, or is tangent to it.
        for (int i = 1; i < count; i++) {
            for (int j = 0; j < i; j++) {
                if (mesh.outward(edges.side(edge, i)).dot(mesh.outward(edges.side(edge, j))) < FOLD_COSINE) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Where a curved face touches another, their tiles leave a film between them that would join the spaces on either
     * side. Flanges on every edge there chop the film into slivers.
     */
    private BitSet tangentEdges(Monitor monitor) {
        int count = mesh.tiles.size();

        BitSet tangent = new BitSet();
        for (int[] found : Parallel.map(
                (count + CHUNK - 1) / CHUNK,
                STAGE,
                monitor,
                chunk -> tangentEdges(chunk * CHUNK, Math.min(count, (chunk + 1) * CHUNK)))) {
            for (int edge : found) {
                tangent.set(edge);
            }
        }
        return tangent;
    }

    private int[] tangentEdges(int from, int to) {
        IntList found = new IntList();
        IntList near = new IntList();
        for (int tile = from; tile < to; tile++) {
            Patch patch = mesh.tiles.get(tile).patch();
            if (!patch.isCurved()) {
                continue;
            }
            near.clear();
            Vec3 normal = Vec3.at(normals, tile);
            surroundings.near(tile, normal, tolerances.touch(), near);
            for (int i = 0; i < near.size(); i++) {
                int other = near.get(i);
                Patch otherPatch = mesh.tiles.get(other).patch();
                if (otherPatch == patch || Math.abs(normal.dot(Vec3.at(normals, other))) < TANGENT_COSINE) {
                    continue;
                }
                addSidesOver(tile, mesh.triangle(other), Vec3.at(normals, other), found);
            }
        }
        return found.toArray();
    }

    private void addSidesOver(int tile, Triangle under, Vec3 normal, IntList found) {
        Vec3[] weights = new Vec3[3];
        double[] heights = new double[3];
        for (int k = 0; k < 3; k++) {
            Vec3 corner = mesh.points.get(mesh.from(3 * tile + k));
            weights[k] = under.weights(corner);
            heights[k] = corner.minus(under.a()).dot(normal) / tolerances.touch();
        }
        for (int k = 0; k < 3; k++) {
            int next = (k + 1) % 3;
            double[] stretch = {0, 1};
            for (int corner = 0; corner < 3; corner++) {
                keepPositive(
                        stretch, weights[k].get(corner) - INSIDE_MARGIN, weights[next].get(corner) - INSIDE_MARGIN);
            }
            keepPositive(stretch, 1 - heights[k], 1 - heights[next]);
            keepPositive(stretch, 1 + heights[k], 1 + heights[next]);
            if (stretch[0] < stretch[1]) {
                found.add(edges.edgeOf(3 * tile + k));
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
