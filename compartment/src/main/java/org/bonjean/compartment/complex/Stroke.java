package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;

/** Points along an edge, with the distance along the edge to each, from which a smooth curve is made. */
record Stroke(List<Vec3> points, List<Double> distances) {
    static Stroke from(Vec3 start) {
        return new Stroke(new ArrayList<>(List.of(start)), new ArrayList<>(List.of(0.0)));
    }

    Vec3 end() {
        return points.get(points.size() - 1);
    }

    double length() {
        return distances.get(distances.size() - 1);
    }

    void add(Vec3 point, double step) {
        distances.add(length() + step + Double.MIN_NORMAL);
        points.add(point);
    }

    Stroke map(UnaryOperator<Vec3> change) {
        return new Stroke(points.stream().map(change).toList(), distances);
    }

    /**
     * As few of the points as give a curve that passes the others. Points closer together than the shortest step are not
     * both taken, lest the curve follow their rounding.
     */
    int[] knots(BiPredicate<Vec3, Vec3> closeEnough, double shortestStep) {
        BitSet chosen = new BitSet();
        chosen.set(0);
        chosen.set(points.size() - 1);
        while (true) {
            int[] knots = chosen.stream().toArray();
            NurbsCurve curve = through(knots);
            for (int span = 1; span < knots.length; span++) {
                double from = distances.get(knots[span - 1]);
                double to = distances.get(knots[span]);
                int[] between = IntStream.range(knots[span - 1], knots[span])
                        .filter(i -> distances.get(i) > from + shortestStep && distances.get(i) < to - shortestStep)
                        .toArray();
                if (Arrays.stream(between)
                        .anyMatch(i -> !closeEnough.test(points.get(i), curve.point(distances.get(i))))) {
                    Arrays.stream(between)
                            .boxed()
                            .min(Comparator.comparingDouble(i -> Math.abs(2 * distances.get(i) - from - to)))
                            .ifPresent(chosen::set);
                }
            }
            if (chosen.cardinality() == knots.length) {
                return knots;
            }
        }
    }

    /** A line or a cubic spline, whose parameter is the distance. */
    NurbsCurve through(int[] knots) {
        if (knots.length > 2) {
            return CurveInterpolation.through(
                    Arrays.stream(knots).mapToObj(points::get).toList(),
                    Arrays.stream(knots).mapToDouble(distances::get).toArray(),
                    null,
                    null);
        }
        DoubleList ends = new DoubleList();
        ends.add(points.get(0));
        ends.add(end());
        return NurbsCurve.polynomial(new KnotVector(1, 0, 0, length(), length()), ends.toArray());
    }
}
