package org.bonjean.geometry.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.junit.jupiter.api.Test;

class SurfaceProjectorTest {
    private static final NurbsSurface SKEW_PLATE = NurbsSurface.parallelogram(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0));
    /** Half a cone with its tip at the origin, and a radius equal to its height. */
    private static final NurbsSurface CONE = Surfaces.revolved(
            NurbsCurve.polyline(Vec3.ZERO, new Vec3(2, 0, 2)), Vec3.ZERO, Vec3.Z, Arc.inRadians(0, Math.PI));

    @Test
    void findsTheFootOnACurvedSurfaceEvenFromItsPole() {
        SurfaceProjector projector = SurfaceProjector.of(CONE, 0, 1e-9);

        Vec3 foot = projector.foot(new Vec3(0, 1.2, 0.8), new Vec3(0, 1, 0));

        assertThat(projector.point(foot).distance(new Vec3(0, 1, 1))).isLessThan(1e-10);
    }

    @Test
    void aFootBeyondASideSlidesAlongThatSide() {
        Vec3 foot = SurfaceProjector.of(SKEW_PLATE, 0, 0).foot(new Vec3(0.3, -0.5, 1), new Vec3(0.5, 0.5, 0));

        assertThat(foot.distance(new Vec3(0.3, 0, 0))).isLessThan(1e-12);
    }

    @Test
    void aContinuedSurfaceReachesPastItsSides() {
        Vec3 foot = SurfaceProjector.of(SKEW_PLATE, 1, 0).foot(new Vec3(0.3, -0.5, 1), new Vec3(0.5, 0.5, 0));

        assertThat(foot.distance(new Vec3(0.8, -0.5, 0))).isLessThan(1e-12);
    }

    @Test
    void aFootAlongOneAxisKeepsTheOtherParameter() {
        Vec3 foot = SurfaceProjector.of(SKEW_PLATE, 0, 0).footAlong(0, new Vec3(1, 0.9, 0), new Vec3(0, 0.25, 0));

        assertThat(foot.x()).isCloseTo(0.75, within(1e-12));
        assertThat(foot.y()).isEqualTo(0.25);
    }
}
