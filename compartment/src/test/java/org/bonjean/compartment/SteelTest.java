package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.volumes;
import static org.bonjean.compartment.Shapes.wall;

import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plates that are drawn with thickness, and spaces as thin as they are. */
class SteelTest {
    private static double volume(Box box) {
        return box.size().x() * box.size().y() * box.size().z();
    }

    @ParameterizedTest
    @CsvSource({"12, 0.005", "30, 0.012", "100, 0.015", "300, 0.008", "300, 0.035"})
    void twoSkinsGiveTheAirSpacesAndTheSteelIsBuoyant(double length, double plate) {
        Box hull = block(0, length, -length / 10, length / 10, 0, length / 8);
        Box inside = hull.grown(-plate);
        Box aft = new Box(
                inside.min(),
                new Vec3(length / 3, inside.max().y(), inside.max().z()));
        Box fore = new Box(
                new Vec3(length / 3 + plate, inside.min().y(), inside.min().z()), inside.max());
        List<Face> faces = box(hull);
        faces.addAll(box(aft));
        faces.addAll(box(fore));
        for (List<? extends Sheet> sheets : List.of(faces, List.of(Plates.meshed(faces, 1, Label.named(""))))) {
            Arrangement ship = analyse(sheets);
            assertThat(volumes(ship))
                    .containsExactly(new double[] {volume(aft), volume(fore)}, within(1e-9 * volume(hull)));
            assertThat(ship.envelope().properties().volume()).isCloseTo(volume(hull), withinPercentage(1e-6));
            assertThat(Shapes.alarms(ship)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.008, 0.02})
    void theSkinsOfARoundHullAreKeptApart(double plate) {
        Arrangement ship = analyse(List.of(
                Shapes.cylinder(Vec3.ZERO, Vec3.X.times(100), 6),
                Shapes.cylinder(Vec3.X.times(plate), Vec3.X.times(100 - plate), 6 - plate)));
        double air = Math.PI * (6 - plate) * (6 - plate) * (100 - 2 * plate);
        assertThat(volumes(ship)).containsExactly(new double[] {air}, within(1e-6 * air));
        assertThat(Shapes.alarms(ship)).isEmpty();
    }

    @Test
    void aSolidBulkheadAndSolidStiffenersBelongToNoCompartment() {
        List<Face> faces = box(block(0, 100, -8, 8, 0, 9));
        faces.addAll(box(block(40, 40.012, -8, 8, 0, 9)));
        faces.addAll(box(block(0, 40, 2, 2.01, 0, 0.2)));
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {5760 - 0.08, 59.988 * 144}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "300, 0.002, 2, false",
        "300, 0.004, 2, true",
        "300, 0.038, 2, true",
        "300, 0.05, 3, false",
        "60, 0.015, 2, true",
        "60, 0.03, 3, false"
    })
    void twoBulkheadsAreOneOrAPlateOrACofferdam(double length, double apart, int spaces, boolean isSteel) {
        Box hull = block(0, length, -8, 8, 0, 9);
        Arrangement ship =
                analyse(join(box(hull), wall(Axis.X, 20, hull.grown(0.3)), wall(Axis.X, 20 + apart, hull.grown(0.3))));
        assertThat(ship.compartments()).hasSize(spaces);
        assertThat(ship.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.STEEL))
                .isEqualTo(isSteel);
    }

    @Test
    void aThinWedgeIsASliverAndNotSteel() {
        Box hull = block(0, 300, -20, 20, 0, 20);
        Face raked =
                Shapes.face(NurbsSurface.parallelogram(new Vec3(100, -21, 0), Vec3.Y.times(42), new Vec3(0.06, 0, 21)));
        Arrangement ship = analyse(join(box(hull), wall(Axis.X, 100, hull), raked));
        assertThat(Arrays.stream(volumes(ship)).sum()).isCloseTo(240_000, within(1e-3));
        assertThat(ship.findings())
                .extracting(Finding::kind)
                .contains(Finding.Kind.SLIVER)
                .doesNotContain(Finding.Kind.STEEL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 40.002, 40.01, 40.02, 40.025})
    void aTypedPlaneInOrBesideAPlateLeavesItSteel(double x) {
        List<Face> faces = box(block(0, 100, -8, 8, 0, 9));
        faces.addAll(box(block(40, 40.02, -8, 8, 0, 9)));
        assertThat(volumes(analyse(faces, Partition.at(Axis.X, x), Partition.at(Axis.Y, 0))))
                .containsExactly(new double[] {2880, 2880, 59.98 * 72, 59.98 * 72}, within(1e-6));
    }

    @Test
    void aTypedPlaneBesideABulkheadMakesNoSteel() {
        Box hull = block(0, 300, -20, 20, 0, 20);
        Arrangement ship = analyse(join(box(hull), wall(Axis.X, 100, hull)), Partition.at(Axis.X, 100.015));
        assertThat(volumes(ship)).containsExactly(new double[] {80_000, 160_000}, within(1e-6));
        assertThat(Shapes.alarms(ship)).containsExactly(Finding.Kind.UNUSED_PLANE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.12})
    void aFlatTankInALargeShipIsACompartment(double height) {
        List<Face> faces = box(block(0, 300, -20, 20, 0, 20));
        faces.addAll(box(block(100, 102, 5, 7, 0, height)));
        assertThat(Shapes.sortedVolumes(analyse(faces)))
                .containsExactly(new double[] {4 * height, 240_000 - 4 * height}, within(1e-6));
    }
}
