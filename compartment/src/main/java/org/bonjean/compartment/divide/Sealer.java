package org.bonjean.compartment.divide;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.mesh.EdgeTable;

/**
 * Has a strip put wherever faces touch, so that they cross: a skirt where an edge stops at a face, and flanges where it
 * lies on one. Between the tiles of tangent faces a film would join the spaces on either side, so flanges on every edge
 * there chop it into slivers. Whatever part of a strip divides nothing is ignored later, so too many do no harm.
 */
final class Sealer {
    // Skirts serve from 20 degrees up, flanges up to 55; the ranges overlap so that no transition is left open.
    private static final double SKIRT_COSINE = 0.94;
    private static final double FLANGE_COSINE = 0.57;

    private final TileMesh mesh;
    private final EdgeTable edges;
    private final Tolerances tolerances;
    private final Repairs repairs;
    private final StripBuilder strips;

    private Sealer(TileIndex surroundings, Tolerances tolerances, Repairs repairs) {
        this.tolerances = tolerances;
        this.repairs = repairs;
        mesh = surroundings.mesh;
        edges = surroundings.edges;
        strips = new StripBuilder(mesh.copy());
    }

    /** A copy of the mesh with the strips after its own tiles. */
    static TileMesh seal(Contacts touches, Tolerances tolerances, Repairs repairs) {
        Sealer sealer = new Sealer(touches.surroundings, tolerances, repairs);
        for (int side = touches.tangent.nextSetBit(0); side >= 0; side = touches.tangent.nextSetBit(side + 1)) {
            sealer.addBaffles(side, tolerances.filmHeight());
        }
        for (int i = 0; i < touches.exposed.length; i++) {
            if (!touches.contacts.get(i).isEmpty()) {
                sealer.seal(touches.exposed[i], touches.contacts.get(i));
            }
        }
        return sealer.strips.build();
    }

    private void seal(int side, List<TileIndex.Contact> contacts) {
        boolean skirt = false;
        boolean flanges = false;
        double span = span(contacts);
        TileIndex.Contact nearest = contacts.get(0);
        for (TileIndex.Contact contact : contacts) {
            skirt |= contact.cosine() < SKIRT_COSINE;
            flanges |= contact.cosine() > FLANGE_COSINE;

            nearest = contact.width() < nearest.width() ? contact : nearest;
        }
        strips.markResting(side);
        if (skirt) {
            strips.addExtension(side, tolerances.sealWidth(span));
        }
        if (flanges) {
            addBaffles(side, tolerances.sealWidth(span));
        }
        if (edges.sideCount(edges.edgeOf(side)) == 1) {
            double width = nearest.width() - mesh.tileOf(side).borderNoise(side % 3);
            repairs.gapClosed(
                    mesh.tileOf(side).patch().source,
                    mesh.tiles.get(nearest.tile()).patch().source,
                    nearest.position(),
                    width);
        }
    }

    /** How far a strip may have to go to reach each face. Tiles beside the one under the side do not count. */
    private double span(List<TileIndex.Contact> contacts) {
        double span = 0;
        Map<Source, Double> nearest = new HashMap<>();
        for (TileIndex.Contact contact : contacts) {
            Patch patch = mesh.tiles.get(contact.tile()).patch();
            span = Math.max(span, contact.highest() + (patch.isCurved() ? tolerances.chord() : 0));
            nearest.put(
                    patch.source,
                    Math.min(contact.nearest(), nearest.getOrDefault(patch.source, Double.POSITIVE_INFINITY)));
        }
        return Math.max(span, Collections.max(nearest.values()));
    }

    /** The tiles on one edge share one pair of flanges. */
    private void addBaffles(int side, double width) {
        strips.addBaffles(edges.side(edges.edgeOf(side), 0), width);
    }
}
