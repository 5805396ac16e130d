package org.bonjean.geometry.cells;

import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.IntList;

/** Numbers the places where an edge passes through a triangle, in the order in which they are first named. */
final class Piercings {
    private final ShakenMesh shaken;
    private final IntList edges = new IntList();
    private final IntList triangles = new IntList();
    private final IntList usesLeft = new IntList();
    // An open hash table of numbers plus one. A long edge may pierce thousands of triangles.
    private final int[] slots;

    /** There is room for so many calls of {@link #number}. */
    Piercings(ShakenMesh shaken, int mostUses) {
        this.shaken = shaken;
        slots = new int[4 * Integer.highestOneBit(mostUses + 1)];
    }

    /** It is to be asked for once for each triangle on the edge. */
    int number(int edge, int triangle) {
        int slot = (int) (((edge * 0x9E3779B97F4A7C15L + triangle) * 0xC2B2AE3D27D4EB4FL) >>> 33) & (slots.length - 1);
        for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1)) {
            int known = slots[slot] - 1;
            if (edges.get(known) == edge && triangles.get(known) == triangle) {
                usesLeft.set(known, usesLeft.get(known) - 1);
                return known;
            }
        }
        edges.add(edge);
        triangles.add(triangle);
        usesLeft.add(shaken.edges.sideCount(edge) - 1);
        slots[slot] = count();
        return count() - 1;
    }

    /** Fails unless all the triangles on the piercing's edge agreed on it. */
    void check(int piercing) {
        if (usesLeft.get(piercing) != 0) {
            throw shaken.failureAt(triangle(piercing));
        }
    }

    int count() {
        return edges.size();
    }

    int start(int piercing) {
        return shaken.edges.start(edges.get(piercing));
    }

    int end(int piercing) {
        return shaken.edges.end(edges.get(piercing));
    }

    int triangle(int piercing) {
        return triangles.get(piercing);
    }

    Buckets byEdge() {
        return new Buckets(shaken.edges.count(), edges.toArray());
    }
}
