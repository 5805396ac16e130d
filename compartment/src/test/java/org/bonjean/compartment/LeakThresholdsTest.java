package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.wall;

import java.util.List;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Loop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is a leak, a warning or a note, on either side of each threshold. The gap of the barge is 30 mm. */
class LeakThresholdsTest {
    private static final Box BARGE = block(0, 100, -8, 8, 0, 9);

    @ParameterizedTest
    @CsvSource({
        "0.14, 5, 1, true",
        "0.23, 5, 1, false",
        "0.14, 2.2, 1, true",
        "0.14, 1.3, 0.6, false",
        "0.14, 5, 0.67, true",
        "0.14, 5, 0.36, false"
    })
    void aSplitSeamIsFilledIfItIsNarrowSlenderAndPointed(double width, double length, double nose, boolean isFilled) {
        double half = width / 2;
        Loop slit = Plates.polygon(
                Plates.at(1, 4),
                Plates.at(1 + nose, 4 - half),
                Plates.at(1 + length - nose, 4 - half),
                Plates.at(1 + length, 4),
                Plates.at(1 + length - nose, 4 + half),
                Plates.at(1 + nose, 4 + half));
        List<Face> faces = box(BARGE);
        faces.set(0, Plates.transverse(0, Plates.rectangle(-8, 8, 0, 9), slit));
        assertThat(Shapes.alarms(analyse(faces)).get(0))
                .isEqualTo(isFilled ? Finding.Kind.FILLED_SEAM : Finding.Kind.LEAK);
    }

    @ParameterizedTest
    @CsvSource({"6, 3, true", "6, 4.5, false", "20, 5, false", "34, 5, true"})
    void anOpenSkirtIsACasingIfItIsDeepAndSmall(double length, double depth, boolean warns) {
        List<Face> faces = box(BARGE);
        faces.addAll(box(block(30, 30 + length, -3, 3, -depth, 0)).subList(0, 4));
        assertThat(Shapes.alarms(analyse(faces))).isEqualTo(warns ? List.of(Finding.Kind.LEAK) : List.of());
    }

    @ParameterizedTest
    @CsvSource({"0.2, false", "0.7, true"})
    void aFrameRoundAWholeSideIsAMissingPlateIfItIsTenGapsDeep(double depth, boolean warns) {
        List<Face> faces = join(Prisms.without(box(BARGE), 3), wall(Axis.Y, 8 - depth, BARGE));
        assertThat(Shapes.alarms(analyse(faces)).contains(Finding.Kind.LEFT_OPEN))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"0.11, false", "0.21, true"})
    void aHollowInTheSideIsARecessIfItIsFiveGapsDeep(double depth, boolean warns) {
        List<Face> faces = Prisms.without(box(BARGE), 0);
        faces.add(Plates.transverse(0, Plates.rectangle(-8, 8, 0, 9), Plates.rectangle(-3, 3, 2, 7)));
        faces.addAll(Prisms.without(box(block(0, depth, -3, 3, 2, 7)), 0));
        assertThat(Shapes.alarms(analyse(faces))).isEqualTo(warns ? List.of(Finding.Kind.LEFT_OPEN) : List.of());
    }

    @ParameterizedTest
    @CsvSource({"1.5, true, false", "2.8, true, true", "2.8, false, false"})
    void aWellInTheDeckIsAHoldIfItIsDeepAndAmongSpaces(double depth, boolean hasBulkhead, boolean warns) {
        List<Face> faces = Prisms.without(box(BARGE), 5);
        faces.add(Plates.transverse(9, Plates.rectangle(0, 100, -8, 8), Plates.rectangle(40, 60, -4, 4))
                .transformed(new Transform(Vec3.Z, Vec3.X, Vec3.Y, Vec3.ZERO)));
        faces.addAll(Prisms.without(box(block(40, 60, -4, 4, 9 - depth, 9)), 5));
        if (hasBulkhead) {
            faces.add(wall(Axis.X, 40, BARGE));
        }
        assertThat(Shapes.alarms(analyse(faces))).isEqualTo(warns ? List.of(Finding.Kind.LEFT_OPEN) : List.of());
    }

    @ParameterizedTest
    @CsvSource({"0.35, false", "0.95, true"})
    void aTrayIsAMissingWallIfItIsThreeTimesAsDeepAsTheOvershoot(double wing, boolean warns) {
        List<Face> faces = join(Prisms.without(box(BARGE, 0.3), 3), wall(Axis.Y, 8 - wing, BARGE.grown(0.3)));
        assertThat(Shapes.alarms(analyse(faces))).isEqualTo(warns ? List.of(Finding.Kind.LEFT_OPEN) : List.of());
    }

    @ParameterizedTest
    @CsvSource({"40, 0.33, true", "40, 0.52, false", "3.3, 0.12, true", "3.3, 0.2, false"})
    void aSlotIsSuspectIfItIsNarrowForItsPlate(double height, double shortfall, boolean warns) {
        Box ship = block(0, 300, -20, 20, 0, 40);
        List<Face> faces = join(box(ship), wall(Axis.X, 100, block(0, 0, -20, 20, 0, height - shortfall)));
        if (height < 40) {
            faces.add(wall(Axis.Z, height, ship));
        }
        assertThat(Shapes.alarms(analyse(faces))).isEqualTo(warns ? List.of(Finding.Kind.NEAR_MISS) : List.of());
    }

    @ParameterizedTest
    @CsvSource({"12, 2.9, NOTE", "12, 1.4, WARNING", "12, 0.14, WARNING", "14, 0.07, ERROR", "28, 0.07, WARNING"})
    void aStatedErrorIsANoteAWarningOrAnError(double length, double tank, Finding.Severity severity) {
        Box hull = block(0, length, -8, 8, 0, 9);
        Arrangement ship = analyse(
                join(box(hull), wall(Axis.X, tank, hull.grown(0.2)), wall(Axis.X, tank + 0.002, hull.grown(0.4))));
        assertThat(ship.findings().stream()
                        .filter(finding -> finding.kind() == Finding.Kind.ACCURACY)
                        .map(Finding::severity)
                        .sorted())
                .first()
                .isEqualTo(severity);
    }

    @ParameterizedTest
    @CsvSource({"0.25, false", "0.38, true"})
    void aDoublerIsNotedIfItIsTenGapsSquare(double width, boolean isNoted) {
        assertThat(Shapes.finds(
                        analyse(join(box(BARGE), wall(Axis.X, 0, block(0, 0, 1, 1 + width, 2, 2 + width)))),
                        Finding.Kind.DOUBLED_FACE))
                .isEqualTo(isNoted);
    }
}
