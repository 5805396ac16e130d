package org.bonjean.compartment.topology;

import java.util.List;
import java.util.Objects;
import org.bonjean.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** One loop's use of an edge. Seen from the face's front, the face lies to its left. */
public final class PartialEdge {
    /**
     * How a face lies at an edge.
     *
     * @param turn its place in the radial order, which ascends counter-clockwise
     * @param sheet the same for faces that are one smooth piece of one face of the model across the edge
     * @param inward the direction from the edge into the face, taken at one place
     * @param parameters for a solid, on a curved surface: roughly the u and v of the middle of each of the edge's arcs
     */
    public record Incidence(int turn, int sheet, Vec3 inward, List<Vec3> parameters) {
        static final Incidence NONE = new Incidence(0, 0, Vec3.ZERO, List.of());

        Incidence withParameters(List<Vec3> others) {
            return new Incidence(turn, sheet, inward, others);
        }
    }

    public final Edge edge;
    public final boolean forward;
    public final Incidence incidence;
    private @Nullable Loop loop;

    public PartialEdge(Edge edge, boolean forward, Incidence incidence) {
        this.edge = edge;
        this.forward = forward;
        this.incidence = incidence;
    }

    public Vertex from() {
        return forward ? edge.start : edge.end;
    }

    public Vertex to() {
        return forward ? edge.end : edge.start;
    }

    Loop loop() {
        return Objects.requireNonNull(loop);
    }

    void putIn(Loop owner) {
        loop = owner;
    }

    public Face face() {
        return loop().face;
    }

    /** Whether its face goes on smoothly into that of another use of the edge, as a part of the same face of the model. */
    public boolean runsOnInto(PartialEdge other) {
        return incidence.sheet() == other.incidence.sheet();
    }

    /** The side of the face that looks towards the next one in the radial order. */
    PartialFace ahead() {
        return forward ? face().front : face().back;
    }

    PartialFace behind() {
        return ahead().mate();
    }
}
