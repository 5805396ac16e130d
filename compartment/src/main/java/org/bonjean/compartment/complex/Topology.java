package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.compartment.Plating;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/**
 * The partial-entity structure, which changes only through Euler operators. Each keeps v - e + f - l = S - C + R, and
 * throws an {@link IllegalArgumentException} before it changes anything if it does not apply. In the names, M is make and
 * K kill; V, E, F, L, S, C and R are vertex, edge, face, loop, shell, cycle and region.
 */
final class Topology {
    final Region outside = new Region(Plating.OUTSIDE);
    /** The enclosed regions, by id. */
    final Map<Integer, Region> regions = new TreeMap<>();

    final Set<Shell> shells = new LinkedHashSet<>();
    final Set<Edge> edges = new LinkedHashSet<>();
    final Set<Face> faces = new LinkedHashSet<>();
    private int cycles;

    Census census() {
        return new Census(
                shells.stream().mapToInt(shell -> shell.vertices.size()).sum(),
                edges.size(),
                faces.size(),
                faces.stream().mapToInt(face -> face.loops.size() - 1).sum(),
                shells.size(),
                cycles,
                regions.size());
    }

    Vertex mvs(Vec3 point) {
        Shell shell = new Shell();
        shells.add(shell);
        return addVertex(point, shell);
    }

    void kvs(Vertex vertex) {
        require(vertex.shell.vertices.size() == 1 && vertex.edges.isEmpty(), "the vertex is not alone");
        shells.remove(vertex.shell);
    }

    /** Makes an edge from a vertex to a new one, or, if not outward, from the new one to it. */
    Edge mev(Vertex vertex, Vec3 point, List<Parabola> arcs, boolean outward) {
        Vertex made = addVertex(point, vertex.shell);
        return outward ? addEdge(vertex, made, arcs) : addEdge(made, vertex, arcs);
    }

    void kev(Edge edge, Vertex tip) {
        require(
                edge.radial.isEmpty() && tip.edges.equals(List.of(edge)) && tip.loop == null,
                "the edge is not a loose end");
        removeEdge(edge);
        tip.shell.vertices.remove(tip);
    }

    Edge mec(Vertex start, Vertex end, List<Parabola> arcs) {
        require(start.shell == end.shell, "the vertices lie in different shells");
        cycles++;
        return addEdge(start, end, arcs);
    }

    void kec(Edge edge) {
        require(edge.radial.isEmpty(), "the edge bounds a face");
        require(Integrity.reachedFrom(edge.start, edge).contains(edge.end), "the edge closes no cycle");
        cycles--;
        removeEdge(edge);
    }

    /** Spans a cycle with a face that has the same region on both sides. */
    Face mfkc(List<PartialEdge> cycle, Plate plate, Region region) {
        Face face = addFace(cycle, plate, region);
        cycles--;
        return face;
    }

    void kfmc(Face face) {
        require(face.front.region() == face.back.region(), "the face parts two regions");
        removeFace(face);
        cycles++;
    }

    /** Closes a new region off from an old one. It gets the new face's front or back, and the sides that it encloses. */
    Face mfr(List<PartialEdge> cycle, Plate plate, Region old, int id, boolean inFront, List<PartialFace> enclosed) {
        require(id != outside.id && !regions.containsKey(id), "the region's id is taken");
        require(enclosed.stream().allMatch(side -> side.region() == old), "a side lies in another region");
        Face face = addFace(cycle, plate, old);
        Region made = new Region(id);
        regions.put(id, made);
        (inFront ? face.front : face.back).moveTo(made);
        enclosed.forEach(side -> side.moveTo(made));
        return face;
    }

    /** Opens the region of the higher id into the other. */
    void kfr(Face face) {
        require(face.front.region() != face.back.region(), "the face parts no regions");
        PartialFace opened = face.front.region().id > face.back.region().id ? face.front : face.back;
        removeFace(face);
        regions.remove(opened.region().id);
        List.copyOf(opened.region().sides)
                .forEach(side -> side.moveTo(opened.mate().region()));
    }

    Vertex mvl(Face face, Vec3 point) {
        Vertex vertex = addVertex(point, face.loops.get(0).start.shell);
        face.loops.add(new Loop(face, vertex, List.of()));
        return vertex;
    }

