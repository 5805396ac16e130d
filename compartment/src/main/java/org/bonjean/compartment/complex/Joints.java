package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.compartment.topology.Plate;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.compartment.topology.Vertex;

/** Reads the joints off a structure's edges. */
public final class Joints {
    private static final double KNUCKLE_COSINE = Math.cos(Math.toRadians(35));
    private static final Comparator<Source> ORDER = Comparator.comparing(Source::origin)
            .thenComparingInt(Source::index)
            .thenComparing(source -> source.label().name());

    private Joints() {}

    /** By kind, then by their faces. */
    static List<Joint> of(Topology topology) {
        List<Joint> joints = new ArrayList<>();
        Set<Edge> taken = new HashSet<>();
        for (Edge edge : topology.edges) {
            if (isJoint(edge.radial) && taken.add(edge)) {
                joints.add(runFrom(edge, taken));
            }
        }
        joints.sort(Comparator.comparing(Joint::kind)
                .thenComparing(joint -> joint.faces().toArray(Source[]::new), (a, b) -> Arrays.compare(a, b, ORDER)));
        return joints;
    }

    /** Where one face of the model runs on smoothly, over its own seam or from facet to facet, there is no joint. */
    public static boolean isJoint(List<PartialEdge> uses) {
        if (uses.size() != 2) {
            return !uses.isEmpty();
        }
        PartialEdge one = uses.get(0);
        PartialEdge other = uses.get(1);
        return !one.face().plate.source().equals(other.face().plate.source())
                || (!isSameSurface(one.face().plate, other.face().plate)
                        && -one.incidence.inward().dot(other.incidence.inward()) < KNUCKLE_COSINE);
    }

    private static boolean isSameSurface(Plate one, Plate other) {
        return one.surface() != null && one.surface().equals(other.surface());
    }

    private static Joint runFrom(Edge first, Set<Edge> taken) {
        List<Source> faces = facesOn(first);
        List<Edge> run = new ArrayList<>(List.of(first));
        for (int i = 0; i < run.size(); i++) {
            for (Vertex end : List.of(run.get(i).start, run.get(i).end)) {
                for (Edge next : end.edges) {
                    if (next.radial.size() == faces.size()
                            && !taken.contains(next)
                            && isJoint(next.radial)
                            && facesOn(next).equals(faces)) {
                        taken.add(next);
                        run.add(next);
                    }
                }
            }
        }
        return new Joint(
                faces.size(),
                faces.stream().distinct().toList(),
                run.stream().mapToDouble(Edge::length).sum(),
                run.stream().flatMap(edge -> edge.arcs.stream()).toList());
    }

    private static List<Source> facesOn(Edge edge) {
        List<Source> faces = new ArrayList<>();
        edge.radial.forEach(use -> faces.add(use.face().plate.source()));
        faces.sort(ORDER);
        return faces;
    }
}
