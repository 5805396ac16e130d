package org.bonjean.hullform.loft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.junit.jupiter.api.Test;

class DrawnNetworkTest {
    /** A curve on the Wigley hull, none of whose inner knots is at a crossing. */
    private static NurbsCurve curve(double x0, double z0, double x1, double z1) {
        return CurveInterpolation.through(Arrays.stream(Hulls.steps(0, 1, 13))
                .mapToObj(t -> new Vec3(x0, 0, z0).lerp(new Vec3(x1, 0, z1), t))
                .map(p -> new Vec3(p.x(), Hulls.wigley(p.x(), p.z()), p.z()))
                .toList());
    }

    private static List<NurbsCurve> plan(int firstStation, double... heights) {
        List<NurbsCurve> curves = new ArrayList<>();
        IntStream.rangeClosed(firstStation, 10 - firstStation).forEach(i -> curves.add(curve(10 * i, 0, 10 * i, 6.25)));
        Arrays.stream(heights).forEach(z -> curves.add(curve(100, z, 0, z)));
        return curves;
    }

    private static LoftedHull assertWigley(List<NurbsCurve> curves, double percent) {
        LoftedHull hull = Loft.ofLines(curves);
        assertThat(Hulls.volume(hull)).isCloseTo(Hulls.WIGLEY_VOLUME, withinPercentage(percent));
        assertThat(hull.largestMiss().value()).isLessThan(0.01);
        Hulls.assertClosedAndSmooth(hull);
        return hull;
    }

    @Test
    void crossingsThatAreNoKnots() {
        assertThat(assertWigley(plan(0, 0, 1, 2.5, 4, 6.25), 0.05).knuckles()).isZero();
    }

    @Test
    void tJunctionsAndADiagonal() {
        List<NurbsCurve> curves = plan(0, 0, 1, 2.5, 4, 6.25);
        curves.add(curve(15, 0, 15, 2.5));
        curves.add(curve(60, 5, 100, 5));
        curves.add(curve(30, 0.5, 50, 3.5));
        assertThat(assertWigley(curves, 0.05).knuckles()).isZero();
    }

    @Test
    void noKeelOrStemAndDrawnToStarboard() {
        Transform mirror = Transform.reflection(Plane.through(Vec3.ZERO, Vec3.Y));
        assertWigley(
                plan(1, 0.5, 1, 2.5, 4, 6.25).stream()
                        .map(curve -> curve.transformed(mirror))
                        .toList(),
                0.1);
    }

    @Test
    void sectionsAlone() {
        assertWigley(plan(0), 0.1);
    }

    @Test
    void namesACurveThatMeetsNothing() {
        List<NurbsCurve> curves = plan(0, 0, 3, 6.25);
        curves.add(NurbsCurve.polyline(new Vec3(120, 1, 0), new Vec3(130, 1, 2)));
        assertThatThrownBy(() -> Loft.ofLines(curves)).hasMessageContaining("x = 120.000");
    }
}