    void kvl(Vertex vertex) {
        Loop loop = vertex.loop;
        if (loop == null || !vertex.edges.isEmpty() || loop.face.loops.size() == 1) {
            throw new IllegalArgumentException("the vertex is not a loop alone inside a face");
        }
        loop.face.loops.remove(loop);
        vertex.shell.vertices.remove(vertex);
    }

    /** Takes out an edge that bridges a face to its hole, which becomes a loop. It counts as KEV and MVL together. */
    void keml(Edge bridge) {
        require(
                bridge.radial.size() == 2
                        && bridge.radial.get(0).loop() == bridge.radial.get(1).loop()
                        && bridge.radial.get(0).forward != bridge.radial.get(1).forward,
                "the edge is no bridge");
        Loop loop = bridge.radial.get(0).loop();
        int one = loop.edges.indexOf(bridge.radial.get(0));
        int other = loop.edges.indexOf(bridge.radial.get(1));
        int out = Math.min(one, other);
        int back = Math.max(one, other);
        List<PartialEdge> rest = new ArrayList<>(loop.edges.subList(back + 1, loop.edges.size()));
        rest.addAll(loop.edges.subList(0, out));
        Face face = loop.face;
        face.loops.set(
                face.loops.indexOf(loop), new Loop(face, loop.edges.get(out).from(), rest));
        face.loops.add(new Loop(face, loop.edges.get(out).to(), loop.edges.subList(out + 1, back)));
        removeEdge(bridge);
    }

    /** Bridges two loops of a face from start to start, and makes them one. */
    Edge mekl(Loop loop, Loop hole, List<Parabola> arcs) {
        require(loop != hole && loop.face == hole.face, "these are not two loops of one face");
        Edge bridge = addEdge(loop.start, hole.start, arcs);
        List<PartialEdge> joined = new ArrayList<>(loop.edges);
        joined.addAll(detour(bridge, hole.edges));
        joined.stream().filter(use -> use.edge == bridge).forEach(bridge.radial::add);
        for (Loop old : List.of(loop, hole)) {
            old.start.loop = old.start.loop == old ? null : old.start.loop;
        }
        Face face = loop.face;
        face.loops.set(face.loops.indexOf(loop), new Loop(face, loop.start, joined));
        face.loops.remove(hole);
        return bridge;
    }

    /** The way over a bridge, round a hole, and back. */
    static List<PartialEdge> detour(Edge bridge, List<PartialEdge> hole) {
        List<PartialEdge> way = new ArrayList<>();
        way.add(new PartialEdge(bridge, true, PartialEdge.Seat.NONE));
        way.addAll(hole);
        way.add(new PartialEdge(bridge, false, PartialEdge.Seat.NONE));
        return way;
    }

    private static Vertex addVertex(Vec3 point, Shell shell) {
        Vertex vertex = new Vertex(point, shell);
        shell.vertices.add(vertex);
        return vertex;
    }

    private Edge addEdge(Vertex start, Vertex end, List<Parabola> arcs) {
        Edge edge = new Edge(start, end, arcs);
        start.edges.add(edge);
        end.edges.add(edge);
        edges.add(edge);
        return edge;
    }

    private void removeEdge(Edge edge) {
        edge.start.edges.remove(edge);
        edge.end.edges.remove(edge);
        edges.remove(edge);
    }

    private Face addFace(List<PartialEdge> cycle, Plate plate, Region region) {
        require(!cycle.isEmpty() && Integrity.closes(cycle), "the edges do not close");
        Face face = new Face(plate, region);
        face.loops.add(new Loop(face, cycle.get(0).from(), cycle));
        for (PartialEdge use : cycle) {
            use.edge.radial.add(use);
            use.edge.radial.sort(Comparator.comparingDouble(other -> other.seat.turn()));
        }
        faces.add(face);
        return face;
    }

    private void removeFace(Face face) {
        require(face.loops.size() == 1 && !face.loops.get(0).edges.isEmpty(), "one cycle does not bound the face");
        face.loops.get(0).edges.forEach(use -> use.edge.radial.remove(use));
        face.front.region().sides.remove(face.front);
        face.back.region().sides.remove(face.back);
        faces.remove(face);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
