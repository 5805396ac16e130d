package org.bonjean.geometry.bezier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.junit.jupiter.api.Test;

class BezierAlgebraTest {
    private final Random random = new Random(1);

    private Bernstein2 polynomial(int uDegree, int vDegree) {
        return new Bernstein2(
                uDegree,
                vDegree,
                random.doubles((uDegree + 1L) * (vDegree + 1), -1, 1).toArray());
    }

    @Test
    void algebraAgreesWithArithmeticOnValues() {
        Bernstein2 f = polynomial(3, 5);
        Bernstein2 g = polynomial(4, 2);
        assertThat(f.times(g).at(0.3, 0.8)).isCloseTo(f.at(0.3, 0.8) * g.at(0.3, 0.8), within(1e-14));
        assertThat(f.minus(g).at(0.3, 0.8)).isCloseTo(f.at(0.3, 0.8) - g.at(0.3, 0.8), within(1e-14));
        assertThat(f.quarters().get(2).at(0.6, 0.6)).isCloseTo(f.at(0.3, 0.8), within(1e-14));
        assertThat(f.derivative(0).at(0.3, 0.8))
                .isCloseTo((f.at(0.300001, 0.8) - f.at(0.299999, 0.8)) / 2e-6, within(1e-8));
        assertThat(f.derivative(1).at(0.3, 0.8))
                .isCloseTo((f.at(0.3, 0.800001) - f.at(0.3, 0.799999)) / 2e-6, within(1e-8));
    }

    @Test
    void findsRootsThatLieCloseTogether() {
        double[] roots = {0.1, 0.5, 0.7, 0.70001};
        Bernstein2 product = Bernstein2.constant(1);
        for (double root : roots) {
            product = product.times(new Bernstein2(1, 0, -root, 1 - root));
        }
        assertThat(product.where(1, 0).roots()).containsExactly(roots, within(1e-10));
    }

    @Test
    void piecesOfUnclampedRationalSplinesKeepTheirPoints() {
        KnotVector u = new KnotVector(3, 0, 1, 2, 3, 5, 5, 6, 8, 9, 10);
        KnotVector v = new KnotVector(2, 0, 0, 0, 1, 4, 4, 4);
        NurbsSurface surface = new NurbsSurface(
                u, v, random.doubles(72).toArray(), random.doubles(24, 0.5, 2).toArray());
        NurbsCurve curve = new NurbsCurve(
                u, random.doubles(18).toArray(), random.doubles(6, 0.5, 2).toArray());
        assertThat(BezierPatch.of(surface, 3, 1).point(0.25, 0.5).distance(surface.point(3.5, 2.5)))
                .isLessThan(1e-14);
        assertThat(BezierSegment.of(curve).get(1).point(0.3).distance(curve.point(5.3)))
                .isLessThan(1e-14);
    }
}
