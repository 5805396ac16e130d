package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.volumes;
import static org.bonjean.compartment.Shapes.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is mirrored, what is decked, and what is said of other axes. */
class HalfHullTest {
    private static final Box HALF = block(0, 100, 0, 8, 0, 9);
    private static final Face WIGLEY = Shapes.wigley(100, 10, 6.25, 10, 0, 1);
    private static final Transform OTHER_SIDE = Transform.reflection(new Plane(Vec3.Y, 0));

    /** The port half of a barge, without a centre wall. */
    private static List<Face> half(boolean isDecked) {
        List<Face> faces = box(HALF);
        if (!isDecked) {
            faces.remove(5);
        }
        faces.remove(2);
        return faces;
    }

    private static HealOptions mirror(Mirroring mirroring) {
        return new HealOptions(OptionalDouble.empty(), Closing.AUTO, mirroring);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCentreGirderIsMirroredWithItsHalf(boolean isDecked) {
        List<Face> faces = join(half(isDecked), wall(Axis.Z, 1.5, HALF), wall(Axis.Y, 0, block(0, 100, 0, 0, 0, 1.5)));
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {1200, 1200, 12_000}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"-6, -2, 0, 1", "-2, 6, 0, 1", "-2, 6, 0.1, 1", "2, 6, 0, 2"})
    void onlyATankOnTheDrawnSideIsMirrored(double from, double to, double overshoot, int copies) {
        List<Face> faces = half(true);
        faces.addAll(box(block(40, 50, from, to, 2, 5), overshoot));
        double tank = 30 * (to - from);
        assertThat(Shapes.sortedVolumes(analyse(faces)))
                .hasSize(1 + copies)
                .endsWith(new double[] {tank, 14_400 - copies * tank}, within(1e-7));
    }

