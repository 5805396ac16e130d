package org.bonjean.compartment.complex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.topology.AppliedOperators;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Face;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.compartment.topology.PartialFace;
import org.bonjean.compartment.topology.Plate;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.compartment.topology.Vertex;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.support.Buckets;

/**
 * Builds the structure of clean pieces through the Euler operators: first the wire frame, then the faces that close
 * nothing, then one face to close each region. A hole is bridged to its face until the face is made.
 */
final class TopologyBuilder {
    private record Wire(int start, int end, List<Parabola> arcs) {}

    private final Topology topology = new Topology();
    private final Pieces pieces;
    private final Pockets pockets;
    private final List<Plate> plates;
    private final Runs runs;
    private final List<List<List<Runs.Use>>> loops;
    private final int[] firstBridges;
    // The runs, and after them the bridges.
    private final List<Wire> wires = new ArrayList<>();
    private final IdentityHashMap<Runs.Use, PartialEdge.Incidence> incidences = new IdentityHashMap<>();
    private final Map<Integer, Edge> edges = new HashMap<>();
    private final Map<Integer, List<PartialFace>> sidesOfSpace = new HashMap<>();

    private TopologyBuilder(
            Pieces pieces, List<Plate> plates, Runs runs, List<List<List<Runs.Use>>> loops, Pockets pockets) {
        this.pieces = pieces;
        this.plates = plates;
        this.runs = runs;
        this.loops = loops;
        this.pockets = pockets;
        firstBridges = new int[loops.size()];
    }

    static Topology build(Pieces pieces, List<Plate> plates) {
        Runs runs = Runs.of(pieces);
        List<List<List<Runs.Use>>> loops = pieces.all.stream().map(runs::loops).toList();
        List<RadialOrder.Arranged> arranged = arrange(pieces, runs, loops);
        Pockets pockets = Pockets.find(
                pieces, arranged.stream().map(RadialOrder.Arranged::radial).toList());
        TopologyBuilder builder = new TopologyBuilder(pieces, plates, runs, loops, pockets);
        builder.listRuns(arranged);
        builder.listBridges();
        builder.makeWireFrame();
        builder.makeFaces();
        pockets.open(builder.topology);
        return builder.topology;
    }

    private static List<RadialOrder.Arranged> arrange(Pieces pieces, Runs runs, List<List<List<Runs.Use>>> loops) {
        List<List<Runs.Use>> uses = new ArrayList<>();
        runs.all.forEach(run -> uses.add(new ArrayList<>()));
        for (List<List<Runs.Use>> borders : loops) {
            borders.forEach(loop -> loop.forEach(use -> uses.get(use.run()).add(use)));
        }
        return IntStream.range(0, uses.size())
                .mapToObj(i -> RadialOrder.of(pieces, runs, runs.all.get(i), uses.get(i)))
                .toList();
    }

    private void listRuns(List<RadialOrder.Arranged> arranged) {
        for (RadialOrder.Arranged edge : arranged) {
            Runs.Run run = runs.all.get(wires.size());
            wires.add(new Wire(run.start(), run.end(), edge.arcs()));
            for (int i = 0; i < edge.radial().size(); i++) {
                incidences.put(edge.radial().get(i), edge.incidences().get(i));
            }
        }
    }

    private void listBridges() {
        for (int piece = 0; piece < loops.size(); piece++) {
            firstBridges[piece] = wires.size();
            List<List<Runs.Use>> borders = loops.get(piece);
            for (int hole = 1; hole < borders.size(); hole++) {
                wires.add(new Wire(startOf(borders.get(0)), startOf(borders.get(hole)), List.of()));
            }
        }
    }

    private int startOf(List<Runs.Use> loop) {
        Runs.Run run = runs.all.get(loop.get(0).run());
        return loop.get(0).forward() ? run.start() : run.end();
    }

