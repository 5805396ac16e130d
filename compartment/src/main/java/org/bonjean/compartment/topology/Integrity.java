package org.bonjean.compartment.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DisjointSets;

/** Checks a structure. Shells and regions are counted afresh from its edges, independently of the operators. */
public final class Integrity {
    private final Topology topology;
    private final List<String> faults = new ArrayList<>();

    private Integrity(Topology topology) {
        this.topology = topology;
    }

    public static List<String> faultsOf(Topology topology) {
        Integrity integrity = new Integrity(topology);
        topology.faces.forEach(integrity::check);
        topology.edges.forEach(integrity::check);
        topology.shells.forEach(integrity::check);
        Census census = topology.census();
        if (!census.isBalanced() || census.cycles() < 0) {
            integrity.faults.add("The Euler-Poincaré formula fails for " + census);
        }
        int enclosed = integrity.enclosedSpaces();
        if (enclosed != census.regions()) {
            integrity.faults.add(
                    "The faces enclose " + enclosed + " spaces, but there are " + census.regions() + " regions");
        }
        return integrity.faults;
    }

    static boolean closes(List<PartialEdge> cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            if (cycle.get(i).to() != cycle.get((i + 1) % cycle.size()).from()) {
                return false;
            }
        }
        return true;
    }

    private void check(Face face) {
        for (Loop loop : face.loops) {
            expect(closes(loop.edges), "A loop does not close", loop.start);
            for (PartialEdge use : loop.edges) {
                expect(
                        use.loop() == loop && use.edge.radial.contains(use) && topology.edges.contains(use.edge),
                        "A loop and its edge do not know each other",
                        use.from());
            }
        }
        for (PartialFace side : List.of(face.front, face.back)) {
            Region region = side.region();
            expect(
                    region.sides.contains(side)
                            && (region == topology.outside || topology.regions.get(region.id) == region),
                    "A face and its region do not know each other",
                    face.loops.get(0).start);
        }
    }

    private void check(Edge edge) {
        for (int i = 0; i < edge.radial.size(); i++) {
            PartialEdge use = edge.radial.get(i);
            PartialEdge next = edge.radial.get((i + 1) % edge.radial.size());
            expect(topology.faces.contains(use.face()), "An edge bounds a face that is gone", edge.start);
            expect(
                    use.ahead().region() == next.behind().region(),
                    "Two faces round an edge disagree on the region between them",
                    edge.start);
        }
    }

    private void check(Shell shell) {
        Vertex first = shell.vertices.iterator().next();
        expect(Connectivity.from(first).equals(shell.vertices), "A shell is not one connected part", first);
    }

    /** The second Betti number: how many independent sets of faces have no boundary, modulo two. */
    private int enclosedSpaces() {
        Map<Face, Integer> numbers = new HashMap<>();
        topology.faces.forEach(face -> numbers.put(face, numbers.size()));
        // Two faces alone on an edge belong to the same sets, which leaves few unknowns for the elimination.
        DisjointSets together = new DisjointSets(numbers.size());
        List<int[]> equations = new ArrayList<>();
        for (Edge edge : topology.edges) {
            int[] around = edge.radial.stream()
                    .mapToInt(use -> numbers.getOrDefault(use.face(), 0))
                    .toArray();
            if (around.length == 2) {
                together.union(around[0], around[1]);
            } else {
                equations.add(around);
            }
        }
        int[] unknowns = together.numbering();
        Map<Integer, BitSet> pivots = new HashMap<>();
        for (int[] around : equations) {
            BitSet row = new BitSet();
            Arrays.stream(around).forEach(face -> row.flip(unknowns[face]));
            for (BitSet pivot = pivots.get(row.length()); pivot != null; pivot = pivots.get(row.length())) {
                row.xor(pivot);
            }
            if (!row.isEmpty()) {
                pivots.put(row.length(), row);
            }
        }
        return Arrays.stream(unknowns).max().orElse(-1) + 1 - pivots.size();
    }

    private void expect(boolean condition, String fault, Vertex near) {
        if (!condition) {
            Vec3 at = near.point;
            faults.add(String.format(Locale.ROOT, "%s near (%.3f, %.3f, %.3f)", fault, at.x(), at.y(), at.z()));
        }
    }
}
