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

/** A face of one compartment's skin. Unlike a {@link Face}, it runs on over whatever stands on it. */
final class Panel {
    final Source source;
    final Chart chart;
    /** Whether the surface's own normal points out of the compartment. */
    final boolean outward;

    final Set<Border> borders = new LinkedHashSet<>();

    Panel(Source source, Chart chart, boolean outward) {
        this.source = source;
        this.chart = chart;
        this.outward = outward;
    }

    /** One border of each edge. */
    static List<Border> edges(List<Panel> panels) {
        Set<Border> edges = new LinkedHashSet<>();
        for (Panel panel : panels) {
            for (Border border : panel.borders) {
                if (!edges.contains(border.twin())) {
                    edges.add(border);
                }
            }
        }
        return List.copyOf(edges);
    }

    List<List<Border>> loops() {
        List<List<Border>> loops = new ArrayList<>();
        Set<Border> passed = new HashSet<>();
        for (Border first : borders) {
            if (!passed.contains(first)) {
                loops.add(first.loop());
                passed.addAll(first.loop());
            }
        }
        return loops;
    }

    /** Whether one loop lies in another that it does not cross. */
    static boolean encloses(List<Border> outer, List<Border> inner) {
        Border longest = Collections.max(inner, Comparator.comparingDouble(Border::length));
        Vec3 point = longest.feet.get(longest.last() / 2).lerp(longest.feet.get(longest.last() / 2 + 1), 0.5);
        List<Vec3> feet = outer.stream().flatMap(border -> border.feet.stream()).toList();
        return Polygons.contains(feet.size(), feet::get, point);
    }

    /** What a loop encloses in the parameter plane: positive for an outer loop, and negative for a hole. */
    double area(List<Border> loop) {
        List<Vec3> feet = loop.stream().flatMap(border -> border.feet.stream()).toList();
        double area = Polygons.signedArea(feet.size(), feet::get);
        return outward ? area : -area;
    }

    /** Roughly the width of a strip with the area and length of a loop, with the sign of its area. */
    double width(List<Border> loop) {
        double length = 0;
        double stretch = 0;
        for (Border border : loop) {
            for (int i = 1; i < border.feet.size(); i++) {
                double step = border.points.get(i).distance(border.points.get(i - 1));
                length += step;
                stretch += step * chart.across(border.feet.get(i)).length();
            }
        }
        return length == 0 ? 0 : 2 * area(loop) * stretch / (length * length);
    }
}