    private void makeWireFrame() {
        int[] ends = wires.stream()
                .flatMapToInt(wire -> IntStream.of(wire.start, wire.end))
                .toArray();
        Buckets endsAt = new Buckets(pieces.mesh.pointCount(), ends);
        Vertex[] vertices = new Vertex[endsAt.count()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int seed : ends) {
            if (vertices[seed] == null) {
                vertices[seed] = topology.mvs(pieces.mesh.point(seed));
                open.add(seed);
            }
            while (!open.isEmpty()) {
                int point = open.remove();
                for (int end : endsAt.members(point)) {
                    Wire wire = wires.get(end / 2);
                    int far = ends[end ^ 1];
                    if (vertices[far] == null) {
                        Edge edge = topology.mev(vertices[point], pieces.mesh.point(far), wire.arcs, end % 2 == 0);
                        edges.put(end / 2, edge);
                        vertices[far] = edge.other(vertices[point]);
                        open.add(far);
                    } else if (!edges.containsKey(end / 2)) {
                        edges.put(end / 2, topology.mec(vertices[wire.start], vertices[wire.end], wire.arcs));
                    }
                }
            }
        }
    }

    private void makeFaces() {
        List<Pieces.Piece> bounded = pieces.all.stream()
                .filter(piece -> !loops.get(piece.number).isEmpty())
                .toList();
        Map<Integer, Pieces.Piece> lids = lids(bounded);
        Set<Pieces.Piece> last = new HashSet<>(lids.values());
        for (Pieces.Piece piece : bounded) {
            if (!last.contains(piece)) {
                finish(piece, topology.mfkc(cycle(piece), plates.get(piece.number), topology.outside));
            }
        }
        List<Integer> spaces = new ArrayList<>(lids.keySet());
        Collections.reverse(spaces);
        for (int space : spaces) {
            Pieces.Piece lid = Objects.requireNonNull(lids.get(space));
            boolean inFront = pockets.region(lid, true) == space;
            finish(
                    lid,
                    topology.mfr(cycle(lid), plates.get(lid.number), topology.outside, space, inFront, sidesOf(space)));
        }
    }

    /** For each space, the piece through which it is first reached from the sea; in the order in which they are reached. */
    private Map<Integer, Pieces.Piece> lids(List<Pieces.Piece> bounded) {
        Map<Integer, List<Pieces.Piece>> around = new HashMap<>();
        for (Pieces.Piece piece : bounded) {
            for (int space : new int[] {pockets.region(piece, true), pockets.region(piece, false)}) {
                around.computeIfAbsent(space, unused -> new ArrayList<>()).add(piece);
            }
        }
        Map<Integer, Pieces.Piece> lids = new LinkedHashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(Plating.OUTSIDE));
        while (!open.isEmpty()) {
            int space = open.remove();
            for (Pieces.Piece piece : around.getOrDefault(space, List.of())) {
                int beyond = pockets.region(piece, pockets.region(piece, true) != space);
                if (beyond != Plating.OUTSIDE && lids.putIfAbsent(beyond, piece) == null) {
                    open.add(beyond);
                }
            }
        }
        return lids;
    }

    private List<PartialEdge> cycle(Pieces.Piece piece) {
        List<PartialEdge> cycle = new ArrayList<>();
        List<List<Runs.Use>> borders = loops.get(piece.number);
        for (int i = 0; i < borders.size(); i++) {
            List<PartialEdge> border = borders.get(i).stream()
                    .map(use -> new PartialEdge(
                            edge(use.run()), use.forward(), Objects.requireNonNull(incidences.get(use))))
                    .toList();
            cycle.addAll(i == 0 ? border : AppliedOperators.detour(edge(firstBridges[piece.number] + i - 1), border));
        }
        return cycle;
    }

    private void finish(Pieces.Piece piece, Face face) {
        for (int hole = 1; hole < loops.get(piece.number).size(); hole++) {
            new AppliedOperators(topology).keml(edge(firstBridges[piece.number] + hole - 1));
        }
        sidesOf(pockets.region(piece, true)).add(face.front);
        sidesOf(pockets.region(piece, false)).add(face.back);
    }

    private List<PartialFace> sidesOf(int space) {
        return sidesOfSpace.computeIfAbsent(space, unused -> new ArrayList<>());
    }

    private Edge edge(int wire) {
        return Objects.requireNonNull(edges.get(wire));
    }
}
