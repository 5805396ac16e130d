package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.volumes;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Facets;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed solids and meshes keep their own volumes and names. */
class ClosedBodiesTest {
    private static final Box HULL = block(0, 100, -8, 8, 0, 9);

    private static Facets mesh(Box box, String file) {
        return Plates.meshed(box(box), 1, Label.named("").withFile(file));
    }

    private static List<Face> solid(Box box, String name) {
        return box(box).stream()
                .map(face ->
                        new Face(face.surface(), null, List.of(), face.label().withBody(name)))
                .toList();
    }

    private static List<String> names(Arrangement arrangement) {
        return arrangement.compartments().stream().map(Compartment::bodyName).toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.01, -0.001, 0, 0.001, 0.01, 0.035, 0.07, 2})
    void meshesKeepTheirVolumesWhetherTheyMissTouchOrOverlap(double overlap) {
        Arrangement ship = analyse(List.of(
                mesh(block(0, 40 + overlap, -8, 8, 0, 9), "aft.stl"),
                mesh(block(40, 100, -7, 8, 0, 9), "fore.stl.gz")));
        assertThat(volumes(ship)).containsExactly(new double[] {144 * (40 + overlap), 8100}, within(1e-7));
        assertThat(names(ship)).containsExactly("aft", "fore");
        assertThat(Shapes.alarms(ship)).isEqualTo(overlap > 0.05 ? List.of(Finding.Kind.OVERLAP) : List.of());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01})
    void solidsWithoutNamesKeepTheirVolumesWhereTheyOverlapALittle(double overlap) {
        List<Face> faces = box(block(0, 40 + overlap, -8, 8, 0, 9));
        faces.addAll(box(block(40, 100, -7, 7, 1, 8)));
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {144 * (40 + overlap), 5880}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.005, 0, 0.002, 0.02})
    void aTankKeepsItsVolumeThoughItPokesOutOfItsHull(double poke) {
        Arrangement ship =
                analyse(List.of(mesh(HULL, "hull.stl"), mesh(block(20, 30, 0, 8 + poke, -poke, 2), "tank.stl")));
        assertThat(names(ship)).containsExactly("tank", "hull");
        assertThat(volumes(ship)[0]).isCloseTo(10 * (8 + poke) * (2 + poke), within(1e-8));
        assertThat(volumes(ship)[1]).isCloseTo(14_400 - 160, within(1.0));
        assertThat(Shapes.alarms(ship)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.7, 93", "1.5, 0"})
    void aTankThatIsMostlyInItsHullIsTakenOutOfIt(double poke, double taken) {
        Arrangement ship =
                analyse(List.of(mesh(HULL, "hull.stl"), mesh(block(20, 25, poke - 2, 8 + poke, 3, 5), "tank.stl")));
        assertThat(volumes(ship)).containsExactly(new double[] {100, 14_400 - taken}, within(1e-7));
    }

    @Test
    void aCoarseAndAFineMeshOfOneCylinderKeepTheirOwnVolumes() {
        Facets fine = Plates.meshed(
                List.of(Shapes.cylinder(Vec3.ZERO, Vec3.X.times(100), 6)),
                0.002,
                Label.named("").withFile("hull.stl"));
        Facets coarse = Plates.meshed(
                List.of(Shapes.cylinder(Vec3.X.times(30), Vec3.X.times(50), 6)),
                0.02,
                Label.named("").withFile("tank.stl"));
        Arrangement ship = analyse(List.of(fine, coarse));
        assertThat(names(ship)).containsExactly("hull", "tank", "hull");
        assertThat(volumes(ship)[1]).isCloseTo(volumes(analyse(List.of(coarse)))[0], within(1e-7));
    }

    @Test
    void solidsThatShareAWallAreNamedByTheirSolids() {
        List<Face> faces = new ArrayList<>(solid(block(0, 40, -8, 8, 0, 9), "Engine room"));
        faces.addAll(solid(block(40, 100, -8, 8, 0, 9), "Hold"));
        assertThat(names(analyse(faces))).containsExactly("Engine room", "Hold");
        assertThat(names(analyse(faces, Partition.at(Axis.X, 70)))).containsExactly("Engine room", "Hold", "Hold");
    }

    @Test
    void theOnlyFileOfAModelGivesNoName() {
        assertThat(names(analyse(List.of(mesh(HULL, "hull.stl"))))).containsExactly("");
    }

    @Test
    void aBoltKeepsItsVolumeInItsNut() {
        Face nut = Shapes.revolved(
                NurbsCurve.polyline(
                        new Vec3(1, 0.5, 0),
                        new Vec3(1, 1, 0),
                        new Vec3(1.4, 1, 0),
                        new Vec3(1.4, 0.5, 0),
                        new Vec3(1, 0.5, 0)),
                Vec3.ZERO,
                Vec3.X);
        Face bolt = Shapes.cylinder(Vec3.ZERO, Vec3.X.times(4), 0.5).transformed(Transform.rotation(Vec3.X, 0.4));
        assertThat(volumes(analyse(List.of(nut, bolt))))
                .containsExactly(new double[] {0.3 * Math.PI, Math.PI}, within(1e-5));
    }
}
