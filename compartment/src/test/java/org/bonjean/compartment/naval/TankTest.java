package org.bonjean.compartment.naval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.cylinder;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.Partition;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;

class TankTest {
    private static final Box BARGE = block(0, 10, -2, 2, 0, 3);
    private static final Tank BOX = Tank.of(analyse(box(BARGE)).compartments().get(0));
    private static final Tank DRUM = Tank.of(analyse(List.of(cylinder(new Vec3(0, 1, 2), new Vec3(5, 1, 2), 1)))
            .compartments()
            .get(0));

    @Test
    void aLyingDrumHoldsCircularSegments() {
        Gauge gauge = new Gauge(DRUM, DRUM.lowestPoint(), Attitude.UPRIGHT);
        assertThat(gauge.foot().distance(new Vec3(2.5, 1, 1))).isLessThan(1e-3);
        for (double depth : new double[] {0.2, 1, 1.7}) {
            double half = Math.sqrt(depth * (2 - depth));
            Filling filling = gauge.at(depth);
            assertThat(filling.volume())
                    .isCloseTo(5 * (Math.acos(1 - depth) - (1 - depth) * half), withinPercentage(1e-3));
            assertThat(filling.surfaceInertia()).isCloseTo(5 * Math.pow(2 * half, 3) / 12, withinPercentage(1e-3));
            assertThat(filling.ullage()).isCloseTo(2 - depth, within(1e-5));
        }
        assertThat(DRUM.largestSurfaceInertia()).isCloseTo(10.0 / 3, withinPercentage(1e-3));
    }

    @Test
    void theVolumeNeverFallsAsTheLevelRises() {
        List<Filling> table = new Gauge(DRUM, DRUM.lowestPoint(), Attitude.of(17, -2, 20)).every(0.01);
        assertThat(table).extracting(Filling::volume).isSorted();
        assertThat(table.get(table.size() - 1).volume())
                .isEqualTo(DRUM.capacity().volume());
        assertThat(table.get(table.size() - 1).surfaceArea()).isZero();
    }

    @Test
    void theLiquidRunsToStarboardAndForward() {
        Filling filling = new Gauge(BOX, BOX.footBelow(new Vec3(5, 0, 2)), Attitude.of(10, 0.6, 10)).at(1);
        assertThat(filling.volume()).isCloseTo(40, within(1e-9));
        assertThat(filling.centre().x()).isCloseTo(5.5, within(1e-9));
        assertThat(filling.centre().y()).isCloseTo(-4.0 / 3 * Math.tan(Math.toRadians(10)), within(1e-9));
    }

    @Test
    void findsTheLevelOfAPercentage() {
        Filling half = new Gauge(DRUM, DRUM.lowestPoint(), Attitude.of(30, 0, 20)).atPercent(50);
        assertThat(half.surface().height(new Vec3(2.5, 1, 2))).isCloseTo(0, within(1e-5));
        assertThat(half.percent()).isCloseTo(50, within(1e-7));
    }

    @Test
    void aGroupHasOnePipeAndOneLevel() {
        List<Compartment> both = analyse(box(BARGE), Partition.at(Axis.Z, 1)).compartments();
        Tank group = new Tank(List.of(new Tank.Part(both.get(0), 0.5), new Tank.Part(both.get(1), 1)));
        Filling filling = new Gauge(group, group.footBelow(new Vec3(1, 1, 2.5)), Attitude.UPRIGHT).at(2);
        assertThat(filling.volume()).isCloseTo(60, within(1e-9));
        assertThat(filling.centre().z()).isCloseTo((20 * 0.5 + 40 * 1.5) / 60, within(1e-9));
    }

    @Test
    void theLargestFreeSurfaceIsFoundInAThinLayer() {
        List<Face> faces = new ArrayList<>(box(BARGE));
        faces.addAll(box(block(1, 9, -1.5, 1.5, 0, 1.02)));
        faces.addAll(box(block(1, 9, -1.5, 1.5, 1.06, 3)));
        List<Compartment> spaces = analyse(faces).compartments();
        Tank ring = Tank.of(spaces.stream()
                .filter(space -> space.bounds().size().x() > 9)
                .findFirst()
                .orElseThrow());
        assertThat(ring.largestSurfaceInertia()).isCloseTo(10 * 64 / 12.0, within(1e-7));
        assertThat(Math.abs(ring.lowestPoint().y())).isGreaterThan(1.49);
    }

    @Test
    void refusesASoundingOutsideTheTank() {
        Gauge gauge = new Gauge(BOX, BOX.lowestPoint(), Attitude.UPRIGHT);
        assertThat(gauge.at(3).percent()).isEqualTo(100);
        assertThatIllegalArgumentException().isThrownBy(() -> gauge.at(3.1)).withMessageContaining("from 0 to 3 m");
    }
}
