package org.bonjean.compartment.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.Shapes;
import org.bonjean.compartment.complex.Barge;
import org.bonjean.compartment.complex.CellComplex;
import org.bonjean.compartment.complex.CellComplexTest;
import org.bonjean.compartment.topology.Census;
import org.bonjean.compartment.topology.Copier;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Integrity;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.junit.jupiter.api.Test;

class CutterTest {
    private final CellComplex plated = Barge.complexOf(CellComplexTest.plated());

    @Test
    void aCutMakesASeamAndSharesTheWelds() {
        List<Block> blocks = Blocks.cut(plated, List.of(Partition.at(Axis.X, 7)), Monitor.SILENT);
        assertThat(blocks).hasSize(2);
        Block fore = blocks.get(1);
        assertThat(fore.area()).isCloseTo(36.5, within(1e-5));
        assertThat(fore.buttLength()).isCloseTo(22, within(1e-5));
        assertThat(fore.filletLength()).isCloseTo(2, within(1e-5));
        assertThat(fore.erectionLength()).isCloseTo(10.25, within(1e-5));
        Block.Weight weight = fore.weight(source -> OptionalDouble.of(0.01), 8);
        assertThat(weight.mass()).isCloseTo(0.08 * 36.5, within(1e-6));
        assertThat(weight.centre().x()).isCloseTo((30 * 8.5 + 6 * 10 + 0.5 * 8) / 36.5, within(1e-6));
    }

    @Test
    void platingWithoutAThicknessIsCountedApart() {
        Block whole = Blocks.cut(plated, List.of(), Monitor.SILENT).get(0);
        Block.Weight weight =
                whole.weight(source -> source.index() == 6 ? OptionalDouble.of(0.01) : OptionalDouble.empty(), 8);
        assertThat(weight.centre().distance(new Vec3(4, 1.5, 1))).isLessThan(1e-9);
        assertThat(weight.unweighedArea()).isCloseTo(112.75, within(1e-5));
    }

    @Test
    void cutsAlongABulkheadAndAStiffenerCountEachSeamOnce() {
        List<Block> blocks =
                Blocks.cut(plated, List.of(Partition.at(Axis.Y, 1), Partition.at(Axis.X, 4)), Monitor.SILENT);
        assertThat(blocks.stream().mapToDouble(Block::area).toArray())
                .containsExactly(new double[] {32, 20, 40, 26.75}, within(1e-5));
        Block whole = Block.assemble(blocks);
        assertThat(whole.erectionLength()).isZero();
        assertThat(whole.filletLength()).isCloseTo(13, within(1e-5));
        assertThat(whole.buttLength()).isCloseTo(60 + 10 + 24 + 2, within(1e-5));
    }

    @Test
    void aCutUnderAStiffenerLeavesItsFilletForErection() {
        List<Block> blocks = Blocks.cut(plated, List.of(Partition.at(Axis.Z, 0)), Monitor.SILENT);
        assertThat(blocks.get(0).weldLength()).isZero();
        assertThat(blocks.get(0).erectionLength()).isCloseTo(26 + 3 + 3, within(1e-5));
        assertThat(Block.assemble(blocks).filletLength()).isCloseTo(13, within(1e-5));
    }

    @Test
    void theCutSplitsEdgesAndFacesAndLeavesTheOriginalWhole() {
        Census before = plated.census();
        // Six edges and five faces are split. The seam in the bottom is in two parts, and takes in the stiffener's
        // foot.
        assertThat(cut(plated, List.of(Partition.at(Axis.X, 7)))).isEqualTo(new Census(22, 36, 17, 0, 1, 0, 2));
        assertThat(plated.census()).isEqualTo(before);
        assertThat(plated.faults()).isEmpty();
    }

    @Test
    void aCutThatMeetsNoEdgeMakesARing() {
        CellComplex ball = CellComplex.of(Shapes.analyse(List.of(Shapes.sphere(Vec3.ZERO, 2, Vec3.Z))), Monitor.SILENT);
        List<Partition> cuts = new ArrayList<>();
        for (Axis axis : List.of(Axis.X, Axis.Y)) {
            cuts.addAll(List.of(Partition.at(axis, -1.6), Partition.at(axis, 1.6)));
        }
        assertThat(cut(ball, cuts).holes()).isEqualTo(3);
        List<Block> caps = Blocks.cut(ball, cuts, Monitor.SILENT).stream()
                .filter(block -> block.area() < 10)
                .toList();
        assertThat(caps).hasSize(4).allSatisfy(cap -> {
            assertThat(cap.area()).isCloseTo(1.6 * Math.PI, within(1e-4));
            assertThat(cap.erectionLength()).isCloseTo(2.4 * Math.PI, within(1e-4));
        });
    }

    @Property(tries = 20, seed = "1994")
    void anyCutsLeaveASoundStructureWhoseBlocksAddUp(@ForAll long seed, @ForAll Barge.Drawing drawing) {
        Random drawn = new Random(seed * 0x9E3779B97F4A7C15L);
        Barge barge = Barge.random(drawn);
        CellComplex complex = Barge.complexOf(barge.turned(barge.faces(drawing, drawn), drawn));
        Block uncut = Blocks.cut(complex, List.of(), Monitor.SILENT).get(0);
        Random random = new Random(seed);
        List<Partition> cuts = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            Axis axis = Axis.values()[random.nextInt(3)];
            cuts.add(Partition.at(
                    axis, axis.of(uncut.bounds().min().lerp(uncut.bounds().max(), random.nextDouble()))));
        }
        cut(complex, cuts);
        List<Block> blocks = Blocks.cut(complex, cuts, Monitor.SILENT);
        Block whole = Block.assemble(blocks);
        double seams = blocks.stream().mapToDouble(Block::erectionLength).sum() / 2;
        assertThat(whole.area()).isCloseTo(uncut.area(), withinPercentage(1e-7));
        assertThat(whole.filletLength()).isCloseTo(uncut.filletLength(), withinPercentage(1e-7));
        assertThat(whole.buttLength()).isCloseTo(uncut.buttLength() + seams, withinPercentage(1e-4));
    }

    @Test
    void cutsCurvedPlatingOnItsTrueSurface() {
        List<Block> blocks = Blocks.cut(
                Barge.complexOf(List.of(Shapes.tube(Vec3.ZERO, Vec3.X.times(20), 2))),
                List.of(Partition.at(Axis.Z, 1)),
                Monitor.SILENT);
        Block cap = blocks.get(1);
        assertThat(cap.area()).isCloseTo(80 * Math.PI / 3, within(1e-4));
        assertThat(cap.erectionLength()).isCloseTo(40, within(1e-4));
        assertThat(cap.weight(source -> OptionalDouble.of(1), 1).centre().z())
                .isCloseTo(3 * Math.sqrt(3) / Math.PI, within(1e-5));
    }

    /** Cuts a copy, checks it, and counts it. */
    private static Census cut(CellComplex complex, List<Partition> cuts) {
        Topology topology = Copier.copyOf(complex.topology());
        Cutter.cut(topology, complex.measured(), cuts, Monitor.SILENT);
        assertThat(Integrity.faultsOf(topology)).isEmpty();
        for (Edge edge : topology.edges) {
            assertThat(edge.arcs.get(0).from().distance(edge.start.point))
                    .isLessThan(1e-9 + complex.measured().resolution);
            assertThat(edge.arcsFrom(edge.end).get(0).from().distance(edge.end.point))
                    .isLessThan(1e-9 + complex.measured().resolution);
        }
        return topology.census();
    }
}
