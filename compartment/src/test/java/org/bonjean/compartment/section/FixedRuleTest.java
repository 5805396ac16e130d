package org.bonjean.compartment.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.sphere;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.sections;
import static org.bonjean.geometry.Monitor.SILENT;

import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.junit.jupiter.api.Test;

class FixedRuleTest {
    @Test
    void aCoarseSpacingLosesNoCofferdam() {
        Sections divided = sections(box(BARGE), Partition.at(Axis.X, 62), Partition.at(Axis.X, 62.05));
        assertThat(divided.atSpacing(50, SILENT).stream()
                        .mapToDouble(MassProperties::volume)
                        .toArray())
                .containsExactly(new double[] {9920, 8, 6072}, within(1e-9));
    }

    @Test
    void aStepIsTakenOnBothSides() {
        Box corner = block(33, 100, -10, 10, 1, 8);
        Sections stepped = sections(join(box(BARGE), wall(Axis.X, 33, corner), wall(Axis.Z, 1, corner)));
        assertThat(stepped.atSpacing(40, SILENT).get(0).volume()).isCloseTo(33 * 160 + 67 * 20, within(1e-9));
    }

    @Test
    void aSphereHasTheKnownErrorOfTheRule() {
        Sections ball = sections(List.of(sphere(new Vec3(4000, 3, -7), 40, new Vec3(1, 2, 3).unit())));
        assertThat(ball.atSpacing(20, SILENT).get(0).volume())
                .isCloseTo(4 * Math.PI / 3 * Math.pow(40, 3) * 15 / 16, withinPercentage(1e-3));
    }

    @Test
    void aBallBetweenTwoStationsHasNoVolumeButKeepsItsPlace() {
        MassProperties ball = sections(List.of(sphere(new Vec3(14, 0, 0), 1, Vec3.Z)))
                .atSpacing(10, SILENT)
                .get(0);
        assertThat(ball.volume()).isZero();
        assertThat(ball.centroid().distance(new Vec3(14, 0, 0))).isLessThan(1);
    }

    @Test
    void refusesAbsurdlyManyStations() {
        Sections barge = sections(box(BARGE));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> barge.atSpacing(1e-9, SILENT))
                .withMessageContaining("give at least 0.00051 m");
    }
}
