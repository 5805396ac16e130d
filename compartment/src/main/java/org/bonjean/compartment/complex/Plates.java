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

/** Gives each piece its true shape. The area of a crumb that was zipped away goes to a piece of the same wall. */
final class Plates {
    private static final double ALIKE_COSINE = 0.9;

    private Plates() {}

    static List<Plate> of(Pieces pieces, BitSet setAside) {
        RawPlating raw = pieces.raw;
        int[] owners = owners(pieces, setAside);
        Buckets owned = new Buckets(pieces.all.size(), owners);
        FlatWalls.fitToOutlines(pieces, owned);
        List<Plate> plates = new ArrayList<>();
        for (Pieces.Piece piece : pieces.all) {
            int[] triangles = owned.members(piece.number);
            NurbsSurface surface = raw.surface(piece.origin);
            plates.add(new Plate(
                    raw.source(piece.origin),
                    surface,
                    raw.plane(piece.origin),
                    Arrays.stream(triangles).boxed().toList(),
                    reversed(piece, triangles, pieces),
                    Arrays.stream(triangles).mapToDouble(t -> raw.areas[t]).sum()));
        }
        return plates;
    }

    private static Set<Integer> reversed(Pieces.Piece piece, int[] triangles, Pieces pieces) {
        RawPlating raw = pieces.raw;
        IntStream reversed = raw.divides(piece.origin)
                ? Arrays.stream(triangles).filter(t -> raw.front(t) != raw.front(piece.origin))
                : Arrays.stream(piece.triangles).filter(pieces::isFlipped).map(pieces::origin);
        return reversed.boxed().collect(Collectors.toSet());
    }

    private static int[] owners(Pieces pieces, BitSet setAside) {
        RawPlating raw = pieces.raw;
        int[] owners = new int[raw.count()];
        Arrays.fill(owners, -1);
        IntList reached = new IntList();
        // For each triangle, the nearest one that is left.
        int[] models = new int[raw.count()];
        Map<Long, Integer> anyOfWall = new HashMap<>();
        for (Pieces.Piece piece : pieces.all) {
            anyOfWall.putIfAbsent(raw.wall(piece.origin), piece.number);
            for (int triangle : piece.triangles) {
                owners[pieces.origin(triangle)] = piece.number;
                models[pieces.origin(triangle)] = pieces.origin(triangle);
                reached.add(pieces.origin(triangle));
            }
        }
        EdgeTable edges = raw.plating.edges();
        // A crumb goes to a piece that faces its own way, if it can.
        for (double cosine : new double[] {ALIKE_COSINE, 0}) {
            for (int i = 0; i < reached.size(); i++) {
                int triangle = reached.get(i);
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    int edge = edges.edgeOf(side);
                    for (int k = 0; k < edges.sideCount(edge); k++) {
                        int other = edges.side(edge, k) / 3;
                        if (owners[other] < 0
                                && !setAside.get(other)
                                && raw.wall(other) == raw.wall(triangle)
                                && Math.abs(raw.plating.normal(other).dot(raw.plating.normal(models[triangle])))
                                        >= cosine) {
                            owners[other] = owners[triangle];
                            models[other] = models[triangle];
                            reached.add(other);
                            flatten(other, models[other], raw);
                        }
                    }
                }
            }
        }
        for (int triangle = 0; triangle < owners.length; triangle++) {
            if (owners[triangle] < 0 && raw.divides(triangle)) {
                owners[triangle] = anyOfWall.getOrDefault(raw.wall(triangle), -1);
            }
        }
        return owners;
    }

    /** A seal or a crumb that stands across its wall counts only with its shadow on the wall. */
    private static void flatten(int crumb, int model, RawPlating raw) {
        Vec3 normal = raw.plating.normal(model).times(raw.front(crumb) == raw.front(model) ? 1 : -1);
        if (raw.divides(crumb)
                && (!raw.isOnSurface(crumb) || raw.plating.normal(crumb).dot(normal) < ALIKE_COSINE)) {
            double area = raw.mesh.vectorArea(crumb).dot(normal);
            raw.resize(crumb, area, Triangle.of(raw.mesh, crumb).centroid().times(area));
        }
    }
}
