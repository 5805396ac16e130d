package org.bonjean.compartment.topology;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/**
 * The partial-entity structure, which changes only through Euler operators: Yoon's six basic ones and their
 * inverses here, and the {@link AppliedOperators}. Each keeps v - e + f - l = S - C + R, and
 * throws an {@link IllegalArgumentException} before it changes anything if it does not apply. In the names, M is make and
 * K kill; V, E, F, L, S, C and R are vertex, edge, face, loop, shell, cycle and region.
 */
public final class Topology {
    public final Region outside = new Region(Plating.OUTSIDE);
    /** The enclosed regions, by id. */
    public final Map<Integer, Region> regions = new TreeMap<>();

    final Set<Shell> shells = new LinkedHashSet<>();
    public final Set<Edge> edges = new LinkedHashSet<>();
    public final Set<Face> faces = new LinkedHashSet<>();
    private int cycles;

    public Topology() {
        this(0);
    }

    /** For a copy, whose entities are yet to be added. */
    Topology(int cycles) {
        this.cycles = cycles;
    }

    public Census census() {
        return new Census(
                shells.stream().mapToInt(shell -> shell.vertices.size()).sum(),
                edges.size(),
                faces.size(),
                faces.stream().mapToInt(face -> face.loops.size() - 1).sum(),
                shells.size(),
                cycles,
                regions.size());
    }

    public Vertex mvs(Vec3 point) {
        Shell shell = new Shell();
        shells.add(shell);
        return addVertex(point, shell);
    }

    void kvs(Vertex vertex) {
        require(vertex.shell.vertices.size() == 1 && vertex.edges.isEmpty(), "the vertex is not alone");
        shells.remove(vertex.shell);
    }

    /** Makes an edge from a vertex to a new one, or, if not outward, from the new one to it. */
    public Edge mev(Vertex vertex, Vec3 point, List<Parabola> arcs, boolean outward) {
        Vertex made = addVertex(point, vertex.shell);
        return outward ? addEdge(vertex, made, arcs) : addEdge(made, vertex, arcs);
    }

    void kev(Edge edge, Vertex tip) {
        require(edge.radial.isEmpty() && tip.isTip() && tip.edges.contains(edge), "the edge is not a loose end");
        removeEdge(edge);
        tip.shell.vertices.remove(tip);
    }

    public Edge mec(Vertex start, Vertex end, List<Parabola> arcs) {
        require(start.shell == end.shell, "the vertices lie in different shells");
        cycles++;
        return addEdge(start, end, arcs);
    }

    void kec(Edge edge) {
        require(edge.radial.isEmpty(), "the edge bounds a face");
        require(Connectivity.beyond(edge).isEmpty(), "the edge closes no cycle");
        cycles--;
        removeEdge(edge);
    }

    /** Takes out the only edge between two parts of a shell, which become two shells. It counts as KEV and MVS. */
    void kems(Edge edge) {
        require(edge.radial.isEmpty(), "the edge bounds a face");
        Set<Vertex> parted = Connectivity.beyond(edge);
        require(!parted.isEmpty(), "the edge closes a cycle");
        removeEdge(edge);
        Shell shell = new Shell();
        shells.add(shell);
        for (Vertex vertex : parted) {
            vertex.shell.vertices.remove(vertex);
            vertex.shell = shell;
            shell.vertices.add(vertex);
        }
    }

    /** Spans a cycle with a face that has the same region on both sides. */
    public Face mfkc(List<PartialEdge> cycle, Plate plate, Region region) {
        Face face = span(cycle, plate, region);
        cycles--;
        return face;
    }

    void kfmc(Face face) {
        require(!face.divides(), "the face parts two regions");
        unspan(face);
        cycles++;
    }

    /** Closes a new region off from an old one. It gets the new face's front or back, and the sides that it encloses. */
    public Face mfr(
            List<PartialEdge> cycle, Plate plate, Region old, int id, boolean inFront, List<PartialFace> enclosed) {
        require(id != outside.id && !regions.containsKey(id), "the region's id is taken");
        require(enclosed.stream().allMatch(side -> side.region() == old), "a side lies in another region");
        Face face = span(cycle, plate, old);
        Region made = new Region(id);
        regions.put(id, made);
        (inFront ? face.front : face.back).moveTo(made);
        enclosed.forEach(side -> side.moveTo(made));
        return face;
    }

    /** Opens the region of the higher id into the other. */
    void kfr(Face face) {
        require(face.divides(), "the face parts no regions");
        PartialFace opened = face.front.region().id > face.back.region().id ? face.front : face.back;
        unspan(face);
        regions.remove(opened.region().id);
        List.copyOf(opened.region().sides)
                .forEach(side -> side.moveTo(opened.mate().region()));
    }

    public Vertex mvl(Face face, Vec3 point) {
        Vertex vertex = addVertex(point, face.loops.get(0).start.shell);
        face.addLoop(vertex, List.of());
        return vertex;
    }

    void kvl(Vertex vertex) {
        Loop loop = vertex.loop;
        if (loop == null || !vertex.edges.isEmpty() || loop.face.loops.size() == 1) {
            throw new IllegalArgumentException("the vertex is not a loop alone inside a face");
        }
        loop.face.removeLoop(loop);
        vertex.shell.vertices.remove(vertex);
    }

    // The methods below do not keep the formula by themselves. Only the operators may call them.

    static Vertex addVertex(Vec3 point, Shell shell) {
        Vertex vertex = new Vertex(point, shell);
        shell.vertices.add(vertex);
        return vertex;
    }

    Edge addEdge(Vertex start, Vertex end, List<Parabola> arcs) {
        Edge edge = new Edge(start, end, arcs);
        start.edges.add(edge);
        end.edges.add(edge);
        edges.add(edge);
        return edge;
    }

    void removeFace(Face face) {
        face.front.region().sides.remove(face.front);
        face.back.region().sides.remove(face.back);
        faces.remove(face);
    }

    void removeEdge(Edge edge) {
        edge.start.edges.remove(edge);
        edge.end.edges.remove(edge);
        edges.remove(edge);
    }

    private Face span(List<PartialEdge> cycle, Plate plate, Region region) {
        require(!cycle.isEmpty() && Integrity.closes(cycle), "the edges do not close");
        Face face = new Face(plate, region, region);
        face.addLoop(cycle.get(0).from(), cycle);
        for (PartialEdge use : cycle) {
            use.edge.radial.add(use);
            use.edge.radial.sort(Comparator.comparingInt(other -> other.incidence.turn()));
        }
        faces.add(face);
        return face;
    }

    private void unspan(Face face) {
        require(face.loops.size() == 1 && !face.loops.get(0).edges.isEmpty(), "one cycle does not bound the face");
        face.loops.get(0).edges.forEach(use -> use.edge.radial.remove(use));
        removeFace(face);
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
