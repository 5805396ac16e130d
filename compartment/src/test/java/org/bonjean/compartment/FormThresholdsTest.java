package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.wall;

import java.util.List;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is taken as half a hull, or as lying in other axes, on either side of each threshold. */
class FormThresholdsTest {

    @ParameterizedTest
    @CsvSource({"40, false", "60, true"})
    void aHalfIsOpenOnTheCentrePlaneForHalfItsLength(double open, boolean isMirrored) {
        List<Face> hull = Prisms.wallSided(9, 0, 0, open, 0, open, 2, 100, 2, 100, 8, 0, 8);
        assertThat(Shapes.finds(analyse(Prisms.without(hull, 0)), Finding.Kind.MIRRORED))
                .isEqualTo(isMirrored);
    }

    @ParameterizedTest
    @CsvSource({"30, true", "55, false"})
    void aHalfHasLittleOpenPlatingOnTheOtherSide(double length, boolean isMirrored) {
        List<Face> half = Prisms.without(box(block(0, 100, 0, 8, 0, 9)), 2);
        half.add(wall(Axis.Y, -3, block(0, length, 0, 0, 10, 19)));
        assertThat(Shapes.finds(analyse(half), Finding.Kind.MIRRORED)).isEqualTo(isMirrored);
    }

    @ParameterizedTest
    @CsvSource({"20, true", "42, false"})
    void anUntrimmedHalfIsOpenOverMostOfItsProfile(double wallLength, boolean isMirrored) {
        List<Face> half = Prisms.without(box(block(0, 100, -0.5, 8, 0, 9)), 2);
        half.add(wall(Axis.Y, 0, block(0, wallLength, 0, 0, 0, 9)));
        assertThat(Shapes.finds(analyse(half), Finding.Kind.MIRRORED)).isEqualTo(isMirrored);
    }

    @ParameterizedTest
    @CsvSource({"20, 1, false", "30, 1, true", "100, 0.85, false", "100, 0.93, true"})
    void aClosedBodyOnOneSideIsSuspectedIfItIsSlenderAndFlatThere(
            double length, double flatShare, boolean isSuspected) {
        assertThat(Shapes.finds(
                        analyse(Prisms.wallSided(4, 0, 0, flatShare * length, 0, length, 2, length, 8, 0, 8)),
                        Finding.Kind.NOT_MIRRORED))
                .isEqualTo(isSuspected);
    }

    @ParameterizedTest
    @CsvSource({"100, 2, false", "100, 3.3, true", "0.7, 5, false", "1.4, 5, true"})
    void aBodyThatIsLongAlongYIsAShipUnlessItIsStoutOrTiny(double length, double slenderness, boolean isNoticed) {
        double half = length / slenderness / 2;
        assertThat(Shapes.finds(analyse(box(block(-half, half, -length / 2, length / 2, 0, half))), Finding.Kind.AXES))
                .isEqualTo(isNoticed);
    }

    @ParameterizedTest
    @CsvSource({
        "0.02, 0.19, 0, false",
        "0.02, 0.34, 0, true",
        "0.4, 0.8, 0, false",
        "0.23, 0.8, 0, true",
        "0.02, 0.02, 1.1, true",
        "0.02, 0.02, 2.2, false"
    })
    void theBroaderEndIsTheTransom(double aftShare, double foreShare, double shoulder, boolean isReversed) {
        double aft = 8 * aftShare;
        double fore = 8 * foreShare;
        double x = shoulder > 0 ? 100 - shoulder : 70;
        List<Face> hull = Prisms.wallSided(9, 0, -aft, 30, -8, x, -8, 100, -fore, 100, fore, x, 8, 30, 8, 0, aft);
        assertThat(Shapes.finds(analyse(Prisms.without(hull, 9)), Finding.Kind.AXES))
                .isEqualTo(isReversed);
    }

    @ParameterizedTest
    @CsvSource({"2.2, false", "4, true"})
    void aClosedHullIsUpsideDownIfItsBilgesAreOnTop(double top, boolean isInverted) {
        assertThat(Shapes.finds(
                        analyse(Prisms.ofSection(
                                100, -7, 0, 7, 0, 8, 1, 8, 9 - top, 8 - top, 9, top - 8, 9, -8, 9 - top, -8, 1)),
                        Finding.Kind.AXES))
                .isEqualTo(isInverted);
    }

    @ParameterizedTest
    @CsvSource({"0.18, 0.18, false", "0.36, 0.36, true", "0.45, 3, false", "0.85, 3, true"})
    void aHullThatIsOpenBelowIsUpsideDownIfItHasBilges(double width, double height, boolean isInverted) {
        List<Face> hull = Prisms.ofSection(100, -8, 0, 8, 0, 8, 9 - height, 8 - width, 9, width - 8, 9, -8, 9 - height);
        assertThat(Shapes.finds(analyse(Prisms.without(hull, 0)), Finding.Kind.AXES))
                .isEqualTo(isInverted);
    }
}
