package org.bonjean.compartment.topology;

import static org.bonjean.compartment.topology.Topology.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/**
 * Yoon's applied operators, which split and join edges, loops and faces. Each counts as one or two of the basic ones in
 * {@link Topology}, and so keeps the same formula. In the names, S is also split, and J join.
 */
public final class AppliedOperators {
    private final Topology topology;

    public AppliedOperators(Topology topology) {
        this.topology = topology;
    }

    /** Splits an edge before one of its arcs, given anew, and returns the two parts. It counts as MEV. */
    public List<Edge> semv(Edge edge, List<Parabola> head, List<Parabola> tail) {
        Vertex middle = Topology.addVertex(tail.get(0).from(), edge.start.shell);
        Edge first = topology.addEdge(edge.start, middle, head);
        Edge second = topology.addEdge(middle, edge.end, tail);
        for (PartialEdge use : edge.radial) {
            PartialEdge.Incidence incidence = use.incidence.withParameters(List.of());
            List<PartialEdge> edges = use.loop().from(use);
            edges.set(0, addUse(use.forward ? first : second, use.forward, incidence));
            edges.add(1, addUse(use.forward ? second : first, use.forward, incidence));
            use.face().replaceLoop(use.loop(), use.from(), edges);
        }
        topology.removeEdge(edge);
        return List.of(first, second);
    }

    /** Whether two edges end at a vertex, and every face on one runs on along the other. */
    static boolean canJoinAt(Vertex vertex) {
        return vertex.loop == null
                && vertex.edges.size() == 2
                && vertex.edges.get(0) != vertex.edges.get(1)
                && vertex.edges.get(0).radial.size()
                        == vertex.edges.get(1).radial.size()
                && vertex.edges.get(0).radial.stream().allMatch(use -> across(use, vertex).edge != use.edge);
    }

    /** Joins the two edges at a vertex. It counts as KEV. */
    Edge jekv(Vertex vertex) {
        require(canJoinAt(vertex), "the vertex does not lie inside a run of edges");
        Edge first = vertex.edges.get(0);
        Edge second = vertex.edges.get(1);
        boolean firstTurned = first.end != vertex;
        boolean secondTurned = second.start != vertex;
        Edge joined = topology.addEdge(
                first.other(vertex),
                second.other(vertex),
                concat(first.arcsFrom(first.other(vertex)), second.arcsFrom(vertex)));
        for (PartialEdge use : inOrder(first.radial, firstTurned)) {
            PartialEdge next = across(use, vertex);
            boolean forward = use.forward != firstTurned;
            List<Vec3> parameters = concat(
                    inOrder(use.incidence.parameters(), firstTurned),
                    inOrder(next.incidence.parameters(), secondTurned));
            List<PartialEdge> edges = use.loop().from(forward ? use : next);
            edges.remove(0);
            edges.set(0, addUse(joined, forward, use.incidence.withParameters(parameters)));
            use.face().replaceLoop(use.loop(), edges.get(0).from(), edges);
        }
        topology.removeEdge(first);
        topology.removeEdge(second);
        vertex.shell.vertices.remove(vertex);
        return joined;
    }

    /**
     * Splits a face between two corners of one loop. The new face lies to the right of the new edge, and the old one keeps
     * the holes. It counts as MEC and MFKC.
     */
    public Edge mef(Corner from, Corner to, List<Parabola> arcs) {
        Loop loop = from.loop();
        require(loop == to.loop(), "the corners lie on different loops");
        List<PartialEdge> round = from.round();
        int split = round.isEmpty() ? 0 : round.indexOf(to.leaving());
        Edge edge = topology.addEdge(from.vertex(), to.vertex(), arcs);
        Face old = loop.face;
        old.replaceLoop(
                loop,
                edge.start,
                concat(List.of(addUse(edge, true, PartialEdge.Incidence.NONE)), round.subList(split, round.size())));
        Face made = new Face(old.plate, old.front.region(), old.back.region());
        made.addLoop(
                edge.start, concat(round.subList(0, split), List.of(addUse(edge, false, PartialEdge.Incidence.NONE))));
        topology.faces.add(made);
        return edge;
    }

