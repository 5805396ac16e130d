package org.bonjean.compartment.topology;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** A point where edges end. */
public final class Vertex {
    public final Vec3 point;
    /** A closed edge stands here twice. */
    public final List<Edge> edges = new ArrayList<>();

    Shell shell;
    /** The loop that this vertex makes alone, inside a face. */
    @Nullable
    Loop loop;

    Vertex(Vec3 point, Shell shell) {
        this.point = point;
        this.shell = shell;
    }

    /** Whether one edge ends here, and nothing else holds it. */
    boolean isTip() {
        return edges.size() == 1 && loop == null;
    }
}
