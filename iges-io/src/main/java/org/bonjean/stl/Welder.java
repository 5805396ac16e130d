package org.bonjean.stl;

import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.mesh.TriangleMesh;

/** Builds a mesh from loose triangles, giving corners with equal coordinates one point. */
final class Welder {
    private final DoubleList points = new DoubleList();
    private final IntList triangles = new IntList();
    // An open hash table of point indices plus one.
    private int[] slots = new int[1024];

    /** Adds the triangle of nine coordinates, unless two of its corners are the same. */
    void add(double[] corners) {
        int a = indexOf(corners[0], corners[1], corners[2]);
        int b = indexOf(corners[3], corners[4], corners[5]);
        int c = indexOf(corners[6], corners[7], corners[8]);
        if (a != b && b != c && c != a) {
            triangles.add(a, b, c);
        }
    }

    TriangleMesh mesh() {
        return new TriangleMesh(points.toArray(), triangles.toArray());
    }

    private int indexOf(double x, double y, double z) {
        int count = points.size() / 3;
        if (2 * count > slots.length) {
            slots = new int[2 * slots.length];
            for (int i = 0; i < count; i++) {
                slots[slotOf(points.get(3 * i), points.get(3 * i + 1), points.get(3 * i + 2))] = i + 1;
            }
        }
        int slot = slotOf(x, y, z);
        if (slots[slot] == 0) {
            points.add(x, y);
            points.add(z);
            slots[slot] = count + 1;
        }
        return slots[slot] - 1;
    }

    private int slotOf(double x, double y, double z) {
        int mask = slots.length - 1;
        int slot = (int) mix(mix(mix(0, x), y), z) & mask;
        while (slots[slot] != 0) {
            int at = 3 * (slots[slot] - 1);
            if (points.get(at) == x && points.get(at + 1) == y && points.get(at + 2) == z) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static long mix(long hash, double coordinate) {
        // Adding zero turns -0 into 0.
        long bits = Double.doubleToRawLongBits(coordinate + 0.0);
        long mixed = (hash ^ bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
