package org.bonjean.compartment.naval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.geometry.Monitor.SILENT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bonjean.compartment.Closing;
import org.bonjean.compartment.HealOptions;
import org.bonjean.compartment.Shapes;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;

class HullTest {
    private static final Box BARGE = block(0, 10, -2, 2, 0, 2);
    private static final Perpendiculars ENDS = Perpendiculars.atEndsOf(BARGE);

    @Test
    void wigleysHullHasItsClosedForms() {
        Hull hull = Hull.of(analyse(List.of(Shapes.wigley(100, 10, 6.25, 10, 0, 1))));
        Hydrostatics design = Hydrostatics.at(hull, Perpendiculars.atEndsOf(hull.bounds()), 6.25, 0);
        assertThat(design.buoyancy().z()).isCloseTo(6.25 * 5 / 8, withinPercentage(1e-3));
        assertThat(design.bmt()).isCloseTo(3 * 100 / (35 * 6.25), withinPercentage(1e-3));
        assertThat(design.bml()).isCloseTo(120, withinPercentage(1e-3));
        assertThat(new double[] {
                    design.blockCoefficient(),
                    design.prismaticCoefficient(),
                    design.midshipCoefficient(),
                    design.waterplaneCoefficient()
                })
                .containsExactly(new double[] {4.0 / 9, 2.0 / 3, 2.0 / 3, 2.0 / 3}, within(1e-5));
        assertThat(hull.sectionAreas(List.of(0.0, 25.0, 50.0), List.of(design.water()))[0])
                .containsExactly(new double[] {0, 31.25, 125.0 / 3}, within(5e-4));
    }

    @Test
    void trimByTheHeadMovesTheBuoyancyForward() {
        Hull hull = Hull.of(analyse(box(BARGE)));
        Hydrostatics trimmed = Hydrostatics.at(hull, ENDS, 1, 0.6);
        assertThat(trimmed.volume()).isCloseTo(40, within(1e-9));
        assertThat(trimmed.buoyancy().x()).isCloseTo(5.5, within(1e-9));
        assertThat(trimmed.wettedArea()).isCloseTo(40 + 20 + 8, within(1e-6));
        assertThat(hull.sectionAreas(List.of(0.0, 10.0, 11.0), List.of(trimmed.water()))[0])
                .containsExactly(new double[] {2.8, 5.2, 0}, within(1e-6));
    }

