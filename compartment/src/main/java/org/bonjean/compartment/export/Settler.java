package org.bonjean.compartment.export;

import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;

/**
 * Moves edges to where their two surfaces say they belong: onto the line where they cross, or else onto the rim of one
 * of them. The structure's edges are good enough to measure, but may stray or wander beside a closed gap.
 */
final class Settler {
    // Surfaces that part by less than the first sine do not tell where they cross; from the second on, they do.
    private static final double TANGENT_SINE = 0.1;
    private static final double CROSSING_SINE = 0.3;
    private static final int ROUNDS = 3;
    // Over how many times its size an end's offset fades out along the edge.
    private static final double FADE = 8;
    // In resolutions: a gape that is none, and how much farther from its points an edge may end up on a rim.
    private static final double CLOSED = 0.01;
    private static final double RIM_SLACK = 0.3;
    // In grains, how far a spline may swing out between two points.
    private static final double SWING = 0.1;
    private static final int MOST_HALVINGS = 8;

    private final double grain;
    private final double resolution;

    private Settler(double grain, double resolution) {
        this.grain = grain;
        this.resolution = resolution;
    }

    static void settle(List<Panel> panels, double grain, double resolution) {
        Settler settler = new Settler(grain, resolution);
        for (Border edge : Panel.edges(panels)) {
            settler.settle(edge);
        }
    }

    /** The last step before splines are laid through the feet, after which they must not be looked for again. */
    static void pinFeet(List<Panel> panels, double grain) {
        panels.forEach(panel -> panel.borders.forEach(Settler::joinFeet));
        for (Border edge : Panel.edges(panels)) {
            int count = 0;
            for (int round = 0; count != edge.points.size() && round < MOST_HALVINGS; round++) {
                count = edge.points.size();
                refine(edge, grain);
                refine(edge.twin(), grain);
            }
        }
    }

    /** A panel has one foot at each corner, but for a pole, where each border keeps the direction that it comes from. */
    private static void joinFeet(Border border) {
        Border before = border.previous();
        Chart chart = border.panel().chart;
        Vec3 foot = border.feet.get(0);
        if (chart.isPole(foot)) {
            border.feet.set(0, chart.atPole(foot, border.feet.get(1)));
            before.feet.set(before.last(), chart.atPole(foot, before.feet.get(before.last() - 1)));
        } else if (!chart.isSeam(foot, before.feet.get(before.last()))) {
            before.feet.set(before.last(), foot);
        }
    }

    /** Adds a point to each step in whose middle a spline through the feet would leave the edge. */
    private static void refine(Border border, double grain) {
        Chart chart = border.panel().chart;
        if (chart instanceof FlatChart) {
            return;
        }
        double[] distances = Stroke.distances(border.points);
        int[] all = border.indices().toArray();
        NurbsCurve edge = new Stroke(border.points, distances).through(all);
        NurbsCurve laid = new Stroke(border.feet, distances).through(all);
        NurbsCurve rail = new Stroke(border.indices().mapToObj(border::own).toList(), distances).through(all);
        for (int i = border.last() - 1; i >= 0; i--) {
            double middle = (distances[i] + distances[i + 1]) / 2;
            if (distances[i + 1] - distances[i] > grain
                    && chart.point(laid.point(middle)).distance(rail.point(middle)) > SWING * grain) {
                border.insert(i, 0.5, edge.point(middle));
            }
        }
    }

    private void settle(Border border) {
        Vec3 start = border.start();
        Vec3 end = border.end();
        for (int i = 0; i <= border.last(); i++) {
            moveToCrossing(border, i);
        }
        if (!moveToRim(border)) {
            moveToRim(border.twin());
        }
        returnStart(border, start);
        returnStart(border.twin(), end);
        layOnRim(border);
        layOnRim(border.twin());
    }

    private void moveToCrossing(Border border, int index) {
        Vec3 given = border.points.get(index);
        double gape = border.gape(index);
        if (gape < CLOSED * resolution) {
            return;
        }
        Border twin = border.twin();
        int across = border.last() - index;
        double trust = Math.min(1, (border.sine(index) - TANGENT_SINE) / (CROSSING_SINE - TANGENT_SINE));
        if (trust <= 0) {
            return;
        }
        for (int round = 0; round < ROUNDS; round++) {
            Vec3 one = border.normal(index);
            Vec3 other = twin.normal(across);
            Vec3 free = other.plus(one, -other.dot(one));
            Vec3 own = border.own(index);
            border.move(
                    index,
                    own.plus(
                            free,
                            twin.own(across).minus(own).dot(other)
                                    / Math.max(free.dot(free), TANGENT_SINE * TANGENT_SINE)));
        }
        border.move(index, border.gape(index) < gape ? given.lerp(border.points.get(index), trust) : given);
    }

    /** Only if the whole edge runs beside the rim, and the other surface is no farther from there. */
    private boolean moveToRim(Border border) {
        Chart chart = border.panel().chart;
        Border twin = border.twin();
        double widest = border.indices().mapToDouble(border::gape).max().orElse(0);
        int middle = border.last() / 2;
        boolean seam = twin.panel() == border.panel()
                && chart.isSeam(border.feet.get(middle), twin.feet.get(border.last() - middle));
        // A seam is a rim however it wanders, but not the one that it runs into.
        double reach = seam ? border.length() / 4 : grain + 2 * widest;
        List<Vec3> feet = chart.alongRim(border.points, border.feet, reach);
        if (feet.isEmpty()) {
            return false;
        }
        Chart other = twin.panel().chart;
        for (int i = 0; i < feet.size(); i++) {
            Vec3 place = chart.point(feet.get(i));
            double gape = other.miss(place, twin.feet.get(border.last() - i));
            if (gape > 1.2 * border.gape(i) + RIM_SLACK * resolution) {
                return false;
            }
        }
        for (int i = 0; i < feet.size(); i++) {
            border.feet.set(i, feet.get(i));
            border.move(i, chart.point(feet.get(i)));
        }
        return true;
    }

    /** The vertex stays where it is, and the edge bends towards it. */
    private static void returnStart(Border border, Vec3 vertex) {
        Vec3 start = border.start();
        Vec3 offset = vertex.minus(start);
        double reach = Math.min(FADE * offset.length(), border.length() / 2);
        for (int i = 1; i < border.last() && border.points.get(i).distance(start) < reach; i++) {
            double share = 1 - border.points.get(i).distance(start) / reach;
            border.move(i, border.points.get(i).plus(offset, share * share));
        }
        border.move(0, vertex);
    }

    /** Feet that may as well lie on the rim do, since near a pole or a cusp they could otherwise be anywhere. */
    private void layOnRim(Border border) {
        List<Vec3> feet = border.panel().chart.alongRim(border.points, border.feet, RIM_SLACK * resolution);
        for (int i = 0; i < feet.size(); i++) {
            border.feet.set(i, feet.get(i));
        }
    }
}
