package org.bonjean.app.workbench.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.app.analysis.Analyser;
import org.bonjean.app.project.Project;
import org.bonjean.app.workbench.TestModels;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SkinClipperTest {
    private static ShipShapes submersible;

    @BeforeAll
    static void analyse() throws IOException {
        submersible = ShipShapes.of(new Analyser()
                .analyse(Project.of(List.of(TestModels.SUBMERSIBLE)), Monitor.SILENT)
                .arrangement());
    }

    @Test
    void theTwoCappedPartsOfEachCompartmentMakeUpItsVolume() {
        for (ShipShapes.Space space : submersible.spaces()) {
            Vec3 normal = new Vec3(0.2, 1, 0.4);
            Skin below = SkinClipper.clip(space.skin(), Plane.through(space.centroid(), normal), true);
            Skin above = SkinClipper.clip(space.skin(), Plane.through(space.centroid(), normal.times(-1)), true);
            // About different origins, so that a missing cap cannot cancel.
            assertThat(volume(below, Vec3.ZERO) + volume(above, new Vec3(0, 30, 0)))
                    .isPositive()
                    .isCloseTo(volume(space.skin(), Vec3.ZERO), withinPercentage(1e-6));
        }
    }

    @Test
    void aCapLeavesTheHoleOfAnInnerTankOpen() {
        Skin bay = submersible.spaces().stream()
                .filter(space -> Math.abs(volume(space.skin(), Vec3.ZERO) - 285.6) < 5)
                .findFirst()
                .orElseThrow()
                .skin();
        Skin aft = SkinClipper.clip(bay, new Plane(Vec3.X, 8.2), true);
        assertThat(aft.hit(new Vec3(9.2, 0.1, 3), Vec3.X.times(-1))).isCloseTo(1, within(1e-9));
        assertThat(aft.hit(new Vec3(9.2, 0.31, -0.42), Vec3.X.times(-1))).isCloseTo(1 + 2.05, within(0.05));
    }

    private static double volume(Skin skin, Vec3 origin) {
        return IntStream.range(0, skin.triangleCount())
                .mapToObj(t -> new Triangle(
                        Vec3.at(skin.corners(), 3 * t),
                        Vec3.at(skin.corners(), 3 * t + 1),
                        Vec3.at(skin.corners(), 3 * t + 2)))
                .mapToDouble(triangle -> triangle.a().minus(origin).dot(triangle.vectorArea()) / 3)
                .sum();
    }
}
