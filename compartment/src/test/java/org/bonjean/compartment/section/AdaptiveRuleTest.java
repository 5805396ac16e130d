package org.bonjean.compartment.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.cylinder;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.sphere;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.sections;
import static org.bonjean.compartment.section.Models.volumes;

import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.junit.jupiter.api.Test;

class AdaptiveRuleTest {
    @Test
    void gradesTheStationsWhereACylinderTouchesThem() {
        Sections drum = sections(List.of(cylinder(new Vec3(1, 0, 0), new Vec3(1, 0, 3), 2)));
        assertCovered(drum.spaces().get(0), 12 * Math.PI);
        assertThat(drum.areaCurve(0).ordinates().get(1).x() + 1).isLessThan(0.002);
    }

    @Test
    void aSmallSphereInALargeShipIsMeasuredOnItsTrueSurface() {
        Space ball = sections(join(box(BARGE), sphere(new Vec3(40, 1, 4), 2, new Vec3(1, 2, 3).unit())))
                .spaces()
                .get(1);
        assertCovered(ball, 32 * Math.PI / 3);
        assertThat(ball.properties().iyy()).isCloseTo(1.6 * 32 * Math.PI / 3, withinPercentage(2e-3));
    }

    @Test
    void onlyThePartOfATunnelThatLiesInTheHullCounts() {
        Sections tunnel = sections(join(box(BARGE), cylinder(new Vec3(40, -14, 4), new Vec3(40, 19, 4), 1.5)));
        assertThat(volumes(tunnel))
                .containsExactly(
                        new double[] {9 * Math.PI, 20.25 * Math.PI, 45 * Math.PI, 16000 - 45 * Math.PI}, within(2e-3));
    }

    @Test
    void aSlenderColumnHasTheInertiaOfItsTrueSurface() {
        MassProperties column = sections(join(box(BARGE), cylinder(new Vec3(40, 0, 0.5), new Vec3(40, 0, 7.5), 0.3)))
                .spaces()
                .get(1)
                .properties();
        assertThat(column.ixx()).isCloseTo(Math.PI * 0.09 * 7 * (3 * 0.09 + 49) / 12, withinPercentage(2e-3));
    }

    private static void assertCovered(Space space, double volume) {
        assertThat(space.volumeError()).isBetween(Math.abs(space.properties().volume() - volume), 2e-5 * volume);
    }
}
