package org.bonjean.compartment.export;

import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;

/**
 * Moves edges to where their two surfaces say they belong: onto the line where they cross, or else onto the rim of one
 * of them. The structure's edges are good enough to measure, but may stray or wander beside a closed gap.
 */
final class EdgeFitter {
    // Below the first sine, surfaces are too nearly tangent to locate their crossing. Above the second, it is trusted.
    private static final double TANGENT_SINE = 0.1;
    private static final double CROSSING_SINE = 0.3;
    private static final int ROUNDS = 3;
    // An edge bends towards its vertex over this many times the distance by which it missed it.
    private static final double FADE = 8;
    // In resolutions: a separation that counts as zero, and how much worse the fit may get by moving an edge onto a
    // rim.
    private static final double CLOSED = 0.01;
    private static final double RIM_SLACK = 0.3;
    // As a share of the tolerance, how far a spline may swing out between two points.
    private static final double SWING = 0.1;
    private static final int MOST_HALVINGS = 8;

    private final double tolerance;
    private final double resolution;

    private EdgeFitter(double tolerance, double resolution) {
        this.tolerance = tolerance;
        this.resolution = resolution;
    }

    static void fit(List<ShellFace> shellFaces, double tolerance, double resolution) {
        EdgeFitter fitter = new EdgeFitter(tolerance, resolution);
        for (HalfEdge edge : ShellFace.edges(shellFaces)) {
            fitter.fit(edge);
        }
    }

    /** Fixes the feet for good, before splines are laid through them. Projecting the points again would undo it. */
    static void pinFeet(List<ShellFace> shellFaces, double tolerance) {
        shellFaces.forEach(shellFace -> shellFace.halfEdges.forEach(EdgeFitter::joinFeet));
        for (HalfEdge edge : ShellFace.edges(shellFaces)) {
            int count = 0;
            for (int round = 0; count != edge.points.size() && round < MOST_HALVINGS; round++) {
                count = edge.points.size();
                refine(edge, tolerance);
                refine(edge.twin(), tolerance);
            }
        }
    }

    /** A face has one foot at each corner, but for a pole, where each half-edge keeps the direction that it comes from. */
    private static void joinFeet(HalfEdge halfEdge) {
        HalfEdge before = halfEdge.previous();
        Chart chart = halfEdge.shellFace().chart;
        Vec3 foot = halfEdge.feet.get(0);
        if (chart.isPole(foot)) {
            halfEdge.feet.set(0, chart.atPole(foot, halfEdge.feet.get(1)));
            before.feet.set(before.last(), chart.atPole(foot, before.feet.get(before.last() - 1)));
        } else if (!chart.isSeam(foot, before.feet.get(before.last()))) {
            before.feet.set(before.last(), foot);
        }
    }

    /** Adds a point to each step in whose middle a spline through the feet would leave the edge. */
    private static void refine(HalfEdge halfEdge, double tolerance) {
        Chart chart = halfEdge.shellFace().chart;
        if (chart instanceof FlatChart) {
            return;
        }
        double[] distances = EdgePoints.distances(halfEdge.points);
        int[] all = halfEdge.indices().toArray();
        NurbsCurve edge = new EdgePoints(halfEdge.points, distances).through(all);
        NurbsCurve laid = new EdgePoints(halfEdge.feet, distances).through(all);
        NurbsCurve rail =
                new EdgePoints(halfEdge.indices().mapToObj(halfEdge::onSurface).toList(), distances).through(all);
        for (int i = halfEdge.last() - 1; i >= 0; i--) {
            double middle = (distances[i] + distances[i + 1]) / 2;
            if (distances[i + 1] - distances[i] > tolerance
                    && chart.point(laid.point(middle)).distance(rail.point(middle)) > SWING * tolerance) {
                halfEdge.insert(i, 0.5, edge.point(middle));
            }
        }
    }

