package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/**
 * Picks the points of an edge through which its spline is laid. The steps are short at the ends and at kinks, and grow gradually,
 * so that the spline cannot swing out unseen between two points.
 */
final class EdgeSampler {
    private static final int STEPS_PER_ARC = 4;
    private static final double MOST_GROWTH = 3;
    private static final double KINK_SINE = 0.01;

    /** A point, and the number of its arc. */
    record Sample(Vec3 point, int arc) {}

    private EdgeSampler() {}

    /** No step is shorter than the tolerance, unless the whole edge is. */
    static List<Sample> along(List<Parabola> arcs, double tolerance) {
        double[] starts = new double[arcs.size() + 1];
        for (int i = 0; i < arcs.size(); i++) {
            starts[i + 1] = starts[i] + arcs.get(i).length();
        }
        List<Double> places = places(arcs, starts, tolerance);
        grade(places);
        List<Sample> samples = new ArrayList<>();
        int arc = 0;
        for (double place : places.subList(0, places.size() - 1)) {
            while (place > starts[arc + 1]) {
                arc++;
            }
            double share = (place - starts[arc]) / (starts[arc + 1] - starts[arc] + Double.MIN_NORMAL);
            samples.add(new Sample(arcs.get(arc).at(share), arc));
        }
        samples.add(new Sample(arcs.get(arcs.size() - 1).to(), arcs.size() - 1));
        return samples;
    }

    private static List<Double> places(List<Parabola> arcs, double[] starts, double tolerance) {
        double length = starts[arcs.size()];
        NavigableSet<Double> wanted = new TreeSet<>(List.of(4 * tolerance, length - 4 * tolerance));
        for (int i = 0; i < arcs.size(); i++) {
            for (int k = 0; k < STEPS_PER_ARC; k++) {
                wanted.add(starts[i] + (starts[i + 1] - starts[i]) * k / STEPS_PER_ARC);
            }
            if (i > 0
                    && arcs.get(i - 1)
                                    .derivative(1)
                                    .unit()
                                    .distance(arcs.get(i).derivative(0).unit())
                            > KINK_SINE) {
                wanted.addAll(List.of(starts[i] - 4 * tolerance, starts[i] + 4 * tolerance));
            }
        }
        List<Double> places = new ArrayList<>(List.of(0.0));
        for (double place : wanted) {
            if (place >= places.get(places.size() - 1) + 2 * tolerance && place <= length - 2 * tolerance) {
                places.add(place);
            }
        }
        places.add(length);
        return places;
    }

    private static void grade(List<Double> places) {
        for (int i = 1; i < places.size() - 1; i++) {
            double before = places.get(i) - places.get(i - 1);
            double after = places.get(i + 1) - places.get(i);
            if (after > MOST_GROWTH * before) {
                places.add(i + 1, places.get(i) + after / 2);
                i--;
            } else if (before > MOST_GROWTH * after) {
                places.add(i, places.get(i) - before / 2);
                i = Math.max(0, i - 2);
            }
        }
    }
}
