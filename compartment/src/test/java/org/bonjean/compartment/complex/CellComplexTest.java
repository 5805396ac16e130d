package org.bonjean.compartment.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Barge barge = Barge.random(random);
        assertSameAsExact(barge, barge.turned(barge.faces(drawing, random), random));
    }

    private static void assertSameAsExact(Barge barge, List<Face> faces) {
        CellComplex exact = Barge.complexOf(barge.faces());
        CellComplex drawn = Barge.complexOf(faces);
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
        Barge barge = new Barge(Shapes.block(0, 100, 0, 25, 0, 21), 35, 64, 11, 11);
        assertSameAsExact(
                barge, Barge.askew(barge.faces(0, -4.6, -1.2, -1.7, 0, -3.9, -0.4, 0, 0, -0.9, 0, 0, -1.4), 328));
    }

    @Test
    void aStiffenerStaysOnItsBulkheadHoweverTheSliversThereLean() {
        Barge barge = new Barge(Shapes.block(0, 100, 0, 21, 0, 18), 30, 60, 9, 9);
        assertSameAsExact(barge, Barge.askew(barge.faces(-1.9, -1.9, -1.4, -2.4, 0, 0, 0, 0, -3, -2.9), 234));
    }

    @Test
    void platesThatCrossInEveryCornerEncloseNoExtraRegion() {
        Barge barge = new Barge(Shapes.block(0, 100, 0, 30, 0, 20), 30, 70, 10, 15);
        List<Face> faces = barge.faces(150, 900, 400, 650, 200, 850, 300, 700, 500, 250, 950, 600, 350, 800);
        assertSameAsExact(barge, Barge.askew(faces, 40));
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

    @Test
    void aClusterOfSliversThatDividesNothingIsNoStiffener() {
        assertClosedForms(Vessel.cylinder(2.5, 16, 5, 11, 1.5, 0, 0, 2.3, 0, 1.9, 1.9, 1.9, 1.9), 10);
    }

    @Test
    void gapsInCurvedPlatingMoveNoAreaAndMakeNoJoints() {
        assertClosedForms(Vessel.cylinder(2.5, 16, 5, 11, 1.5, 1.4, 0.6, 1.6, 1.9, 1.8, 1.8, 1.8, 1.8), 29);
    }

    private static void assertClosedForms(Vessel vessel, double degreesAskew) {
        CellComplex complex = Barge.complexOf(Barge.askew(vessel.faces(), degreesAskew));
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
