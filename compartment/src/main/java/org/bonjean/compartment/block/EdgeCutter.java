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
    private final Knife knife;
    private final double shortestInPlane;
    private final Map<Edge, Knife.Side> sides = new HashMap<>();

    /** An edge that lies in the plane for less than the given length only passes through. */
    EdgeCutter(AppliedOperators operators, Knife knife, double shortestInPlane) {
        this.operators = operators;
        this.knife = knife;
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
    Knife.Side sideOf(Edge edge) {
        return Objects.requireNonNull(sides.get(edge));
    }

    private void cut(Edge edge) {
        List<Parabola> arcs = new ArrayList<>();
        for (Parabola arc : edge.arcs) {
            arcs.addAll(knife.sideOf(arc) == Knife.Side.ACROSS ? knife.split(arc) : List.of(arc));
        }
        Knife.Side[] places = placesOf(arcs);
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

    private Knife.Side[] placesOf(List<Parabola> arcs) {
        Knife.Side[] places = arcs.stream().map(knife::sideOf).toArray(Knife.Side[]::new);
        for (int start = 0; start < places.length; start++) {
            int end = start;
            double length = 0;
            while (end < places.length && places[end] == Knife.Side.IN) {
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
