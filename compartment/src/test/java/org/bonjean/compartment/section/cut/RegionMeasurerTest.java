package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.cylinder;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.cutter;

import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.solid.MassProperties;
import org.junit.jupiter.api.Test;

class RegionMeasurerTest {
    private final List<Face> pipe = join(box(BARGE), cylinder(new Vec3(10, 2, 4), new Vec3(30, 2, 4), 1));

    @Test
    void theMomentsAreThoseOfTheTrueCircleAndNotOfItsTiles() {
        MassProperties circle = cutter(pipe).cut(17).regions().stream()
                .map(region -> region.moments().properties())
                .filter(properties -> properties.volume() < 10)
                .findFirst()
                .orElseThrow();
        assertThat(circle.volume()).isCloseTo(Math.PI, withinPercentage(2e-4));
        assertThat(circle.centroid().distance(new Vec3(17, 2, 4))).isLessThan(1e-6);
        assertThat(circle.ixx()).isCloseTo(Math.PI / 2, withinPercentage(4e-4));
    }

    @Test
    void aPlaneMeetsTheTrueCircleAtItsTrueCorners() {
        double angle = Math.acos(0.9);
        assertThat(cutter(pipe, Partition.at(Axis.Z, 4.9)).cut(17).regions())
                .anySatisfy(region -> assertThat(region.area()).isCloseTo(angle - 0.9 * Math.sin(angle), within(1e-6)));
    }
}
