package org.bonjean.compartment.tile;

import java.util.BitSet;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.support.IntList;

/**
 * Finds the slivers that are left over where the plating on both sides of them has been sewn together. Such a flap is
 * narrower than a gap and hangs on a closed seam, so its free edge is the rim of no hole and of no deck.
 */
public final class Flaps {
    private final TileMesh mesh;
    private final EdgeTable edges;
    private final double widest;
    private final BitSet tried = new BitSet();
    private final BitSet flaps = new BitSet();

    private Flaps(TileIndex index) {
        mesh = index.mesh;
        edges = index.edges;
        widest = index.tolerances.gap();
    }

    /** The tiles of the flaps. */
    public static BitSet of(TileIndex index) {
        Flaps finder = new Flaps(index);
        for (int free : TileMesh.freeSides(index.edges)) {
            if (!finder.tried.get(free / 3) && finder.isThin(free / 3)) {
                finder.trySheetOf(free / 3);
            }
        }
        return finder.flaps;
    }

    private void trySheetOf(int first) {
        IntList sheet = new IntList();
        sheet.add(first);
        tried.set(first);
        boolean widens = false;
        double area = 0;
        double freeLength = 0;
        for (int i = 0; i < sheet.size(); i++) {
            area += mesh.triangle(sheet.get(i)).vectorArea().length();
            for (int side = 3 * sheet.get(i); side < 3 * sheet.get(i) + 3; side++) {
                int edge = edges.edgeOf(side);
                if (edges.sideCount(edge) == 1) {
                    freeLength += mesh.chord(side).length();
                } else if (edges.sideCount(edge) == 2) {
                    int next = (edges.side(edge, 0) + edges.side(edge, 1) - side) / 3;
                    if (!isThin(next)) {
                        widens = true;
                    } else if (!tried.get(next)) {
                        tried.set(next);
                        sheet.add(next);
                    }
                }
            }
        }
        for (int i = 0; !widens && area < widest * freeLength && i < sheet.size(); i++) {
            flaps.set(sheet.get(i));
        }
    }

    private boolean isThin(int tile) {
        return mesh.triangle(tile).width() < widest;
    }
}
