package org.bonjean.compartment.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.Shapes;
import org.bonjean.compartment.topology.Census;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Eraser;
import org.bonjean.compartment.topology.Integrity;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Loop;
import org.junit.jupiter.api.Test;

public class CellComplexTest {
    private static final Box HULL = Shapes.block(0, 10, 0, 3, 0, 2);

    /** A box with a bulkhead at x = 4, and a stiffener 3 long and 0.25 high on its bottom. */
    public static List<Face> plated() {
        return Shapes.join(
                Shapes.box(HULL),
                Shapes.wall(Axis.X, 4, HULL),
                Shapes.wall(Axis.Y, 1, Shapes.block(6, 9, 0, 0, 0, 0.25)));
    }

    static double length(CellComplex complex, Joint.Kind kind) {
        return complex.joints().stream()
                .filter(joint -> joint.kind() == kind)
                .mapToDouble(Joint::length)
                .sum();
    }

    @Test
    void countsWhatAnEngineerWould() {
        CellComplex complex = Barge.complexOf(plated());
        assertThat(complex.census()).isEqualTo(new Census(16, 24, 12, 1, 1, 0, 2));
        assertThat(complex.faults()).isEmpty();
        assertThat(complex.joints()).hasSize(18);
        assertThat(length(complex, Joint.Kind.FREE)).isCloseTo(3.5, within(1e-5));
        assertThat(length(complex, Joint.Kind.BUTT)).isCloseTo(60, within(1e-9));
        assertThat(length(complex, Joint.Kind.FILLET)).isCloseTo(13, within(1e-5));
    }

    @Test
    void paintsWallsOnceAndStiffenersTwice() {
        CellComplex complex = Barge.complexOf(plated());
        assertThat(complex.walls())
                .map(wall -> List.of(wall.a(), wall.b(), (int) Math.round(1e6 * wall.area())))
                .containsExactly(List.of(1, 2, 6_000_000), List.of(1, 0, 46_000_000), List.of(2, 0, 66_000_000));
        PaintedArea fore = complex.paintedArea(2);
        assertThat(fore.total()).isCloseTo(73.5, within(1e-5));
        assertThat(fore.shell()).isCloseTo(66, within(1e-9));
        assertThat(fore.stiffeners()).isCloseTo(1.5, within(1e-5));
    }

    @Property(tries = 30, seed = "1994")
    void howAModelIsDrawnChangesNoJointOrWall(@ForAll long seed, @ForAll Barge.Drawing drawing) {
        Barge barge = new Barge(seed);
        CellComplex exact = Barge.complexOf(barge.faces(Barge.Drawing.EXACT));
        CellComplex drawn = Barge.complexOf(barge.turned(barge.faces(drawing)));
        assertThat(drawn.faults()).isEmpty();
        assertThat(drawn.census()).isEqualTo(exact.census());
        assertThat(drawn.joints()).hasSameSizeAs(exact.joints());
        for (Joint.Kind kind : Joint.Kind.values()) {
            assertThat(length(drawn, kind)).isCloseTo(length(exact, kind), withinPercentage(1e-3));
        }
        assertThat(areas(drawn))
                .containsExactly(
                        areas(exact), within(1e-6 * Math.pow(barge.hull().size().x(), 2)));
    }

    @Test
    void sealsThatCrossInACornerMoveNoAreaBetweenWalls() {
        for (long seed : new long[] {36, 80, 987}) {
            howAModelIsDrawnChangesNoJointOrWall(seed, Barge.Drawing.GAPPED);
        }
    }

    @Test
    void aStiffenerStaysOnItsBulkheadHoweverTheSliversThereLean() {
        for (long seed : new long[] {18, 59, 109, 236}) {
            howAModelIsDrawnChangesNoJointOrWall(seed, Barge.Drawing.GAPPED);
        }
    }

    @Test
    void aPocketBetweenSliversIsNoRegion() {
        howAModelIsDrawnChangesNoJointOrWall(105, Barge.Drawing.OVERSHOOTING);
    }

    @Test
    void erasingABulkheadAndAStiffenerLeavesThePlainBox() {
        Topology topology = Barge.complexOf(plated()).topology();
        Eraser eraser = new Eraser(topology);
        List.copyOf(topology.faces).stream()
                .filter(face -> face.plate.source().index() >= 6)
                .forEach(eraser::erase);
        eraser.heal();
        assertThat(Integrity.faultsOf(topology)).isEmpty();
        assertThat(topology.census()).isEqualTo(new Census(8, 12, 6, 0, 1, 0, 1));
        assertThat(topology.edges.stream().mapToDouble(Edge::length).sum()).isCloseTo(60, within(1e-6));
    }

