package org.bonjean.compartment.section.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.sphere;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.cutter;

import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;

class EventFinderTest {
    @Test
    void wallsAndTheEndsOfFacesAreEvents() {
        List<Event> events =
                events(join(box(BARGE), wall(Axis.Y, 0, block(20, 30, 0, 0, 1, 2))), Partition.at(Axis.X, 60));
        assertThat(events).extracting(Event::x).containsExactly(0.0, 20.0, 30.0, 60.0, 100.0);
        assertThat(events).extracting(Event::isWall).containsExactly(true, false, false, true, true);
    }

    @Test
    void aSphereTurnsAtItsTwoEndsOnlyHoweverManyTilesItHas() {
        assertThat(events(List.of(sphere(new Vec3(5, 0, 0), 3, new Vec3(1, 2, 3).unit()))).stream()
                        .mapToDouble(Event::x)
                        .toArray())
                .containsExactly(new double[] {2, 8}, within(1e-3));
    }

    @Test
    void twoWallsAreOneEventOnlyIfNoStationFitsBetween() {
        assertThat(events(box(BARGE), Partition.at(Axis.X, 60), Partition.at(Axis.X, 60.0003)))
                .hasSize(3);
        assertThat(events(box(BARGE), Partition.at(Axis.X, 60), Partition.at(Axis.X, 60.0005)))
                .hasSize(4);
    }

    private static List<Event> events(List<Face> faces, Partition... planes) {
        return new Sweep(cutter(faces, planes)).events();
    }
}
