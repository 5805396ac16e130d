package org.bonjean.geometry.brep;

import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** Edges that follow head to tail, either way round. A straight line closes any break between two of them. */
public record Loop(List<Edge> edges) {
    public Loop {
        edges = List.copyOf(edges);
    }

    public static Loop of(NurbsCurve... curves) {
        return new Loop(Arrays.stream(curves).map(Edge::new).toList());
    }
}
