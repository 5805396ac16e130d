package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bonjean.compartment.topology.Plate;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.IntList;

/**
 * The true shape of each piece. The area of a sliver that was removed goes to a piece of the same wall.
 *
 * @param credited the plating with the size that each triangle counts for, which for a sliver may be less than its own
 */
record Plates(List<Plate> all, MeasuredPlating credited) {
    private static final double ALIKE_COSINE = 0.9;

    static Plates of(Pieces pieces, BitSet setAside) {
        MeasuredPlating measured = pieces.measured.resizableCopy();
        int[] owners = owners(pieces, setAside, measured);
        Buckets owned = new Buckets(pieces.all.size(), owners);
        FlatWalls.fitToOutlines(pieces, owned, measured);
        List<Plate> plates = new ArrayList<>();
        for (Pieces.Piece piece : pieces.all) {
            int[] triangles = owned.members(piece.number);
            NurbsSurface surface = measured.surface(piece.origin);
            plates.add(new Plate(
                    measured.source(piece.origin),
                    surface,
                    measured.plane(piece.origin),
                    Arrays.stream(triangles).boxed().toList(),
                    reversed(piece, triangles, pieces),
                    Arrays.stream(triangles).mapToDouble(t -> measured.areas[t]).sum()));
        }
        return new Plates(plates, measured);
    }

    private static Set<Integer> reversed(Pieces.Piece piece, int[] triangles, Pieces pieces) {
        MeasuredPlating measured = pieces.measured;
        IntStream reversed = measured.divides(piece.origin)
                ? Arrays.stream(triangles).filter(t -> measured.front(t) != measured.front(piece.origin))
                : Arrays.stream(piece.triangles).filter(pieces::isFlipped).map(pieces::origin);
        return reversed.boxed().collect(Collectors.toSet());
    }

    /** For each triangle of the plating, the piece that it counts for, or -1. */
    private static int[] owners(Pieces pieces, BitSet setAside, MeasuredPlating measured) {
        int[] owners = new int[measured.count()];
        Arrays.fill(owners, -1);
        IntList reached = new IntList();
        // For each triangle, the nearest one that was not removed.
        int[] nearestKept = new int[measured.count()];
        Map<Long, Integer> anyOfWall = new HashMap<>();
        for (Pieces.Piece piece : pieces.all) {
            anyOfWall.putIfAbsent(measured.wall(piece.origin), piece.number);
            for (int triangle : piece.triangles) {
                owners[pieces.origin(triangle)] = piece.number;
                nearestKept[pieces.origin(triangle)] = pieces.origin(triangle);
                reached.add(pieces.origin(triangle));
            }
        }
        EdgeTable edges = measured.plating.edges();
        // A sliver goes to a piece that faces its own way, if it can.
        for (double cosine : new double[] {ALIKE_COSINE, 0}) {
            for (int i = 0; i < reached.size(); i++) {
                int triangle = reached.get(i);
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    int edge = edges.edgeOf(side);
                    for (int k = 0; k < edges.sideCount(edge); k++) {
                        int other = edges.side(edge, k) / 3;
                        if (owners[other] < 0
                                && !setAside.get(other)
                                && measured.wall(other) == measured.wall(triangle)
                                && Math.abs(measured.plating
                                                .normal(other)
                                                .dot(measured.plating.normal(nearestKept[triangle])))
                                        >= cosine) {
                            owners[other] = owners[triangle];
                            nearestKept[other] = nearestKept[triangle];
                            reached.add(other);
                            flatten(other, nearestKept[other], measured);
                        }
                    }
                }
            }
        }
        for (int triangle = 0; triangle < owners.length; triangle++) {
            if (owners[triangle] < 0 && measured.divides(triangle)) {
                owners[triangle] = anyOfWall.getOrDefault(measured.wall(triangle), -1);
            }
        }
        return owners;
    }

    /** A seal or a sliver that stands across its wall counts only with its area as projected onto the wall. */
    private static void flatten(int sliver, int kept, MeasuredPlating measured) {
        Vec3 normal = measured.plating.normal(kept).times(measured.front(sliver) == measured.front(kept) ? 1 : -1);
        if (measured.divides(sliver)
                && (!measured.isOnSurface(sliver)
                        || measured.plating.normal(sliver).dot(normal) < ALIKE_COSINE)) {
            double area = measured.mesh.vectorArea(sliver).dot(normal);
            measured.resize(
                    sliver, area, Triangle.of(measured.mesh, sliver).centroid().times(area));
        }
    }
}
