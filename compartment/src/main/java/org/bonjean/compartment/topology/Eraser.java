package org.bonjean.compartment.topology;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes faces out of a structure through the inverse operators, as if they had never been drawn: what only they needed
 * goes with them, and the faces and edges that only they had split are joined again.
 */
public final class Eraser {
    private final Topology topology;
    private final AppliedOperators operators;
    private final Set<Edge> edges = new LinkedHashSet<>();
    private final Set<Vertex> vertices = new LinkedHashSet<>();

    public Eraser(Topology topology) {
        this.topology = topology;
        operators = new AppliedOperators(topology);
    }

    /** If the face parts two regions, the one of the higher id opens into the other. */
    public void erase(Face face) {
        while (face.loops.size() > 1) {
            operators.mekl(Corner.startOf(face.loops.get(0)), Corner.startOf(face.loops.get(1)), List.of());
        }
        List<PartialEdge> border = face.border();
        if (face.divides()) {
            topology.kfr(face);
        } else {
            topology.kfmc(face);
        }
        for (PartialEdge use : border) {
            vertices.add(use.from());
            edges.add(use.edge);
            if (use.edge.radial.isEmpty() && topology.edges.contains(use.edge)) {
                eraseWire(use.edge);
            }
        }
    }

    /** Joins what the erased faces had split. Faces that the caller holds may be gone afterwards. */
    public void heal() {
        edges.stream().filter(topology.edges::contains).forEach(this::heal);
        vertices.stream()
                .filter(vertex -> vertex.shell.vertices.contains(vertex))
                .forEach(this::heal);
        edges.clear();
        vertices.clear();
    }

    private void eraseWire(Edge wire) {
        Vertex tip = wire.start.isTip() ? wire.start : wire.end;
        if (tip.isTip()) {
            topology.kev(wire, tip);
        } else if (Connectivity.beyond(wire).isEmpty()) {
            topology.kec(wire);
        } else {
            topology.kems(wire);
        }
    }

    private void heal(Edge edge) {
        if (!AppliedOperators.isInner(edge)) {
            return;
        }
        PartialEdge one = edge.radial.get(0);
        PartialEdge other = edge.radial.get(1);
        if (!one.runsOnInto(other)) {
            return;
        }
        if (one.face() != other.face()) {
            Plate plate = one.face().plate.with(other.face().plate);
            operators.kef(edge).plate = plate;
        } else if (one.loop() == other.loop()) {
            operators.keml(edge);
        }
    }

    private void heal(Vertex vertex) {
        Loop loop = vertex.loop;
        if (vertex.edges.isEmpty() && loop == null) {
            topology.kvs(vertex);
        } else if (vertex.edges.isEmpty() && loop != null && loop.face.loops.size() > 1) {
            topology.kvl(vertex);
        } else if (AppliedOperators.canJoinAt(vertex)
                && Edge.turnCosine(
                                vertex.edges.get(0).arcsFrom(vertex),
                                vertex.edges.get(1).arcsFrom(vertex))
                        >= Edge.CORNER_COSINE) {
            operators.jekv(vertex);
        }
    }
}
