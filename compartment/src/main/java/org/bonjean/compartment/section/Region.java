package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Moments;

/**
 * A connected part of a section. It lies to the left of all its edges, so the outer loop runs counter-clockwise and the
 * holes clockwise.
 *
 * @param compartment the id of the compartment that it belongs to, or {@link Plating#OUTSIDE}
 * @param properties those of a plate of unit thickness
 * @param inside a point well inside it, for a label
 */
public record Region(
        int compartment,
        List<SectionEdge> outer,
        List<List<SectionEdge>> holes,
        MassProperties properties,
        Vec3 inside) {
    static Region of(List<SectionEdge> outer, List<List<SectionEdge>> holes, Vec3 inside) {
        List<SectionEdge> edges = new ArrayList<>(outer);
        holes.forEach(edges::addAll);
        Moments moments = new Moments(inside);
        for (SectionEdge edge : edges) {
            edge.curve().addSectorTo(moments, Vec3.X);
        }
        return new Region(witness(edges), List.copyOf(outer), List.copyOf(holes), moments.properties(), inside);
    }

    public double area() {
        return properties.volume();
    }

    /** The space that most of the boundary names; a seal of no width may name its other side. */
    private static int witness(List<SectionEdge> edges) {
        Map<Integer, Double> lengths = new TreeMap<>();
        for (SectionEdge edge : edges) {
            lengths.merge(edge.left(), edge.curve().length(), Double::sum);
        }
        return lengths.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
