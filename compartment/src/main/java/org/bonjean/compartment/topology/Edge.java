package org.bonjean.compartment.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.solid.Parabola;

/** A curve between two vertices, along which the same faces meet. */
public final class Edge {
    /** A curve that turns more sharply than this has a corner, at which an edge ends. */
    public static final double CORNER_COSINE = Math.cos(Math.toRadians(20));

    public final Vertex start;
    public final Vertex end;
    /** Its course from start to end. A bridge that is about to be taken out again has none. */
    public final List<Parabola> arcs;
    /** The faces' uses of the edge, counter-clockwise about its direction. */
    public final List<PartialEdge> radial = new ArrayList<>();

    private double length = Double.NaN;

    Edge(Vertex start, Vertex end, List<Parabola> arcs) {
        this.start = start;
        this.end = end;
        this.arcs = arcs;
    }

    public static List<Parabola> reversed(List<Parabola> arcs) {
        List<Parabola> reversed = new ArrayList<>();
        arcs.forEach(arc -> reversed.add(new Parabola(arc.to(), arc.middle(), arc.from())));
        Collections.reverse(reversed);
        return reversed;
    }

    /** The cosine of the turn from one curve into another, where both are given as leaving their common point. */
    public static double turnCosine(List<Parabola> one, List<Parabola> other) {
        return -one.get(0).derivative(0).unit().dot(other.get(0).derivative(0).unit());
    }

    public Vertex other(Vertex vertex) {
        return vertex == start ? end : start;
    }

    public List<Parabola> arcsFrom(Vertex vertex) {
        return vertex == start ? arcs : reversed(arcs);
    }

    public double length() {
        if (Double.isNaN(length)) {
            double sum = 0;
            for (Parabola arc : arcs) {
                sum += arc.length();
            }
            length = sum;
        }
        return length;
    }

    /** The chord of the arc that passes nearest to a point. */
    public Segment chordNearest(Vec3 point) {
        Segment nearest = new Segment(start.point, start.point);
        double least = Double.MAX_VALUE;
        for (Parabola arc : arcs) {
            Segment chord = new Segment(arc.from(), arc.to());
            double distance = chord.nearest(point).distance(point);
            if (distance < least) {
                least = distance;
                nearest = chord;
            }
        }
        return nearest;
    }

    /** Roughly how far a point is from it. */
    public double distance(Vec3 point) {
        return chordNearest(point).nearest(point).distance(point);
    }
}
