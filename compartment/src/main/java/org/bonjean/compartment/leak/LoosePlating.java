package org.bonjean.compartment.leak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.divide.Cells;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DisjointSets;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.text.Numbers;

/**
 * Finds plating that floats in the sea, joined to no compartment. When a whole shell or an end is missing, there is no
 * rim of a hole, and the walls that it should have held are the only sign.
 */
final class LoosePlating {
    private LoosePlating() {}

    static List<Finding> find(Subdivision subdivision) {
        Cells cells = subdivision.cells();
        int[] corners = cells.division.mesh().triangles();
        DisjointSets joined = new DisjointSets(cells.division.mesh().pointCount());
        IntList atSea = new IntList();
        IntList serving = new IntList();
        for (int triangle = 0; triangle < corners.length / 3; triangle++) {
            if (!cells.tile(triangle).isOfPlane()) {
                joined.union(joined.union(corners[3 * triangle], corners[3 * triangle + 1]), corners[3 * triangle + 2]);
                (subdivision.front(triangle) == 0 && subdivision.back(triangle) == 0 ? atSea : serving).add(triangle);
            }
        }
        BitSet held = new BitSet();
        for (int triangle : serving.toArray()) {
            held.set(joined.find(corners[3 * triangle]));
        }
        Map<Integer, IntList> pieces = new TreeMap<>();
        for (int triangle : atSea.toArray()) {
            int piece = joined.find(corners[3 * triangle]);
            if (!held.get(piece) && cells.tile(triangle).role() == Tile.Role.PLATE) {
                pieces.computeIfAbsent(piece, unused -> new IntList()).add(triangle);
            }
        }
        List<Finding> findings = new ArrayList<>();
        // Without any compartment, all is loose, and another finding says so.
        if (!held.isEmpty()) {
            pieces.values().forEach(piece -> report(cells, piece.toArray(), cells.tolerances, findings));
        }
        return findings;
    }

    private static void report(Cells cells, int[] piece, Tolerances tolerances, List<Finding> findings) {
        TriangleMesh mesh = cells.division.mesh();
        double area = 0;
        Box box = Box.EMPTY;
        for (int triangle : piece) {
            area += mesh.vectorArea(triangle).length();
            for (int k = 0; k < 3; k++) {
                box = box.including(mesh.corner(triangle, k));
            }
        }
        if (area > tolerances.nearMiss() * box.diagonal()) {
            findings.add(Finding.of(
                    Finding.Severity.WARNING,
                    Finding.Kind.LEFT_OPEN,
                    box.centre(),
                    box.diagonal(),
                    Numbers.brief(area) + " m2 of plating at "
                            + cells.tile(piece[0]).patch().source.address()
                            + " lies loose in the sea; if it should bound a space, a face is missing, and the space is"
                            + " not in the table"));
        }
    }
}
