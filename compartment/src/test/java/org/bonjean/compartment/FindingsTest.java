package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.volumes;
import static org.bonjean.compartment.Shapes.wall;

import java.util.List;
import java.util.OptionalDouble;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
    private static final Box BARGE = block(0, 30, -5, 5, 0, 6);

    private static Finding only(Arrangement arrangement, Finding.Kind kind) {
        assertThat(arrangement.findings()).extracting(Finding::kind).containsOnlyOnce(kind);
        return arrangement.findings().stream()
                .filter(finding -> finding.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    /** A barge with a bulkhead at x = 8, whose port side is made of the given plates, as x and z limits. */
    private static Arrangement plated(double[]... plates) {
        List<Face> faces = join(box(BARGE), wall(Axis.X, 8, BARGE));
        faces.remove(3);
        for (double[] plate : plates) {
            faces.add(wall(Axis.Y, 5, block(plate[0], plate[1], 5, 5, plate[2], plate[3])));
        }
        return analyse(faces);
    }

    @Test
    void overshootRaisesNoAlarm() {
        assertThat(analyse(join(box(BARGE, 0.8), wall(Axis.X, 12, BARGE.grown(0.4)), wall(Axis.Z, 2, BARGE.grown(1.5))))
                        .findings())
                .isEmpty();
    }

    @Test
    void aClosedGapIsNotedWithItsWidth() {
        Arrangement arrangement = analyse(join(box(BARGE), wall(Axis.X, 12, block(0, 0, -5, 5, 0, 5.996))));
        assertThat(volumes(arrangement)).containsExactly(new double[] {720, 1080}, within(1e-8));
        Finding gap = only(arrangement, Finding.Kind.CLOSED_GAP);
        assertThat(gap.size()).isCloseTo(0.004, within(1e-6));
        assertThat(gap.position().z()).isCloseTo(6, within(0.005));
    }

    @Test
    void aNearMissNamesTheGapThatClosesIt() {
        List<Face> faces = join(box(BARGE), wall(Axis.X, 12, block(0, 0, -5, 5, 0, 5.98)));
        Arrangement open = analyse(faces);
        assertThat(volumes(open)).containsExactly(new double[] {1800}, within(1e-8));
        Finding miss = only(open, Finding.Kind.NEAR_MISS);
        assertThat(miss.size()).isCloseTo(0.02, within(1e-6));
        assertThat(miss.position().z()).isCloseTo(5.99, within(1e-6));
        assertThat(volumes(analyse(faces, new HealOptions(miss.closingGap(), Closing.AUTO), 1e-5)))
                .containsExactly(new double[] {720, 1080}, within(1e-8));
    }

    @Test
    void aStiffenerThatStopsShortIsNoNearMiss() {
        assertThat(analyse(join(box(BARGE), wall(Axis.Y, 1, block(0.02, 29.98, 0, 0, 0, 0.5))))
                        .findings())
                .isEmpty();
    }

    @Test
    void aWallDrawnTwiceIsNotedAndCountsOnce() {
        Arrangement arrangement =
                analyse(join(box(BARGE), wall(Axis.X, 12, BARGE), wall(Axis.X, 12 + 1e-6, BARGE.grown(0.3))));
        assertThat(arrangement.compartments()).hasSize(2);
        assertThat(arrangement.compartments().get(0).properties().volume())
                .isCloseTo(720, within(arrangement.compartments().get(0).volumeError()));
        assertThat(only(arrangement, Finding.Kind.DOUBLED_FACE).size()).isCloseTo(Math.sqrt(60), withinPercentage(1));
    }

    @Test
    void aSliverIsNotedAndCoveredByTheError() {
        Arrangement arrangement =
                analyse(join(box(BARGE), wall(Axis.X, 12, BARGE.grown(0.2)), wall(Axis.X, 12.002, BARGE.grown(0.4))));
        assertThat(arrangement.compartments()).hasSize(2).allMatch(compartment -> compartment.volumeError() >= 0.12);
        assertThat(only(arrangement, Finding.Kind.SLIVER).size()).isCloseTo(0.002, withinPercentage(1));
    }

    @Test
    void aMissingPlateIsLocatedAndTheRestIsStillMeasured() {
        Arrangement arrangement = plated(
                new double[] {0, 14, 0, 6}, new double[] {18, 30, 0, 6}, new double[] {14, 18, 0, 2}, new double[] {
                    14, 18, 4, 6
                });
        assertThat(arrangement.isComplete()).isFalse();
        assertThat(volumes(arrangement)).containsExactly(new double[] {480}, within(1e-8));
        assertThat(only(arrangement, Finding.Kind.LEAK).position().distance(new Vec3(16, 5, 3)))
                .isLessThan(0.1);
    }

    @Test
    void aMissingPlateAtACornerOfTheShellIsLocated() {
        Arrangement arrangement = plated(new double[] {0, 24, 0, 6}, new double[] {24, 30, 2, 6});
        assertThat(block(24, 30, 4.9, 5.1, 0, 2)
                        .contains(only(arrangement, Finding.Kind.LEAK).position()))
                .isTrue();
    }

    @Test
    void aMissingStrakeBetweenOvershootingEndsIsLocated() {
        List<Face> faces = join(
                box(BARGE, 0.5),
                wall(Axis.X, 8, BARGE),
                wall(Axis.Y, 5, block(-0.5, 8, 5, 5, -0.5, 6.5)),
                wall(Axis.Y, 5, block(8, 30, 5, 5, -0.5, 2)),
                wall(Axis.Y, 5, block(8, 30, 5, 5, 3, 6.5)));
        faces.remove(3);
        Arrangement arrangement = analyse(faces);
        assertThat(arrangement.isComplete()).isFalse();
        assertThat(block(8, 30, 4.9, 5.1, 2, 3)
                        .contains(arrangement.findings().get(0).position()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aWallMissingAmongOvershootingPlatesIsAWarning(int missing) {
        Axis axis = Axis.values()[missing / 2];
        List<Face> faces = join(box(BARGE, 0.5), wall(axis, axis.of(BARGE.centre()), BARGE.grown(0.4)));
        faces.remove(missing);
        Arrangement arrangement = analyse(faces);
        assertThat(volumes(arrangement)).containsExactly(new double[] {900}, within(1e-8));
        Finding finding = only(arrangement, Finding.Kind.LEFT_OPEN);
        assertThat(finding.severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(BARGE.contains(finding.position())).isTrue();
        assertThat(arrangement.at(finding.position())).isEmpty();
    }

    @Test
    void squareBulkheadsAndDecksThroughAFineHullAreNoMissingWall() {
        Box extent = block(0, 100, -5.2, 5.2, -0.2, 10.2);
        Face port = Shapes.wigley(100, 10, 6, 10.2, 0, 1);
        List<Face> faces = join(
                List.of(port, port.transformed(Transform.reflection(new Plane(Vec3.Y, 0)))),
                wall(Axis.Z, 7, extent),
                wall(Axis.Z, 10, extent));
        for (int x = 2; x < 100; x += 6) {
            faces.add(wall(Axis.X, x, extent));
        }
        assertThat(analyse(faces).findings()).allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    }

    @Test
    void aBulkheadWhoseShellIsMissingIsAWarningThoughAPlaneCrossesIt() {
        Arrangement arrangement = analyse(join(box(BARGE), wall(Axis.X, 40, BARGE)), Partition.at(Axis.Z, 2));
        Finding loose = only(arrangement, Finding.Kind.LEFT_OPEN);
        assertThat(loose.severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(loose.position().distance(new Vec3(40, 0, 3))).isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {41, 49.5, 49.999, 50})
    void aPlaneNearAnOpenEndDoesNotHideTheLeak(double x) {
        Vec3 aft = new Vec3(40, 0, 3);
        List<Face> faces = join(box(BARGE), Shapes.tube(aft, aft.plus(Vec3.X, 10), 2), Shapes.disc(aft, 2, Vec3.X));
        Arrangement arrangement =
                analyse(faces, new HealOptions(OptionalDouble.empty(), Closing.NONE), 1e-5, Partition.at(Axis.X, x));
        assertThat(only(arrangement, Finding.Kind.LEAK).position().x()).isCloseTo(50, within(1e-6));
    }

    @Test
    void aFinThatStandsOnTheShellIsNotLoose() {
        assertThat(analyse(join(box(BARGE), wall(Axis.Y, 0, block(5, 15, 0, 0, -2, 0))))
                        .findings())
                .isEmpty();
    }

    @Test
    void longOvershootAtBothEndsIsNoMissingWall() {
        List<Face> faces = box(block(-6, 36, -5, 5, 0, 6), 0.3);
        faces.set(0, wall(Axis.X, 0, BARGE.grown(0.3)));
        faces.set(1, wall(Axis.X, 30, BARGE.grown(0.3)));
        assertThat(analyse(faces).findings()).isEmpty();
    }

    @Test
    void aSlotInTheShellIsALeakThatAWiderGapCloses() {
        Finding leak = only(plated(new double[] {0, 20, 0, 6}, new double[] {20.03, 30, 0, 6}), Finding.Kind.LEAK);
        assertThat(leak.size()).isCloseTo(0.03, within(1e-6));
        assertThat(leak.closingGap().orElseThrow()).isBetween(0.03, 0.04);
    }

    @Test
    void aSeamThatComesApartIsFilledWithAWarning() {
        List<Face> faces = box(BARGE);
        Face side = faces.remove(3);
        Loop slit = Loop.of(NurbsCurve.polyline(
                new Vec3(0.4, 0.5, 0), new Vec3(0.5, 0.5, 0), new Vec3(0.5, 0.506, 0), new Vec3(0.4, 0.5, 0)));
        Arrangement arrangement = analyse(join(faces, new Face(side.surface(), null, List.of(slit), side.label())));
        assertThat(volumes(arrangement)).containsExactly(new double[] {1800}, within(1e-8));
        assertThat(only(arrangement, Finding.Kind.FILLED_SEAM).severity()).isEqualTo(Finding.Severity.WARNING);
    }

    @Test
    void aLongWedgeMissingFromTheShellIsALeak() {
        List<Face> faces = join(box(BARGE), wall(Axis.X, 8, BARGE));
        Face side = faces.remove(3);
        Loop wedge = Loop.of(NurbsCurve.polyline(
                new Vec3(0.4, 0.5, 0), new Vec3(0.9, 0.5, 0), new Vec3(0.65, 0.55, 0), new Vec3(0.4, 0.5, 0)));
        Arrangement arrangement = analyse(join(faces, new Face(side.surface(), null, List.of(wedge), side.label())));
        assertThat(arrangement.isComplete()).isFalse();
        assertThat(block(12, 27, 4.9, 5.1, 2.9, 3.4)
                        .contains(arrangement.findings().get(0).position()))
                .isTrue();
    }

    @Test
    void aGapTypedInMillimetresIsRefused() {
        assertThatThrownBy(() -> analyse(box(BARGE), new HealOptions(OptionalDouble.of(5), Closing.AUTO), 1e-5))
                .hasMessageContaining("in metres");
    }

    @Test
    void aModelOfNoAreaHasNoCompartment() {
        Face line = Shapes.face(NurbsSurface.parallelogram(Vec3.ZERO, Vec3.X, Vec3.ZERO));
        assertThat(analyse(List.of(line)).findings())
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.NO_COMPARTMENT);
    }
}
