package org.bonjean.compartment.section.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.section.Models.BARGE;
import static org.bonjean.compartment.section.Models.cutter;

import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.geometry.Axis;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class SlicerTest {
    private final TiledFaces divided =
            cutter(box(BARGE), Partition.at(Axis.Z, 3)).faces();

    @Test
    void sewnTilesGiveOneClosedLineAndAPlaneGivesItsOwn() {
        List<Trace> traces = Slicer.slice(divided, 37);
        assertThat(traces).extracting(Trace::kind).containsExactlyInAnyOrder(Trace.Kind.PLATE, Trace.Kind.PLANE);
        for (Trace trace : traces) {
            Coordinate[] points = trace.points();
            assertThat(points[0].equals2D(points[points.length - 1])).isEqualTo(trace.kind() == Trace.Kind.PLATE);
        }
    }

    @Test
    void aWallInTheStationCountsAsForwardOfIt() {
        TiledFaces barge = cutter(box(BARGE)).faces();
        assertThat(Slicer.slice(barge, 0)).isEmpty();
        assertThat(Slicer.slice(barge, 100)).hasSize(1);
    }
}