    /** Whether an edge has two partial edges only, and they run opposite ways. */
    static boolean isInner(Edge edge) {
        return edge.radial.size() == 2 && edge.radial.get(0).forward != edge.radial.get(1).forward;
    }

    /** Joins the two faces on an edge in the first of them. It counts as KFMC and KEC. */
    Face kef(Edge edge) {
        require(isInner(edge) && edge.radial.get(0).face() != edge.radial.get(1).face(), "the edge parts no two faces");
        PartialEdge kept = edge.radial.get(0);
        PartialEdge lost = edge.radial.get(1);
        Face face = kept.face();
        Face gone = lost.face();
        Loop opened = lost.loop();
        face.replaceLoop(kept.loop(), kept.to(), concat(after(kept), after(lost)));
        for (Loop loop : List.copyOf(gone.loops)) {
            if (loop != opened) {
                moveLoop(loop, face);
            }
        }
        topology.removeFace(gone);
        topology.removeEdge(edge);
        return face;
    }

    /** Bridges two loops of a face, and makes them one in the place of the first. It counts as KVL and MEV. */
    public Edge mekl(Corner from, Corner to, List<Parabola> arcs) {
        Loop loop = from.loop();
        Loop other = to.loop();
        require(loop != other && loop.face == other.face, "these are not two loops of one face");
        Edge bridge = topology.addEdge(from.vertex(), to.vertex(), arcs);
        List<PartialEdge> detour = detour(bridge, to.round());
        bridge.radial.addAll(List.of(detour.get(0), detour.get(detour.size() - 1)));
        loop.face.replaceLoop(loop, from.vertex(), concat(from.round(), detour));
        loop.face.removeLoop(other);
        return bridge;
    }

    /** Takes out an edge that bridges a face to its hole, which becomes a loop. It counts as KEV and MVL. */
    public void keml(Edge bridge) {
        require(
                isInner(bridge)
                        && bridge.radial.get(0).loop() == bridge.radial.get(1).loop(),
                "the edge is no bridge");
        PartialEdge out = bridge.radial.get(bridge.radial.get(0).forward ? 0 : 1);
        List<PartialEdge> rest = after(out);
        int back = rest.indexOf(bridge.radial.get(bridge.radial.get(0).forward ? 1 : 0));
        out.face().replaceLoop(out.loop(), bridge.start, rest.subList(back + 1, rest.size()));
        out.face().addLoop(bridge.end, rest.subList(0, back));
        topology.removeEdge(bridge);
    }

    /** Moves a hole to the part of a split face that now surrounds it. No count changes. */
    public static void moveLoop(Loop hole, Face to) {
        hole.face.removeLoop(hole);
        to.addLoop(hole.start, hole.edges);
    }

    /** The way over a bridge, round a hole, and back. */
    public static List<PartialEdge> detour(Edge bridge, List<PartialEdge> hole) {
        List<PartialEdge> way = new ArrayList<>();
        way.add(new PartialEdge(bridge, true, PartialEdge.Incidence.NONE));
        way.addAll(hole);
        way.add(new PartialEdge(bridge, false, PartialEdge.Incidence.NONE));
        return way;
    }

    private static PartialEdge addUse(Edge edge, boolean forward, PartialEdge.Incidence incidence) {
        PartialEdge use = new PartialEdge(edge, forward, incidence);
        edge.radial.add(use);
        return use;
    }

    /** The partial edge that follows or precedes one in its loop, at one of its ends. */
    private static PartialEdge across(PartialEdge use, Vertex end) {
        List<PartialEdge> round = use.loop().from(use);
        return round.get(use.to() == end ? 1 : round.size() - 1);
    }

    /** The rest of a partial edge's loop. */
    private static List<PartialEdge> after(PartialEdge use) {
        return use.loop().from(use).subList(1, use.loop().edges.size());
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private static <T> List<T> inOrder(List<T> items, boolean reversed) {
        List<T> ordered = new ArrayList<>(items);
        if (reversed) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
