package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bonjean.compartment.topology.AppliedOperators;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Face;
import org.bonjean.geometry.solid.Parabola;

/** Splits edges where they pass through a plane, run into it or leave it, and remembers where each part lies. */
final class EdgeCutter {
    private final AppliedOperators operators;
    private final CuttingPlane plane;
    private final double shortestInPlane;
    private final Map<Edge, CuttingPlane.Side> sides = new HashMap<>();

    /** An edge that lies in the plane for less than the given length only passes through. */
    EdgeCutter(AppliedOperators operators, CuttingPlane plane, double shortestInPlane) {
        this.operators = operators;
        this.plane = plane;
        this.shortestInPlane = shortestInPlane;
    }

    void cutBorderOf(Face face) {
        face.border().stream()
                .map(use -> use.edge)
                .distinct()
                .filter(edge -> !sides.containsKey(edge))
                .forEach(this::cut);
    }

    /** Where an edge of a face that was given to this cutter lies. */
    CuttingPlane.Side sideOf(Edge edge) {
        return Objects.requireNonNull(sides.get(edge));
    }

    private void cut(Edge edge) {
        List<Parabola> arcs = new ArrayList<>();
        for (Parabola arc : edge.arcs) {
            arcs.addAll(plane.sideOf(arc) == CuttingPlane.Side.ACROSS ? plane.split(arc) : List.of(arc));
        }
        CuttingPlane.Side[] places = placesOf(arcs);
        Edge rest = edge;
        int start = 0;
        for (int i = 1; i < places.length; i++) {
            if (places[i] != places[start]) {
                List<Edge> parts = operators.semv(rest, arcs.subList(start, i), arcs.subList(i, arcs.size()));
                sides.put(parts.get(0), places[start]);
                rest = parts.get(1);
                start = i;
            }
        }
        sides.put(rest, places[start]);
    }

    private CuttingPlane.Side[] placesOf(List<Parabola> arcs) {
        CuttingPlane.Side[] places = arcs.stream().map(plane::sideOf).toArray(CuttingPlane.Side[]::new);
        for (int start = 0; start < places.length; start++) {
            int end = start;
            double length = 0;
            while (end < places.length && places[end] == CuttingPlane.Side.IN) {
                length += arcs.get(end++).length();
            }
            if (length < shortestInPlane && end - start < places.length) {
                Arrays.fill(places, start, end, places[start > 0 ? start - 1 : end]);
            }
            start = end;
        }
        return places;
    }
}
