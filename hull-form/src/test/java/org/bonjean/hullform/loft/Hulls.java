package org.bonjean.hullform.loft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.hullform.offsets.OffsetTable;

/** Hulls from formulas, and measures that do not rely on the loft's own. */
final class Hulls {
    static final double WIGLEY_VOLUME = 4.0 / 9 * 100 * 10 * 6.25;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(5, 0, 1);

    private Hulls() {}

    static double wigley(double x, double z) {
        return 5 * (1 - Math.pow(x / 50 - 1, 2)) * (1 - Math.pow(1 - z / 6.25, 2));
    }

    static double[] steps(double from, double to, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> from + (to - from) * i / count)
                .toArray();
    }

    static LoftedHull loft(double[] stations, double[] waterlines, DoubleBinaryOperator breadth) {
        return Loft.of(new OffsetTable(
                stations,
                waterlines,
                Arrays.stream(stations)
                        .mapToObj(x -> Arrays.stream(waterlines)
                                .map(z -> breadth.applyAsDouble(x, z))
                                .toArray())
                        .toArray(double[][]::new)));
    }

    /** The integral of the breadth over the profile. A fold would count twice. */
    static double volume(LoftedHull hull) {
        SurfaceEvaluator at = new SurfaceEvaluator();
        double volume = 0;
        for (Face face : hull.faces()) {
            double[] us = face.surface().uKnots().breaks();
            double[] vs = face.surface().vKnots().breaks();
            for (int i = 1; i < us.length; i++) {
                for (int j = 1; j < vs.length; j++) {
                    double[] box = {us[i - 1], us[i] - us[i - 1], vs[j - 1], vs[j] - vs[j - 1]};
                    volume += box[1]
                            * box[3]
                            * GAUSS.integrate(s -> GAUSS.integrate(t -> {
                                at.at(face.surface(), box[0] + s * box[1], box[2] + t * box[3]);
                                return Math.abs(
                                        at.point().y() * at.du().cross(at.dv()).y());
                            }));
                }
            }
        }
        return volume;
    }

    /** Every edge of a face is the edge of another, and every smooth join is smooth. */
    static void assertClosedAndSmooth(LoftedHull hull) {
        List<Vec3> middles = new ArrayList<>();
        for (Face face : hull.faces()) {
            for (int side = 0; side < 4; side++) {
                int end = side % 2;
                boolean alongU = side < 2;
                List<Vec3> edge = DoubleStream.of(0, 0.5, 1)
                        .mapToObj(t -> alongU
                                ? face.surface().point(t, end)
                                : face.surface().point(end, t))
                        .toList();
                if (edge.get(0).distance(edge.get(2)) > 1e-9) {
                    middles.add(edge.get(1));
                }
            }
        }
        assertThat(middles.stream()
                        .filter(p -> middles.stream()
                                        .filter(q -> p.distance(q) < 1e-9)
                                        .count()
                                != 2))
                .isEmpty();
        assertThat(hull.largestJoinAngle().value())
                .as("%s", hull.largestJoinAngle())
                .isLessThan(0.5);
    }
}