    /** Seed 1 has a joint that doubles back, and seed 7 a cluster of slivers that divide nothing. */
    @Test
    void gapsInCurvedPlatingMoveNoAreaAndMakeNoJoints() {
        for (long seed : new long[] {1, 7}) {
            Vessel vessel = Vessel.cylinder(seed, 1.5e-4);
            CellComplex complex = Barge.complexOf(vessel.faces());
            assertThat(complex.faults()).isEmpty();
            assertThat(complex.joints()).hasSize(8);
            assertThat(length(complex, Joint.Kind.BUTT)).isCloseTo(vessel.butts(), withinPercentage(1e-2));
            assertThat(length(complex, Joint.Kind.FILLET)).isCloseTo(vessel.fillets(), withinPercentage(1e-2));
            double[] areas = areas(complex);
            assertThat(areas).hasSameSizeAs(vessel.walls());
            for (int i = 0; i < areas.length; i++) {
                assertThat(areas[i]).isCloseTo(vessel.walls()[i], withinPercentage(1e-2));
            }
        }
    }

    @Test
    void aRowOfPiecesJustWiderThanTheGapIsNotZippedAway() {
        List<Face> faces = Shapes.join(Shapes.box(HULL), Shapes.wall(Axis.X, 4, HULL));
        double width = 1.15 * Barge.complexOf(faces).measured().gap;
        faces.set(4, Shapes.wall(Axis.Z, 0, Shapes.block(0, 4 + width, 0, 3, 0, 0)));
        faces.add(Shapes.wall(Axis.Z, 0, Shapes.block(4 + width, 10, 0, 3, 0, 0)));
        for (double y : new double[] {1, 2, 2.01}) {
            faces.add(Shapes.wall(Axis.Y, y, HULL));
        }
        // The box's edges, and the butt in its bottom but for the sliver between the last two girders.
        assertThat(length(Barge.complexOf(faces), Joint.Kind.BUTT)).isCloseTo(63, within(0.02));
    }

    @Test
    void bodiesThatOnlyOvershootJoinsComeApart() {
        List<Face> faces = new ArrayList<>();
        for (Box box : List.of(Shapes.block(0, 2, 0, 2, 0, 1), Shapes.block(5, 7, 0, 2, 0, 1))) {
            faces.addAll(Shapes.box(box));
            faces.remove(faces.size() - 2);
        }
        faces.add(Shapes.wall(Axis.Z, 0, Shapes.block(-1, 8, -1, 3, 0, 0)));
        CellComplex complex = Barge.complexOf(faces);
        assertThat(complex.overshootArea()).isCloseTo(28, within(1e-4));
        assertThat(complex.census()).isEqualTo(new Census(16, 24, 12, 0, 2, 0, 2));
        assertThat(complex.faults()).isEmpty();
    }

    @Test
    void aDeckWithAHatchIsNoOvershoot() {
        Face deck = Shapes.wall(Axis.Z, 1, HULL);
        Loop hatch = Loop.of(Shapes.circle(new Vec3(0.9, 0.5, 0), 0.08, 0.4));
        CellComplex complex = Barge.complexOf(Shapes.join(
                Shapes.box(HULL),
                Shapes.wall(Axis.X, 8, HULL),
                new Face(deck.surface(), null, List.of(hatch), deck.label())));
        assertThat(complex.overshootArea()).isZero();
        assertThat(complex.paintedArea(3).stiffeners()).isCloseTo(2 * (6 - Math.PI * 0.8 * 1.2), within(1e-4));
    }

    @Test
    void measuresCurvedJointsAndWallsOnTheTrueSurface() {
        CellComplex complex = CellComplex.of(
                Shapes.analyse(List.of(Shapes.cylinder(Vec3.ZERO, Vec3.X.times(20), 2)), Partition.at(Axis.X, 3)),
                Monitor.SILENT);
        assertThat(complex.faults()).isEmpty();
        assertThat(complex.joints()).map(Joint::faceCount).containsExactly(2, 2, 3);
        assertThat(complex.joints())
                .allSatisfy(joint -> assertThat(joint.length()).isCloseTo(4 * Math.PI, within(1e-5)));
        assertThat(areas(complex))
                .containsExactly(new double[] {4 * Math.PI, 16 * Math.PI, 72 * Math.PI}, within(1e-4));
    }

    private static double[] areas(CellComplex complex) {
        return complex.walls().stream().mapToDouble(Wall::area).sorted().toArray();
    }
}
