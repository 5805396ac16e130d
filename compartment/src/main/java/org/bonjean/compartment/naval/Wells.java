package org.bonjean.compartment.naval;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DisjointSets;

/**
 * Finds the hollows that are open to the air, but which the sea cannot reach, such as a cockpit. Below a waterplane the
 * skin falls into connected parts; one that faces down on the whole is wetted, and one that faces up is a dry well.
 */
final class Wells {
    private final TriangleMesh skin;
    private final double tolerance;

    /** The skin faces outward. A corner is under water if it is deeper than the tolerance. */
    Wells(TriangleMesh skin, double tolerance) {
        this.skin = skin;
        this.tolerance = tolerance;
    }

    /** The triangles of each part that faces up. They are judged by their corners, so a part may be no true well. */
    List<BitSet> candidates(Plane water) {
        double[] heights = heights(water);
        int[] corners = skin.triangles();
        DisjointSets parts = new DisjointSets(heights.length);
        int[] sunkCorner = new int[skin.triangleCount()];
        for (int triangle = 0; triangle < sunkCorner.length; triangle++) {
            int sunk = -1;
            for (int k = 3 * triangle; k < 3 * triangle + 3; k++) {
                if (heights[corners[k]] < 0) {
                    sunk = sunk < 0 ? corners[k] : parts.union(sunk, corners[k]);
                }
            }
            sunkCorner[triangle] = sunk;
        }
        int first = -1;
        boolean several = false;
        for (int triangle = 0; triangle < sunkCorner.length; triangle++) {
            if (sunkCorner[triangle] >= 0) {
                sunkCorner[triangle] = parts.find(sunkCorner[triangle]);
                first = first < 0 ? sunkCorner[triangle] : first;
                several |= sunkCorner[triangle] != first;
            }
        }
        return several ? facingUp(sunkCorner, heights, water.normal()) : List.of();
    }

    private double[] heights(Plane water) {
        double[] points = skin.points();
        double[] heights = new double[skin.pointCount()];
        Vec3 up = water.normal();
        for (int i = 0; i < heights.length; i++) {
            heights[i] = up.x() * points[3 * i]
                    + up.y() * points[3 * i + 1]
                    + up.z() * points[3 * i + 2]
                    - water.offset()
                    + tolerance;
        }
        return heights;
    }

    private List<BitSet> facingUp(int[] partOf, double[] heights, Vec3 up) {
        int[] corners = skin.triangles();
        double[] areas = new double[heights.length];
        for (int triangle = 0; triangle < partOf.length; triangle++) {
            if (partOf[triangle] >= 0) {
                double share = sunkShare(
                        heights[corners[3 * triangle]],
                        heights[corners[3 * triangle + 1]],
                        heights[corners[3 * triangle + 2]]);
                areas[partOf[triangle]] += share * skin.vectorArea(triangle).dot(up);
            }
        }
        Map<Integer, BitSet> wells = new TreeMap<>();
        BitSet[] wellAt = new BitSet[heights.length];
        for (int corner = 0; corner < corners.length; corner++) {
            if (partOf[corner / 3] >= 0 && areas[partOf[corner / 3]] > 0) {
                wellAt[corners[corner]] = wells.computeIfAbsent(partOf[corner / 3], part -> new BitSet());
                wellAt[corners[corner]].set(corner / 3);
            }
        }
        // A curved neighbour may dip below the plane between its corners.
        for (int corner = 0; corner < corners.length; corner++) {
            if (partOf[corner / 3] < 0 && wellAt[corners[corner]] != null) {
                wellAt[corners[corner]].set(corner / 3);
            }
        }
        return List.copyOf(wells.values());
    }

    /** The share of a flat triangle that lies below zero, given that some corner does. */
    private static double sunkShare(double a, double b, double c) {
        double low = Math.min(a, Math.min(b, c));
        double high = Math.max(a, Math.max(b, c));
        double middle = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
        if (high <= 0) {
            return 1;
        }
        return middle >= 0
                ? low * low / ((middle - low) * (high - low))
                : 1 - high * high / ((high - middle) * (high - low));
    }
}
