package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.polygon.Polygons;

/** A face of one compartment's shell. Unlike a {@link Face}, it is not divided by plating that meets it from behind. */
final class ShellFace {
    final Source source;
    final Chart chart;
    /** Whether the surface's own normal points out of the compartment. */
    final boolean outward;

    final Set<HalfEdge> halfEdges = new LinkedHashSet<>();

    ShellFace(Source source, Chart chart, boolean outward) {
        this.source = source;
        this.chart = chart;
        this.outward = outward;
    }

    /** One half-edge of each edge. */
    static List<HalfEdge> edges(List<ShellFace> shellFaces) {
        Set<HalfEdge> edges = new LinkedHashSet<>();
        for (ShellFace shellFace : shellFaces) {
            for (HalfEdge halfEdge : shellFace.halfEdges) {
                if (!edges.contains(halfEdge.twin())) {
                    edges.add(halfEdge);
                }
            }
        }
        return List.copyOf(edges);
    }

    List<List<HalfEdge>> loops() {
        List<List<HalfEdge>> loops = new ArrayList<>();
        Set<HalfEdge> passed = new HashSet<>();
        for (HalfEdge first : halfEdges) {
            if (!passed.contains(first)) {
                loops.add(first.loop());
                passed.addAll(first.loop());
            }
        }
        return loops;
    }

    /** Whether one loop lies in another that it does not cross. */
    static boolean encloses(List<HalfEdge> outer, List<HalfEdge> inner) {
        HalfEdge longest = Collections.max(inner, Comparator.comparingDouble(HalfEdge::length));
        Vec3 point = longest.feet.get(longest.last() / 2).lerp(longest.feet.get(longest.last() / 2 + 1), 0.5);
        List<Vec3> feet =
                outer.stream().flatMap(halfEdge -> halfEdge.feet.stream()).toList();
        return Polygons.contains(feet.size(), feet::get, point);
    }

    /** What a loop encloses in the parameter plane: positive for an outer loop, and negative for a hole. */
    double area(List<HalfEdge> loop) {
        List<Vec3> feet =
                loop.stream().flatMap(halfEdge -> halfEdge.feet.stream()).toList();
        double area = Polygons.signedArea(feet.size(), feet::get);
        return outward ? area : -area;
    }

    /** Roughly the width of a strip with the area and length of a loop, with the sign of its area. */
    double width(List<HalfEdge> loop) {
        double length = 0;
        double stretch = 0;
        for (HalfEdge halfEdge : loop) {
            for (int i = 1; i < halfEdge.feet.size(); i++) {
                double step = halfEdge.points.get(i).distance(halfEdge.points.get(i - 1));
                length += step;
                stretch += step * chart.across(halfEdge.feet.get(i)).length();
            }
        }
        return length == 0 ? 0 : 2 * area(loop) * stretch / (length * length);
    }
}