    private void fit(HalfEdge halfEdge) {
        Vec3 start = halfEdge.start();
        Vec3 end = halfEdge.end();
        for (int i = 0; i <= halfEdge.last(); i++) {
            moveToCrossing(halfEdge, i);
        }
        if (!moveToRim(halfEdge)) {
            moveToRim(halfEdge.twin());
        }
        returnStart(halfEdge, start);
        returnStart(halfEdge.twin(), end);
        layOnRim(halfEdge);
        layOnRim(halfEdge.twin());
    }

    private void moveToCrossing(HalfEdge halfEdge, int index) {
        Vec3 given = halfEdge.points.get(index);
        double separation = halfEdge.separation(index);
        if (separation < CLOSED * resolution) {
            return;
        }
        HalfEdge twin = halfEdge.twin();
        int across = halfEdge.last() - index;
        double trust = Math.min(1, (halfEdge.sine(index) - TANGENT_SINE) / (CROSSING_SINE - TANGENT_SINE));
        if (trust <= 0) {
            return;
        }
        for (int round = 0; round < ROUNDS; round++) {
            Vec3 one = halfEdge.normal(index);
            Vec3 other = twin.normal(across);
            Vec3 free = other.plus(one, -other.dot(one));
            Vec3 own = halfEdge.onSurface(index);
            halfEdge.move(
                    index,
                    own.plus(
                            free,
                            twin.onSurface(across).minus(own).dot(other)
                                    / Math.max(free.dot(free), TANGENT_SINE * TANGENT_SINE)));
        }
        halfEdge.move(
                index, halfEdge.separation(index) < separation ? given.lerp(halfEdge.points.get(index), trust) : given);
    }

    /** Moves an edge onto its surface's rim if all of it runs beside that, and the other surface is no farther from there. */
    private boolean moveToRim(HalfEdge halfEdge) {
        Chart chart = halfEdge.shellFace().chart;
        HalfEdge twin = halfEdge.twin();
        double widest =
                halfEdge.indices().mapToDouble(halfEdge::separation).max().orElse(0);
        int middle = halfEdge.last() / 2;
        boolean seam = twin.shellFace() == halfEdge.shellFace()
                && chart.isSeam(halfEdge.feet.get(middle), twin.feet.get(halfEdge.last() - middle));
        // A seam always belongs on a rim. The reach only keeps it off the rims that it ends on.
        double reach = seam ? halfEdge.length() / 4 : tolerance + 2 * widest;
        List<Vec3> feet = chart.alongRim(halfEdge.points, halfEdge.feet, reach);
        if (feet.isEmpty()) {
            return false;
        }
        Chart other = twin.shellFace().chart;
        for (int i = 0; i < feet.size(); i++) {
            Vec3 place = chart.point(feet.get(i));
            double separation = other.miss(place, twin.feet.get(halfEdge.last() - i));
            if (separation > 1.2 * halfEdge.separation(i) + RIM_SLACK * resolution) {
                return false;
            }
        }
        for (int i = 0; i < feet.size(); i++) {
            halfEdge.feet.set(i, feet.get(i));
            halfEdge.move(i, chart.point(feet.get(i)));
        }
        return true;
    }

    /** The vertex stays where it is, and the edge bends towards it. */
    private static void returnStart(HalfEdge halfEdge, Vec3 vertex) {
        Vec3 start = halfEdge.start();
        Vec3 offset = vertex.minus(start);
        double reach = Math.min(FADE * offset.length(), halfEdge.length() / 2);
        for (int i = 1; i < halfEdge.last() && halfEdge.points.get(i).distance(start) < reach; i++) {
            double share = 1 - halfEdge.points.get(i).distance(start) / reach;
            halfEdge.move(i, halfEdge.points.get(i).plus(offset, share * share));
        }
        halfEdge.move(0, vertex);
    }

    /** Puts the feet on the rim if that fits as well, since near a pole or a cusp they are otherwise ill-defined. */
    private void layOnRim(HalfEdge halfEdge) {
        List<Vec3> feet = halfEdge.shellFace().chart.alongRim(halfEdge.points, halfEdge.feet, RIM_SLACK * resolution);
        for (int i = 0; i < feet.size(); i++) {
            halfEdge.feet.set(i, feet.get(i));
        }
    }
}
