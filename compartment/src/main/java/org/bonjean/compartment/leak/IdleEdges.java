package org.bonjean.compartment.leak;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bonjean.compartment.divide.Contacts;
import org.bonjean.compartment.divide.Spaces;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.tile.Contact;
import org.bonjean.compartment.tile.Flaps;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.support.IntList;

/**
 * The free sides that divide nothing, having one space on both sides of their face.
 *
 * @param spaceOfSide for each such side, the space along its longest stretch
 * @param wetShares how much of each such side lies in the sea
 * @param resting the free sides whose middles lie on other plating
 */
record IdleEdges(TileIndex index, Map<Integer, Integer> spaceOfSide, Map<Integer, Double> wetShares, BitSet resting) {
    static IdleEdges of(Subdivision subdivision) {
        TileIndex index = subdivision.index();
        Contacts contacts = subdivision.contacts();
        IdleEdges edges = new IdleEdges(index, new TreeMap<>(), new TreeMap<>(), new BitSet());
        BitSet flaps = Flaps.of(subdivision.shell().index());
        BitSet free = new BitSet();
        for (int i = 0; i < contacts.exposed().length; i++) {
            int side = contacts.exposed()[i];
            if (index.isFree(side) && !flaps.get(side / 3)) {
                free.set(side);
                double reach = index.panels().at(side / 3) < 0
                        ? index.tolerances.gap()
                        : subdivision.shell().reach(side);
                edges.resting.set(
                        side, edges.restsAtItsMiddle(side, contacts.resting().get(i), reach));
            }
        }
        CellDivision division = subdivision.cells().division;
        Map<Integer, Double> longest = new HashMap<>();
        for (int triangle = 0; triangle < division.parents().length && !free.isEmpty(); triangle++) {
            int space = subdivision.front(triangle);
            if (space != subdivision.back(triangle)
                    || (space == Spaces.SEA
                            && subdivision.cells().tile(triangle).isOfPlane())) {
                continue;
            }
            for (int k = 0; k < 3; k++) {
                int side = 3 * division.parents()[triangle] + k;
                double share = free.get(side) ? shareOfSide(division, triangle, k) : 0;
                if (share > 0) {
                    if (share > longest.getOrDefault(side, 0.0)) {
                        longest.put(side, share);
                        edges.spaceOfSide.put(side, space);
                    }
                    edges.wetShares.merge(side, space == Spaces.SEA ? share : 0, Double::sum);
                }
            }
        }
        return edges;
    }

    /** The sides in the sea. One that only pokes through the shell with its very end is not in the sea. */
    int[] atSea() {
        IntList atSea = new IntList();
        wetShares.forEach((side, share) -> {
            if (share > 0.5 || share * index.mesh.chord(side).length() > index.tolerances.nearMiss()) {
                atSea.add(side);
            }
        });
        return atSea.toArray();
    }

    /** How much of its tile's side k a triangle of the division runs along. */
    private static double shareOfSide(CellDivision division, int triangle, int k) {
        for (int corner = 0; corner < 3; corner++) {
            Vec3 from = division.weights(triangle, corner);
            Vec3 to = division.weights(triangle, (corner + 1) % 3);
            if (from.get((k + 2) % 3) == 0 && to.get((k + 2) % 3) == 0 && to.get(k) < from.get(k)) {
                return from.get(k) - to.get(k);
            }
        }
        return 0;
    }

    /** The sides of a wedge-shaped hole touch each other at its tip, and are open all the same. */
    private boolean restsAtItsMiddle(int side, List<Contact> contacts, double reach) {
        Vec3 middle = index.mesh.chord(side).at(0.5);
        for (Contact contact : contacts) {
            // Tiles stray from their surface, but not along it.
            Vec3 miss = index.mesh.triangle(contact.tile()).nearest(middle).minus(middle);
            if (!index.mesh.tiles.get(contact.tile()).isOfPlane()
                    && miss.length() <= reach + 2 * (index.stray(contact.tile()) + index.stray(side / 3))
                    && miss.cross(index.normal(contact.tile())).length() <= reach + 2 * index.stray(side / 3)) {
                return true;
            }
        }
        return false;
    }
}
