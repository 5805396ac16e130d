package org.bonjean.hullform.plates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.bezier.BezierSegment;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.support.DoubleList;

/** The trimming loops of a face, as arcs that turn back in neither u nor v, so that a grid line meets each once. */
final class Trim {
    private final List<Arc> arcs;
    private final boolean unbounded;

    /** Each arc starts at the very point at which the last one ends, which keeps the count of crossings right. */
    private record Arc(BezierSegment segment, Interval range, Vec3 start, Vec3 end) {
        double min(int axis) {
            return Math.min(start.get(axis), end.get(axis));
        }

        double max(int axis) {
            return Math.max(start.get(axis), end.get(axis));
        }

        boolean spans(int axis, double value) {
            return (start.get(axis) <= value) != (end.get(axis) <= value);
        }

        boolean enters(int axis, Interval range) {
            return min(axis) < range.max() && max(axis) > range.min();
        }

        /** The other parameter where the given one has a value. */
        double crossing(int axis, double value) {
            if (min(1 - axis) == max(1 - axis)) {
                return min(1 - axis);
            }
            double t =
                    segment.weighted().get(axis).plus(segment.weight(), -value).rootIn(range);
            return segment.point(t).get(1 - axis);
        }
    }

    private Trim(List<Arc> arcs, boolean unbounded) {
        this.arcs = arcs;
        this.unbounded = unbounded;
    }

    static Trim of(Face face) {
        List<Arc> arcs = new ArrayList<>();
        Loop outer = face.outer();
        if (outer != null) {
            addLoop(outer, arcs);
        }
        face.holes().forEach(hole -> addLoop(hole, arcs));
        return new Trim(arcs, outer == null);
    }

    private static void addLoop(Loop loop, List<Arc> arcs) {
        List<NurbsCurve> edges = loop.edges();
        if (edges.isEmpty()) {
            return;
        }
        Vec3 first = edges.get(0).start();
        Vec3 reached = first;
        for (NurbsCurve edge : edges) {
            reached = addCurve(NurbsCurve.polyline(reached, edge.start()), reached, arcs);
            reached = addCurve(edge, reached, arcs);
        }
        BezierSegment closing =
                BezierSegment.of(NurbsCurve.polyline(reached, first)).get(0);
        arcs.add(new Arc(closing, new Interval(0, 1), reached, first));
    }

    private static Vec3 addCurve(NurbsCurve curve, Vec3 start, List<Arc> arcs) {
        Vec3 reached = start;
        for (BezierSegment segment : BezierSegment.of(curve)) {
            TreeSet<Double> ends = new TreeSet<>(List.of(1.0));
            for (int axis = 0; axis < 2; axis++) {
                for (double t : segment.weighted().get(axis).turningPointsOver(segment.weight())) {
                    ends.add(t);
                }
            }
            double from = 0;
            for (double to : ends) {
                Vec3 end = segment.point(to);
                if (!end.equals(reached)) {
                    arcs.add(new Arc(segment, new Interval(from, to), reached, end));
                }
                reached = end;
                from = to;
            }
        }
        return reached;
    }

    /** The same trimming, quicker to ask, but right only on lines through the window. */
    Trim near(Window window) {
        return new Trim(
                arcs.stream()
                        .filter(arc -> arc.enters(0, window.u()) || arc.enters(1, window.v()))
                        .toList(),
                unbounded);
    }

    boolean mayCut(Window window) {
        for (Arc arc : arcs) {
            if (arc.enters(0, window.u()) && arc.enters(1, window.v())) {
                return true;
            }
        }
        return false;
    }

    boolean contains(Vec3 uv) {
        return !inside(0, uv.x(), new Interval(uv.y(), uv.y())).isEmpty();
    }

    /** The parts of a range that belong to the face, on the line where the given parameter has a value. */
    List<Interval> inside(int axis, double value, Interval range) {
        boolean inside = unbounded;
        DoubleList crossings = new DoubleList();
        for (Arc arc : arcs) {
            if (arc.spans(axis, value) && arc.min(1 - axis) < range.max()) {
                double at = arc.max(1 - axis) <= range.min() ? range.min() : arc.crossing(axis, value);
                if (at <= range.min()) {
                    inside = !inside;
                } else if (at < range.max()) {
                    crossings.add(at);
                }
            }
        }
        crossings.add(range.max());
        double[] ends = crossings.toArray();
        Arrays.sort(ends);
        List<Interval> parts = new ArrayList<>();
        for (int i = inside ? 0 : 1; i < ends.length; i += 2) {
            parts.add(new Interval(i == 0 ? range.min() : ends[i - 1], ends[i]));
        }
        return parts;
    }

    /** The values of a parameter at which an arc ends in a window or leaves it. Some may lie outside the window. */
    double[] events(int axis, Window window) {
        DoubleList events = new DoubleList();
        Interval across = window.along(1 - axis);
        for (Arc arc : arcs) {
            if (arc.enters(0, window.u()) && arc.enters(1, window.v())) {
                events.add(arc.start.get(axis), arc.end.get(axis));
                for (double side : new double[] {across.min(), across.max()}) {
                    if (arc.spans(1 - axis, side)) {
                        events.add(arc.crossing(1 - axis, side));
                    }
                }
            }
        }
        return events.toArray();
    }
}