    @Test
    void floatsFromTheKeelToTheDeckAndThenHasNoWaterplane() {
        Hull hull = Hull.of(analyse(box(BARGE)));
        assertThat(Hydrostatics.at(hull, ENDS, 0, 0).volume()).isZero();
        assertThat(Hydrostatics.at(hull, ENDS, 2, 0).waterplaneArea()).isCloseTo(40, within(1e-9));
        Hydrostatics submerged = Hydrostatics.at(hull, ENDS, 7, 0);
        assertThat(submerged.volume()).isCloseTo(80, within(1e-9));
        assertThat(submerged.waterplaneArea()).isZero();
        assertThat(submerged.kmt()).isCloseTo(1, within(1e-9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Hydrostatics.at(hull, ENDS, -0.01, 0))
                .withMessageContainingAll("below the keel", "from 0 m to 2 m");
    }

    @Test
    void aCockpitIsDryUntilTheWaterIsOverItsRim() {
        Hull hull = withWell(0.5);
        assertThat(Hydrostatics.at(hull, ENDS, 1, 0).volume()).isCloseTo(40, within(1e-9));
        assertThat(Hydrostatics.at(hull, ENDS, 2, 0).waterplaneArea()).isCloseTo(40, within(1e-9));
        assertThat(hull.sectionAreas(List.of(5.0), List.of(ENDS.waterplane(1, 0)))[0][0])
                .isCloseTo(4, within(1e-9));
        CrossCurves curves = new CrossCurves(hull);
        assertThat(curves.largestVolume()).isCloseTo(80, within(1e-4));
        List<CrossCurves.Lever> levers = curves.levers(List.of(40.0, 76.0), List.of(10.0, 90.0), 0, SILENT);
        assertThat(levers.get(0).kn()).isCloseTo(wallSided(10), within(1e-8));
        // On its side the well is half flooded: 40 m³ less 3 m³ centred at z = 1.25.
        assertThat(curves.levers(List.of(37.0), List.of(90.0), 0, SILENT).get(0).kn())
                .isCloseTo((40 - 3 * 1.25) / 37, within(1e-8));
        assertThat(levers.get(3).kn()).isNaN();
    }

    @Test
    void aMoonpoolGivesNoBuoyancy() {
        assertThat(Hydrostatics.at(withWell(0), ENDS, 1, 0).volume()).isCloseTo(36, within(1e-9));
    }

    @Test
    void aBargeFollowsTheWallSidedFormulaToEitherSide() {
        List<CrossCurves.Lever> levers = new CrossCurves(Hull.of(analyse(box(BARGE))))
                .levers(List.of(40.0), List.of(-20.0, 0.0, 20.0, 90.0), 0, SILENT);
        assertThat(levers.stream().mapToDouble(CrossCurves.Lever::kn).toArray())
                .containsExactly(new double[] {-wallSided(20), 0, wallSided(20), 1}, within(1e-8));
    }

    @Test
    void anUnevenHullTrimsUntilItsBuoyancyIsAbreastOfItsWeight() {
        List<Face> faces = new ArrayList<>(box(BARGE));
        faces.addAll(box(block(7, 9, -1.5, 1.5, 1, 5)));
        Hull hull = Hull.of(analyse(faces));
        CrossCurves.Lever lever = new CrossCurves(hull)
                .levers(List.of(60.0), List.of(70.0), 1, SILENT)
                .get(0);
        Attitude rest = new Attitude(Math.toRadians(70), Math.toRadians(lever.pitchDegrees()));
        Vec3 buoyancy = Level.holding(60, hull::immersed, rest.up(), new Interval(-20, 20), 0, Level.EXACT)
                .cut()
                .below()
                .centroid();
        assertThat(lever.pitchDegrees()).isLessThan(-0.6);
        assertThat(buoyancy.minus(new Vec3(5, 0, 1)).dot(rest.ahead())).isCloseTo(0, within(2e-5));
        assertThat(lever.kn()).isCloseTo(-buoyancy.dot(rest.abeam()), within(1e-8));
    }

    @Test
    void aHullThatStandsOnItsEndHasALeverThere() {
        // A slab on edge falls flat; the little block abaft it only decides which way.
        List<Face> faces = new ArrayList<>(box(block(0, 1, -5, 5, 0, 10)));
        faces.addAll(box(block(-1, 0.5, -1, 1, 4, 6)));
        CrossCurves.Lever lever = new CrossCurves(Hull.of(analyse(faces)))
                .levers(List.of(45.0), List.of(30.0), 5, SILENT)
                .get(0);
        assertThat(Math.abs(lever.pitchDegrees())).isCloseTo(90, within(1e-3));
        assertThat(lever.kn()).isCloseTo(2.5, within(1e-6));
    }

    /** KN of the barge at a draught of 1 m, until the deck edge dips. */
    private static double wallSided(double degrees) {
        double heel = Math.toRadians(degrees);
        return Math.sin(heel) * (0.5 + 4.0 / 3 * (1 + Math.pow(Math.tan(heel), 2) / 2));
    }

    /** The barge with a well of 2 m by 2 m amidships, open to the air, and to the sea if its floor is at zero. */
    private static Hull withWell(double floor) {
        Box well = block(4, 6, -1, 1, floor, 2);
        List<Face> faces = new ArrayList<>();
        for (Box box : List.of(BARGE, well)) {
            faces.addAll(List.of(
                    wall(Axis.X, box.min().x(), box), wall(Axis.X, box.max().x(), box)));
            faces.addAll(List.of(
                    wall(Axis.Y, box.min().y(), box), wall(Axis.Y, box.max().y(), box)));
        }
        for (Box part : List.of(
                block(0, 4, -2, 2, 0, 0),
                block(6, 10, -2, 2, 0, 0),
                block(4, 6, -2, -1, 0, 0),
                block(4, 6, 1, 2, 0, 0))) {
            faces.addAll(List.of(wall(Axis.Z, 0, part), wall(Axis.Z, 2, part)));
        }
        if (floor > 0) {
            faces.addAll(List.of(wall(Axis.Z, 0, well), wall(Axis.Z, floor, well)));
        }
        return Hull.of(analyse(faces, new HealOptions(OptionalDouble.empty(), Closing.NONE), 1e-5));
    }
}