    @Test
    void aPortTankIsNotMirroredIntoAStarboardOne() {
        List<Face> faces = half(true);
        faces.addAll(box(block(40, 50, 2, 6, 2, 5)));
        faces.addAll(box(block(42, 56, -7, -3, 2, 5)));
        assertThat(Shapes.sortedVolumes(analyse(faces))).containsExactly(new double[] {120, 168, 14_112}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1})
    void anUntrimmedHalfThatPassesTheCentrePlaneIsMirrored(double overshoot) {
        List<Face> faces = box(block(0, 100, -overshoot, 8, 0, 9));
        faces.remove(2);
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {14_400}, within(1e-7));
    }

    @Test
    void aHalfShellIsMirroredRoundStructureThatIsDrawnOnBothSides() {
        Box untrimmed = block(-0.3, 100.3, -5.3, 5.3, -0.3, 10.3);
        Arrangement ship = analyse(
                List.of(WIGLEY, wall(Axis.X, 40, untrimmed), wall(Axis.Y, 3, untrimmed), wall(Axis.Y, -3, untrimmed)));
        assertThat(ship.compartments()).hasSize(6);
        assertThat(Arrays.stream(volumes(ship)).sum()).isCloseTo(Shapes.wigleyVolume(100, 10, 6.25, 10), within(0.05));
    }

    @Test
    void aWholeBargeThatLacksASideIsNoHalf() {
        List<Face> faces = box(block(0, 100, -3, 8, 0, 9));
        faces.remove(2);
        assertThat(analyse(faces).isComplete()).isFalse();
    }

    @Test
    void aWholeHullWithADeckOnOneSideIsNoHalf() {
        List<Face> faces = join(
                box(block(0, 100, -8, 8, 0, 9)), wall(Axis.Z, 4, HALF), wall(Axis.Y, 3, HALF), wall(Axis.Y, 6, HALF));
        assertThat(analyse(faces).findings()).extracting(Finding::kind).doesNotContain(Finding.Kind.MIRRORED);
    }

    @Test
    void aHalfWithACentrelineBulkheadIsSuspectedAndMirroredOnRequest() {
        List<Face> faces = join(box(HALF), wall(Axis.Y, 6, HALF));
        assertThat(Shapes.alarms(analyse(faces))).containsExactly(Finding.Kind.NOT_MIRRORED);
        assertThat(Shapes.sortedVolumes(analyse(faces, mirror(Mirroring.YES))))
                .containsExactly(new double[] {1800, 1800, 5400, 5400}, within(1e-7));
        assertThat(analyse(faces, mirror(Mirroring.NO)).findings()).isEmpty();
    }

    @Test
    void aDemihullIsDeckedAndIsMirroredOnlyOnRequest() {
        Transform aside = Transform.translation(Vec3.Y.times(12));
        List<Face> hull = List.of(WIGLEY.transformed(aside), WIGLEY.transformed(OTHER_SIDE.then(aside)));
        double volume = Shapes.wigleyVolume(100, 10, 6.25, 10);
        assertThat(volumes(analyse(hull))).containsExactly(new double[] {volume}, within(0.05));
        assertThat(volumes(analyse(hull, mirror(Mirroring.YES))))
                .containsExactly(new double[] {volume, volume}, within(0.05));
    }

    @Test
    void aHalfIsLeftOpenOnRequest() {
        assertThat(analyse(half(true), mirror(Mirroring.NO)).isComplete()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "2, 1", "6, 5"})
    void openColumnsAreDeckedButMastsAreNot(double radius, int spaces) {
        List<Face> faces = box(block(0, 100, -20, 20, 0, 6));
        for (int i = 0; i < 4; i++) {
            Vec3 foot = new Vec3(20 + 60 * (i / 2), 12 - 24 * (i % 2), 6);
            faces.add(Shapes.tube(foot, foot.plus(Vec3.Z, 14), radius));
        }
        Arrangement rig = analyse(faces);
        assertThat(rig.compartments()).hasSize(spaces);
        assertThat(Shapes.alarms(rig)).isEmpty();
    }

    @Test
    void aTrunkThatOvershootsAnOpenDeckEndsAtItsLid() {
        Arrangement ship = analyse(join(half(false), Shapes.tube(new Vec3(40, -4, -3), new Vec3(40, -4, 12), 2)));
        assertThat(volumes(ship)).containsExactly(new double[] {36 * Math.PI, 14_400 - 36 * Math.PI}, within(1e-3));
        assertThat(Shapes.alarms(ship)).isEmpty();
    }

    @Test
    void aMissingLastPlateOfAnUndeckedHullIsAStep() {
        List<Face> hull = List.of(Shapes.wigley(100, 10, 6.25, 10, 0, 0.92), Shapes.wigley(100, 10, 6.25, 8, 0.92, 1));
        assertThat(Shapes.alarms(analyse(hull))).contains(Finding.Kind.CLOSED_OPENING);
    }

    /** A boat with a transom astern and a stem ahead, open on top. */
    private static List<Face> boat(boolean isHalf, Transform placement) {
        Face port = Shapes.wigley(100, 20, 6.25, 10, 0.3, 1);
        return (isHalf ? Stream.of(port) : Stream.of(port, port.transformed(OTHER_SIDE)))
                .map(face -> face.transformed(placement))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 90, false",
        "0, -90, false",
        "0, 180, false",
        "2, 90, false",
        "2, -90, false",
        "2, 180, false",
        "1, 90, false",
        "0, -90, true",
        "0, 180, true",
        "2, 90, true",
        "2, 180, true"
    })
    void otherAxesAreNoticedWithTheTurnThatMendsThem(int axis, double degrees, boolean isHalf) {
        Transform placement = Transform.rotation(Axis.values()[axis].direction(), Math.toRadians(degrees));
        Finding finding = analyse(boat(isHalf, placement)).findings().stream()
                .filter(each -> each.kind() == Finding.Kind.AXES)
                .findFirst()
                .orElseThrow();
        Transform both = placement.then(finding.turn().orElseThrow());
        assertThat(both.xAxis().distance(Vec3.X) + both.zAxis().distance(Vec3.Z))
                .isLessThan(1e-9);
        assertThat(finding.severity())
                .isEqualTo(axis == 2 && degrees == 180 ? Finding.Severity.NOTE : Finding.Severity.WARNING);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoatInTheShipsAxesGetsNoWordOnThem(boolean isHalf) {
        assertThat(analyse(boat(isHalf, Transform.IDENTITY)).findings())
                .extracting(Finding::kind)
                .containsOnly(
                        isHalf
                                ? new Finding.Kind[] {Finding.Kind.MIRRORED, Finding.Kind.CLOSED_OPENING}
                                : new Finding.Kind[] {Finding.Kind.CLOSED_OPENING});
    }

    @Test
    void aClosedHullThatIsUpsideDownIsNoted() {
        List<Face> hull = new ArrayList<>(
                List.of(WIGLEY, WIGLEY.transformed(OTHER_SIDE), wall(Axis.Z, 10, block(0, 100, -5, 5, 0, 0))));
        hull.replaceAll(face -> face.transformed(Transform.rotation(Vec3.X, Math.PI)));
        assertThat(analyse(hull).findings()).extracting(Finding::kind).contains(Finding.Kind.AXES);
    }
}
