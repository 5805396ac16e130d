package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.volumes;
import static org.bonjean.compartment.Shapes.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;

class ClosingTest {
    private static final Box BARGE = block(0, 40, -4, 4, 0, 5);
    private static final Face HALF_HULL = Shapes.wigley(100, 10, 6.25, 10, 0, 1);
    private static final double HULL_VOLUME = Shapes.wigleyVolume(100, 10, 6.25, 10);

    private static List<Face> without(List<Face> faces, int... indices) {
        return IntStream.range(0, faces.size())
                .filter(i -> Arrays.stream(indices).noneMatch(index -> index == i))
                .mapToObj(faces::get)
                .toList();
    }

    @Test
    void aHalfHullIsMirroredAndDeckedAndSaysSo() {
        Arrangement arrangement = analyse(List.of(HALF_HULL), HealOptions.DEFAULT, 1e-9);
        assertThat(volumes(arrangement)).containsExactly(new double[] {HULL_VOLUME}, within(1e-9 * HULL_VOLUME));
        assertThat(arrangement.findings())
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.MIRRORED, Finding.Kind.CLOSED_OPENING);
    }

    @Test
    void theErrorOfALidCoversHowFarSewingMovedItsRim() {
        List<Face> faces = join(
                Prisms.without(box(block(0, 50, -8, 8, 0, 9)), 1, 5), wall(Axis.X, 50, block(0, 0, -8, 8, 0, 9.00008)));
        faces.addAll(Prisms.without(box(block(50, 100, -8, 8, 0, 9)), 0, 5));
        for (int order = 0; order < faces.size(); order++) {
            Collections.rotate(faces, 1);
            assertThat(analyse(faces).compartments())
                    .hasSize(2)
                    .allSatisfy(
                            hold -> assertThat(hold.properties().volume()).isCloseTo(7200, within(hold.volumeError())));
        }
    }

    @Test
    void theErrorOfALidCoversACornerThatWasSewnIntoItsRim() {
        List<Face> faces = join(
                Prisms.without(box(block(0, 100, -8, 8, 0, 9)), 5), wall(Axis.X, 50, block(0, 0, -8, 8, 0, 8.99992)));
        assertThat(analyse(faces).compartments())
                .hasSize(2)
                .allSatisfy(hold -> assertThat(hold.properties().volume()).isCloseTo(7200, within(hold.volumeError())));
    }

    @Test
    void burrsOnTheEdgesOfAClosedDeckAreNoOpenDeck() {
        Box burr = block(10, 10.5, 0, 0, 5, 5.02);
        assertThat(analyse(join(box(BARGE), wall(Axis.Y, 4, burr), wall(Axis.Y, -4, burr)))
                        .findings())
                .isEmpty();
    }

    @Test
    void aPlateMissingFromTheTopStrakeIsAStepWithAWarning() {
        Arrangement arrangement = analyse(List.of(
                Shapes.wigley(100, 10, 6.25, 10, 0, 0.4),
                Shapes.wigley(100, 10, 6.25, 8, 0.4, 0.6),
                Shapes.wigley(100, 10, 6.25, 10, 0.6, 1)));
        assertThat(arrangement.findings())
                .filteredOn(finding -> finding.severity() == Finding.Severity.WARNING)
                .extracting(finding -> Math.round(finding.position().x()), finding -> Math.round(finding.size()))
                .containsExactlyInAnyOrder(tuple(40L, 2L), tuple(60L, 2L));
    }

    @Test
    void aKeelJustOffTheCentrePlaneStillMirrors() {
        Face shifted = HALF_HULL.transformed(Transform.translation(Vec3.Y.times(0.004)));
        assertThat(volumes(analyse(List.of(shifted)))).containsExactly(new double[] {HULL_VOLUME + 8}, within(0.5));
    }

    @Test
    void aHalfHullAwayFromTheOriginMirrorsAboutItsKeel() {
        Face shifted = HALF_HULL.transformed(Transform.translation(new Vec3(7, 30, 2)));
        assertThat(volumes(analyse(List.of(shifted)))).containsExactly(new double[] {HULL_VOLUME}, within(1e-2));
    }

    @Test
    void aHalfClosedByACentreWallIsWhole() {
        assertThat(volumes(analyse(box(block(0, 40, 0, 4, 0, 5), 0.3))))
                .containsExactly(new double[] {800}, within(1e-9));
    }

    @Test
    void wallsThatEndOnASideAtTheCentrePlaneMakeNoHalfHull() {
        Box body = block(0, 40, 0, 4, 0, 5);
        assertThat(volumes(analyse(join(box(body), wall(Axis.Z, 1, body), wall(Axis.Y, 2, body)))))
                .containsExactly(new double[] {80, 80, 320, 320}, within(1e-8));
    }

    @Test
    void aCentreGirderDoesNotCloseAHalfHull() {
        assertThat(volumes(analyse(List.of(HALF_HULL, wall(Axis.Y, 0, block(0, 100, 0, 0, 0, 2))))))
                .containsExactly(new double[] {HULL_VOLUME}, within(1e-2));
    }

    @Test
    void anOpenDeckAndTransomAreClosedAboveAnInnerBottom() {
        List<Face> faces = join(
                without(box(BARGE), 0, 5),
                wall(Axis.Z, 1, BARGE),
                wall(Axis.X, 10, BARGE),
                wall(Axis.Y, 2, block(10, 40, 0, 0, 1, 5)));
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {80, 320, 240, 240, 720}, within(1e-7));
    }

    @Test
    void twoHullsAreDeckedEachByItself() {
        List<Face> faces = new ArrayList<>(without(box(block(0, 40, 3, 6, 0, 4)), 5));
        faces.addAll(without(box(block(0, 40, -6, -3, 0, 4)), 5));
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {480, 480}, within(1e-8));
    }

    @Test
    void aBulwarkIsLeftOpenWithANote() {
        Arrangement arrangement = analyse(join(without(box(BARGE), 5), wall(Axis.Z, 4.2, BARGE)));
        assertThat(volumes(arrangement)).containsExactly(new double[] {1344}, within(1e-8));
        assertThat(arrangement.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.LEFT_OPEN);
    }

    @Test
    void aMissingSideOrBottomIsNotClosed() {
        for (int missing : new int[] {2, 4}) {
            Arrangement arrangement = analyse(without(box(BARGE), missing));
            assertThat(arrangement.compartments()).isEmpty();
            assertThat(arrangement.findings())
                    .extracting(Finding::kind)
                    .containsExactly(Finding.Kind.LEAK, Finding.Kind.NO_COMPARTMENT);
        }
    }

    @Test
    void nothingIsClosedOnRequest() {
        assertThat(analyse(List.of(HALF_HULL), new HealOptions(OptionalDouble.empty(), Closing.NONE), 1e-5)
                        .isComplete())
                .isFalse();
    }

    @Test
    void overlappingPatchesCountOnce() {
        Face outer = Shapes.wigley(100, 10.02, 6.25, 10, 0.27, 1);
        assertThat(volumes(analyse(List.of(Shapes.wigley(100, 10, 6.25, 10, 0, 0.3), outer))))
                .containsExactly(new double[] {HULL_VOLUME * (1 + 0.002 * 0.8)}, within(0.5));
    }

    @Test
    void aGapingGirthSeamIsALeakAndNotTwoBulkheads() {
        Arrangement arrangement =
                analyse(List.of(Shapes.wigley(100, 10, 6.25, 10, 0, 0.5), Shapes.wigley(100, 10, 6.25, 10, 0.501, 1)));
        assertThat(arrangement.isComplete()).isFalse();
        assertThat(arrangement.findings().get(0).position().x()).isCloseTo(50.05, within(0.1));
    }
}
