package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.bezier.BezierSegment;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/** Finds where curves cross a plane, or each other. */
public final class ControlPoints {
    private static final double LARGEST_REACH = 1e-3;
    private static final double REACH_SHARE = 1e-4;

    private ControlPoints() {}

    private record Piece(int curve, CurveSpan span) {}

    /** A millimetre, or less on a part under ten metres: more than a spline errs, and less than a plate is thick. */
    public static double defaultReach(TriangleMesh mesh) {
        return Math.min(LARGEST_REACH, REACH_SHARE * mesh.bounds().diagonal());
    }

    /** A node within the tolerance of the plane is on it. A curve that lies in the plane does not cross it. */
    public static List<ControlPoint> onPlane(List<MeshCurve> curves, Plane plane, double tolerance) {
        List<ControlPoint> found = new ArrayList<>();
        for (int index = 0; index < curves.size(); index++) {
            MeshCurve curve = curves.get(index);
            if (curve.nodes().stream().allMatch(node -> Math.abs(plane.height(node)) <= tolerance)) {
                continue;
            }
            for (BezierSegment segment : BezierSegment.of(curve.curve())) {
                for (double t : meetings(segment, plane, tolerance)) {
                    Vec3 point = segment.point(t);
                    found.add(new ControlPoint(plane.project(point), List.of(index), Math.abs(plane.height(point))));
                }
            }
        }
        return gathered(found, tolerance);
    }

    /** The ends that lie on the plane, and the roots that are not those ends over again. */
    private static double[] meetings(BezierSegment segment, Plane plane, double tolerance) {
        DoublePredicate onPlane = t -> Math.abs(plane.height(segment.point(t))) <= tolerance;
        DoubleStream roots = Arrays.stream(segment.above(plane).roots())
                .filter(t -> !(onPlane.test(Math.rint(t)) && onPlane.test((t + Math.rint(t)) / 2)));
        return DoubleStream.concat(DoubleStream.of(0, 1).filter(onPlane), roots)
                .sorted()
                .toArray();
    }

    /** Where two or more curves come within reach of each other: crossings, corners, and ends that land on a curve. */
    public static List<ControlPoint> between(List<MeshCurve> curves, double reach) {
        if (!(reach > 0) || !Double.isFinite(reach)) {
            throw new IllegalArgumentException("the reach must be above zero");
        }
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < curves.size(); index++) {
            for (CurveSpan span : CurveSpan.of(curves.get(index).curve())) {
                pieces.add(new Piece(index, span));
            }
        }
        BoxTree tree = CurveSpan.index(
                pieces.stream().map(piece -> piece.span.box().grown(reach / 2)).toList());
        Map<List<Integer>, List<Approach>> approaches = new LinkedHashMap<>();
        IntList near = new IntList();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            near.clear();
            tree.overlapping(tree.box(i), near);
            for (int k = 0; k < near.size(); k++) {
                Piece other = pieces.get(near.get(k));
                if (piece.curve < other.curve) {
                    Segment gap = piece.span.gapTo(other.span);
                    if (gap.length() <= reach) {
                        approaches
                                .computeIfAbsent(List.of(piece.curve, other.curve), unused -> new ArrayList<>())
                                .add(new Approach(gap, piece.span, other.span));
                    }
                }
            }
        }
        List<ControlPoint> found = new ArrayList<>();
        approaches.forEach((pair, list) -> closest(list, reach)
                .forEach(best -> found.add(new ControlPoint(best.gap.at(0.5), pair, best.gap.length()))));
        return gathered(found, reach);
    }

    private record Approach(Segment gap, CurveSpan first, CurveSpan second) {
        /** Whether the curves stay together halfway to another approach, as they do near a tangency. */
        boolean runsInto(Approach other, double reach) {
            Vec3 middle = gap.from().lerp(other.gap.from(), 0.5);
            return Math.min(distance(first, middle), distance(other.first, middle)) <= reach
                    && Math.min(distance(second, middle), distance(other.second, middle)) <= 2 * reach;
        }

        private static double distance(CurveSpan span, Vec3 point) {
            return span.point(span.nearest(point)).distance(point);
        }
    }

    /** The closest approach of each run of them, which come in order along the first curve. */
    private static List<Approach> closest(List<Approach> approaches, double reach) {
        List<Approach> closest = new ArrayList<>();
        for (int i = 0; i < approaches.size(); i++) {
            Approach approach = approaches.get(i);
            if (i == 0 || !approaches.get(i - 1).runsInto(approach, reach)) {
                closest.add(approach);
            } else if (approach.gap.length()
                    < closest.get(closest.size() - 1).gap.length()) {
                closest.set(closest.size() - 1, approach);
            }
        }
        return closest;
    }

    /** One point for each place, with all its curves. */
    private static List<ControlPoint> gathered(List<ControlPoint> found, double distance) {
        DoubleList places = new DoubleList();
        found.forEach(point -> places.add(point.point()));
        PointWelder.Welded welded = PointWelder.weld(places.toArray(), distance);
        Buckets groups = new Buckets(welded.points().length / 3, welded.indices());
        List<ControlPoint> points = new ArrayList<>();
        for (int group = 0; group < groups.count(); group++) {
            Set<Integer> curves = new TreeSet<>();
            double gap = 0;
            for (int member : groups.members(group)) {
                curves.addAll(found.get(member).curves());
                gap = Math.max(gap, found.get(member).gap());
            }
            points.add(new ControlPoint(Vec3.at(welded.points(), group), List.copyOf(curves), gap));
        }
        return points;
    }
}
