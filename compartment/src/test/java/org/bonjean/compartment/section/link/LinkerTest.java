package org.bonjean.compartment.section.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.cylinder;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.cutter;

import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.section.cut.Cutter;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.mesh.Segment;
import org.junit.jupiter.api.Test;

class LinkerTest {
    @Test
    void aLineThroughTwoWallsIsNoWitness() {
        Linker.Slab slab = link(join(box(BARGE), wall(Axis.X, 50, BARGE), wall(Axis.X, 50.05, BARGE)), 45, 55);
        assertThat(slab.links()).isEmpty();
        assertThat(slab.wantsStation()).isTrue();
    }

    @Test
    void regionsThatGoOnAreLinkedEachToItself() {
        Linker.Slab slab = link(join(box(BARGE), wall(Axis.Z, 3, BARGE)), 45, 55);
        assertThat(slab.links()).hasSize(2).allMatch(link -> link.passage() == Passage.FREE);
        assertThat(slab.wantsStation()).isFalse();
    }

    @Test
    void aPipeThatMovesSidewaysIsFollowedByALineBetweenItsInsides() {
        Linker.Slab slab = link(List.of(cylinder(new Vec3(0, 0, 0), new Vec3(20, 20, 0), 0.5)), 5, 15);
        assertThat(slab.links())
                .singleElement()
                .satisfies(link -> assertThat(link.line().direction().y()).isCloseTo(10, within(0.1)));
    }

    @Test
    void aSmallHoleInAWallIsFoundInItsShadow() {
        List<Face> holed = join(
                box(BARGE),
                wall(Axis.X, 50, block(0, 0, -10, 7, 0, 8)),
                wall(Axis.X, 50, block(0, 0, 7.2, 10, 0, 8)),
                wall(Axis.X, 50, block(0, 0, 7, 7.2, 0, 1)),
                wall(Axis.X, 50, block(0, 0, 7, 7.2, 1.2, 8)));
        Cutter cutter = cutter(holed);
        Event wall = new Sweep(cutter).events().get(1);
        assertThat(Linker.link(cutter, cutter.cut(wall.aft()), cutter.cut(wall.fore()), wall)
                        .links())
                .filteredOn(link -> link.passage() == Passage.FREE)
                .singleElement()
                .matches(link ->
                        block(49, 51, 7, 7.2, 1, 1.2).contains(link.line().from()));
    }

    @Test
    void aLineThroughAMissIsNoWitnessAndAPlaneIsToldFromAWall() {
        Cutter cutter = cutter(join(box(BARGE), wall(Axis.X, 50, BARGE.grown(-0.02))), Partition.at(Axis.X, 70));
        assertThat(passage(cutter, 45, 55)).isEqualTo(Passage.WALL);
        assertThat(passage(cutter, 55, 65)).isEqualTo(Passage.FREE);
        assertThat(passage(cutter, 65, 75)).isEqualTo(Passage.PLANE);
    }

    private static Passage passage(Cutter cutter, double from, double to) {
        return Passage.along(
                new Segment(new Vec3(from, 0, 7.99), new Vec3(to, 0, 7.99)), cutter.faces(), cutter.plugs());
    }

    private static Linker.Slab link(List<Face> faces, double aft, double fore) {
        Cutter cutter = cutter(faces);
        return Linker.link(cutter, cutter.cut(aft), cutter.cut(fore), null);
    }
}
