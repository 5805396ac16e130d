package org.bonjean.compartment.topology;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A loop's passage through a vertex.
 *
 * @param leaving the partial edge that starts there; null if the vertex is a loop alone
 */
public record Corner(Vertex vertex, @Nullable PartialEdge leaving) {
    public static Corner before(PartialEdge leaving) {
        return new Corner(leaving.from(), leaving);
    }

    static Corner startOf(Loop loop) {
        return new Corner(loop.start, loop.edges.isEmpty() ? null : loop.edges.get(0));
    }

    public Loop loop() {
        return leaving == null ? Objects.requireNonNull(vertex.loop) : leaving.loop();
    }

    /** The loop's partial edges once round, from here. */
    List<PartialEdge> round() {
        return leaving == null ? List.of() : leaving.loop().from(leaving);
    }
}
