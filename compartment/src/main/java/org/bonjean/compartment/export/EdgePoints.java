package org.bonjean.compartment.export;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.support.DoubleList;

/** Points along an edge, with the distance along the edge to each, from which a smooth curve is made. */
final class EdgePoints {
    private final List<Vec3> points;
    private final double[] distances;

    EdgePoints(List<Vec3> points, double[] distances) {
        this.points = points;
        this.distances = distances;
    }

    /** They ascend even where two points are the same. */
    static double[] distances(List<Vec3> points) {
        double[] distances = CurveInterpolation.chordLengths(points);
        for (int i = 1; i < distances.length; i++) {
            distances[i] = Math.max(
                    distances[i], distances[i - 1] + 1e-9 * distances[distances.length - 1] + Float.MIN_NORMAL);
        }
        return distances;
    }

    static NurbsCurve line(Vec3 from, Vec3 to, double length) {
        DoubleList ends = new DoubleList();
        ends.add(from);
        ends.add(to);
        return NurbsCurve.polynomial(new KnotVector(1, 0, 0, length, length), ends.toArray());
    }

    int[] knots(BiPredicate<Vec3, Vec3> closeEnough) {
        return knots(List.of(this), closeEnough);
    }

    /** As few of the points as give curves that pass the others. The lists have the same distances. */
    static int[] knots(List<EdgePoints> lists, BiPredicate<Vec3, Vec3> closeEnough) {
        double[] distances = lists.get(0).distances;
        BitSet chosen = new BitSet();
        chosen.set(0);
        chosen.set(distances.length - 1);
        while (true) {
            int[] knots = chosen.stream().toArray();
            for (EdgePoints list : lists) {
                NurbsCurve curve = list.through(knots);
                for (int span = 1; span < knots.length; span++) {
                    double middle = (distances[knots[span - 1]] + distances[knots[span]]) / 2;
                    int[] between =
                            IntStream.range(knots[span - 1] + 1, knots[span]).toArray();
                    if (Arrays.stream(between)
                            .anyMatch(i -> !closeEnough.test(list.points.get(i), curve.point(distances[i])))) {
                        Arrays.stream(between)
                                .boxed()
                                .min(Comparator.comparingDouble(i -> Math.abs(distances[i] - middle)))
                                .ifPresent(chosen::set);
                    }
                }
            }
            if (chosen.cardinality() == knots.length) {
                return knots;
            }
        }
    }

    /** A line or a cubic spline, whose parameter is the distance. */
    NurbsCurve through(int[] knots) {
        if (knots.length == 2) {
            return line(points.get(0), points.get(knots[1]), distances[knots[1]]);
        }
        return CurveInterpolation.through(
                Arrays.stream(knots).mapToObj(points::get).toList(),
                Arrays.stream(knots).mapToDouble(i -> distances[i]).toArray(),
                null,
                null);
    }
}
