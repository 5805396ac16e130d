package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.volumes;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionTest {
    @ParameterizedTest
    @CsvSource({"10001, 0, the limit is 10000", "5000, 100, the limit is 500000"})
    void tooManyPlanesAreRefusedWithTheLimit(int bulkheads, int decks, String message) {
        Partition[] planes = IntStream.range(0, bulkheads + decks)
                .mapToObj(i -> Partition.at(i < bulkheads ? Axis.X : Axis.Z, 1e-3 * i))
                .toArray(Partition[]::new);
        assertThatThrownBy(() -> analyse(box(block(0, 100, -8, 8, 0, 9)), planes))
                .hasMessageContaining(message);
    }

    private static final Box BARGE = block(0, 20, -2, 2, 0, 3);

    @Test
    void planesEndAtTheShell() {
        Arrangement arrangement =
                analyse(box(BARGE, 0.5), Partition.at(Axis.X, 5), Partition.at(Axis.Z, 3.2), Partition.at(Axis.Y, 2.2));
        assertThat(volumes(arrangement)).containsExactly(new double[] {60, 180}, within(1e-9));
        assertThat(arrangement.findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.UNUSED_PLANE)
                .hasSize(2);
    }

    @Test
    void aPlaneOnTheShellOrOnAnotherAddsNothing() {
        assertThat(volumes(
                        analyse(box(BARGE), Partition.at(Axis.Z, 0), Partition.at(Axis.X, 5), Partition.at(Axis.X, 5))))
                .containsExactly(new double[] {60, 180}, within(1e-9));
    }

    @Test
    void aLimitedPlaneEndsOnOtherPlanes() {
        double all = Double.POSITIVE_INFINITY;
        Partition tankTop = new Partition(Axis.Z, 1, block(5, 15, -all, all, -all, all));
        assertThat(volumes(analyse(box(BARGE), Partition.at(Axis.X, 5), Partition.at(Axis.X, 15), tankTop)))
                .containsExactly(new double[] {60, 40, 80, 60}, within(1e-9));
    }

    @Test
    void whatAModelRemembersChangesNoDigit() {
        SurfaceModel model = SurfaceModel.of(List.of(Shapes.wigley(100, 10, 6.25, 10, 0, 1)));
        List<Partition> planes = List.of(Partition.at(Axis.X, 35), Partition.at(Axis.Z, 4));
        HealedModel used = HealedModel.of(model, HealOptions.DEFAULT, Monitor.SILENT);
        used.analyse(List.of(Partition.at(Axis.X, 60)), 1e-5, Monitor.SILENT);
        assertThat(volumes(used.analyse(planes, 1e-5, Monitor.SILENT)))
                .containsExactly(volumes(HealedModel.of(model, HealOptions.DEFAULT, Monitor.SILENT)
                        .analyse(planes, 1e-5, Monitor.SILENT)));
    }

    @Test
    void aCancelledAnalysisLeavesTheModelUsable() {
        HealedModel healed = HealedModel.of(SurfaceModel.of(box(BARGE)), HealOptions.DEFAULT, Monitor.SILENT);
        AtomicBoolean started = new AtomicBoolean();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                started.set(true);
            }

            @Override
            public boolean isCancelled() {
                return started.get();
            }
        };
        assertThatThrownBy(() -> healed.analyse(List.of(), 1e-5, impatient)).isInstanceOf(CancellationException.class);
        assertThat(volumes(healed.analyse(List.of(), 1e-5, Monitor.SILENT)))
                .containsExactly(new double[] {240}, within(1e-9));
    }
}
