package org.bonjean.compartment.topology;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Copies a structure entity by entity, so that the cutter can leave the original whole. */
public final class Copier {
    private final Topology copy;
    private final Map<Vertex, Vertex> vertices = new HashMap<>();
    private final Map<PartialEdge, PartialEdge> uses = new HashMap<>();

    private Copier(Topology original) {
        copy = new Topology(original.census().cycles());
    }

    public static Topology copyOf(Topology original) {
        Copier copier = new Copier(original);
        original.regions.keySet().forEach(id -> copier.copy.regions.put(id, new Region(id)));
        original.shells.forEach(copier::add);
        original.edges.forEach(copier::add);
        original.faces.forEach(copier::add);
        return copier.copy;
    }

    private void add(Shell shell) {
        Shell made = new Shell();
        copy.shells.add(made);
        shell.vertices.forEach(vertex -> vertices.put(vertex, Topology.addVertex(vertex.point, made)));
    }

    private void add(Edge edge) {
        Edge made = copy.addEdge(twin(edge.start), twin(edge.end), edge.arcs);
        for (PartialEdge use : edge.radial) {
            PartialEdge twin = new PartialEdge(made, use.forward, use.incidence);
            made.radial.add(twin);
            uses.put(use, twin);
        }
    }

    private void add(Face face) {
        Face made = new Face(face.plate, twin(face.front.region()), twin(face.back.region()));
        copy.faces.add(made);
        for (Loop loop : face.loops) {
            made.addLoop(
                    twin(loop.start),
                    loop.edges.stream()
                            .map(use -> Objects.requireNonNull(uses.get(use)))
                            .toList());
        }
    }

    private Vertex twin(Vertex vertex) {
        return Objects.requireNonNull(vertices.get(vertex));
    }

    private Region twin(Region region) {
        return copy.regions.getOrDefault(region.id, copy.outside);
    }
}
