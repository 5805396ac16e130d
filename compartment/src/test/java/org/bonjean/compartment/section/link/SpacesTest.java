package org.bonjean.compartment.section.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.sphere;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.sections;
import static org.bonjean.compartment.section.Models.turned;
import static org.bonjean.compartment.section.Models.volumes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.Shapes;
import org.bonjean.compartment.section.Sections;
import org.bonjean.compartment.section.Space;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;

class SpacesTest {
    @Test
    void twoWallsAreOneFaceOrAPlateOrACofferdamByTheirDistance() {
        assertThat(natures(0.002)).containsExactly(Nature.SPACE, Nature.SPACE);
        assertThat(natures(0.004)).containsExactly(Nature.SPACE, Nature.STEEL, Nature.SPACE);
        assertThat(natures(0.038)).containsExactly(Nature.SPACE, Nature.STEEL, Nature.SPACE);
        assertThat(natures(0.05)).containsExactly(Nature.SPACE, Nature.SPACE, Nature.SPACE);
    }

    @Test
    void aSliverGoesToANeighbourAndCountsAsTheErrorOfBoth() {
        Sections sections = sections(box(BARGE), Partition.at(Axis.X, 50), Partition.at(Axis.X, 50.005));
        assertThat(Arrays.stream(volumes(sections)).sum()).isCloseTo(16000, within(1e-6));
        assertThat(sections.spaces())
                .hasSize(2)
                .allSatisfy(space -> assertThat(space.volumeError()).isCloseTo(0.8, within(0.01)));
    }

    @Test
    void whatOnlyPlanesCutOffFromTheSeaIsSea() {
        Sections sections = sections(
                List.of(sphere(Vec3.ZERO, 3, Vec3.X)),
                Partition.at(Axis.X, -2),
                Partition.at(Axis.X, 2),
                Partition.at(Axis.Y, -2.5),
                Partition.at(Axis.Y, 2.5),
                Partition.at(Axis.Z, -2.5),
                Partition.at(Axis.Z, 2.5));
        assertThat(Arrays.stream(volumes(sections)).sum()).isCloseTo(36 * Math.PI, withinPercentage(1e-3));
    }

    @Test
    void aPlaneDoesNotCloseALeak() {
        assertThat(sections(box(BARGE).subList(1, 6), Partition.at(Axis.X, 50)).spaces())
                .isEmpty();
    }

    @Test
    void aTankOfCrossingPlatesIsFoundThoughNoFaceEndsAtIt() {
        List<Face> faces = new ArrayList<>(box(BARGE));
        faces.addAll(box(block(41, 41.4, 0, 0.4, 4, 4.4), 3));
        assertThat(volumes(sections(turned(faces)))).containsExactly(new double[] {0.064, 15999.936}, within(1e-6));
    }

    @Test
    void aDrumThatTouchesBottomAndDeckDividesTheHold() {
        double drum = Math.PI * 16 * 20;
        List<Face> faces = join(box(BARGE), Shapes.tube(new Vec3(30, -10, 4), new Vec3(30, 10, 4), 4));
        for (List<Face> drawn : List.of(faces, turned(faces))) {
            assertThat(volumes(sections(drawn)))
                    .containsExactly(new double[] {drum, 4800 - drum / 2, 11200 - drum / 2}, within(0.1));
        }
    }

    @Test
    void aHullOfTwoSkinsHoldsExactlyItsAir() {
        List<Face> faces = new ArrayList<>(box(BARGE));
        faces.addAll(box(BARGE.grown(-0.015)));
        Sections sections = sections(faces);
        assertThat(sections.spaces()).extracting(Space::nature).containsExactly(Nature.STEEL, Nature.SPACE);
        assertThat(volumes(sections)).containsExactly(new double[] {99.97 * 19.97 * 7.97}, within(1e-7));
    }

    private static List<Nature> natures(double distance) {
        return sections(join(box(BARGE), wall(Axis.X, 50, BARGE), wall(Axis.X, 50 + distance, BARGE.grown(2))))
                .spaces()
                .stream()
                .map(Space::nature)
                .toList();
    }
}
