package org.bonjean.app.workbench.view3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.junit.jupiter.api.Test;

class OrbitTest {
    private static final Box SHIP = new Box(new Vec3(0, -20, 0), new Vec3(240, 20, 24));
    private static final Orbit START = new Orbit(Vec3.ZERO, 0, 0, 1, true);

    @Test
    void profileAndPlanHaveTheBowToTheRightAndPortAtTheTop() {
        assertThat(START.from(Viewpoint.PROFILE).right().distance(Vec3.X)).isLessThan(1e-12);
        assertThat(START.from(Viewpoint.PROFILE).down().z()).isCloseTo(-1, within(1e-12));
        assertThat(START.from(Viewpoint.PLAN).right().distance(Vec3.X)).isLessThan(1e-12);
        assertThat(START.from(Viewpoint.PLAN).down().y()).isCloseTo(-1, within(1e-12));
    }

    @Test
    void fittingShowsTheWholeShip() {
        for (Viewpoint viewpoint : Viewpoint.values()) {
            Orbit orbit = START.from(viewpoint).fitted(SHIP, 2);
            for (Vec3 corner : List.of(SHIP.min(), SHIP.max(), new Vec3(240, -20, 0), new Vec3(0, 20, 24))) {
                assertThat(orbit.project(corner).x()).isBetween(-1.0, 1.0);
                assertThat(orbit.project(corner).y()).isBetween(-0.5, 0.5);
            }
        }
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Orbit orbit = START.from(Viewpoint.PERSPECTIVE).fitted(SHIP, 2);
        Vec3 point = new Vec3(200, -20, 5);
        Vec3 after = orbit.zoomed(0.3, point).project(point);
        assertThat(after.x()).isCloseTo(orbit.project(point).x(), within(1e-12));
        assertThat(after.y()).isCloseTo(orbit.project(point).y(), within(1e-12));
    }
}
