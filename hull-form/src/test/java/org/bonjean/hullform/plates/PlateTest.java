package org.bonjean.hullform.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlateTest {
    private static final Label LABEL = Label.named("");
    private static final double TINY = 1e-12;
    private static final double HALF_ROOT = Math.sqrt(0.5);

    private static NurbsCurve circle(double x, double y, double radius) {
        double[] points = new double[27];
        double[] weights = new double[9];
        for (int i = 0; i < 9; i++) {
            weights[i] = i % 2 == 0 ? 1 : HALF_ROOT;
            new Vec3(x, y, 0)
                    .plus(new Vec3(Math.cos(i * Math.PI / 4), Math.sin(i * Math.PI / 4), 0), radius / weights[i])
                    .store(points, i);
        }
        return new NurbsCurve(new KnotVector(2, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4), points, weights);
    }

    /** Turns a profile, with the radius as x and the height as y, about the z axis. */
    private static NurbsSurface revolved(NurbsCurve profile) {
        NurbsCurve round = circle(0, 0, 1);
        double[] weights = new double[9 * profile.knots().count()];
        double[] points = new double[3 * weights.length];
        for (int i = 0; i < weights.length; i++) {
            Vec3 control = profile.controlPoint(i / 9);
            round.controlPoint(i % 9)
                    .times(control.x())
                    .plus(Vec3.Z, control.y())
                    .store(points, i);
            weights[i] = round.weight(i % 9) * profile.weight(i / 9);
        }
        return new NurbsSurface(round.knots(), profile.knots(), points, weights);
    }

    /** The tube's knots are turned, so that K = 0 lies on none of them. */
    private static Face torus(double major, double minor, double turn) {
        Transform placed = Transform.rotation(Vec3.Z, turn).then(Transform.translation(Vec3.X.times(major)));
        return Face.untrimmed(revolved(circle(0, 0, minor).transformed(placed)), LABEL);
    }

    /** z = x² + y² over -1 to 1, with u = x and v = y. Its curvature is 4 / (1 + 4 r²)². */
    private static NurbsSurface bowl() {
        double[] points = new double[27];
        for (int i = 0; i < 9; i++) {
            int x = i % 3 - 1;
            int y = i / 3 - 1;
            new Vec3(x, y, 2 * (x * x + y * y - 1)).store(points, i);
        }
        KnotVector knots = new KnotVector(2, -1, -1, -1, 1, 1, 1);
        return NurbsSurface.polynomial(knots, knots, points);
    }

    private static double bowlArea(double radius) {
        return Math.PI / 6 * (Math.pow(1 + 4 * radius * radius, 1.5) - 1);
    }

    private static double bowlCurvature(double radius) {
        return 4 / Math.pow(1 + 4 * radius * radius, 2);
    }

    private static Plate plate(Face face, double threshold) {
        return Plate.of(face, threshold, Monitor.SILENT);
    }

    private static void assertAreas(Plate plate, double convex, double saddle, double developable) {
        RegionAreas expected = new RegionAreas(convex, saddle, developable);
        assertThat(plate.areas().distance(expected)).as("%s", plate.areas()).isLessThan(1e-7 * expected.total());
    }

    @Property(tries = 25, seed = "1")
    void torusOfAnySizeAndAttitude(
            @ForAll @IntRange(min = 1, max = 30) int minor, @ForAll @IntRange(max = 50) int turn) {
        double major = minor + 3.0;
        Transform attitude =
                Transform.rotation(new Vec3(1, 2, turn), turn).then(Transform.translation(new Vec3(300, -40, 7)));
        Plate plate = plate(torus(major, minor, turn).transformed(attitude), 1e-8);
        double half = 2 * Math.PI * Math.PI * major * minor;
        double excess = 4 * Math.PI * minor * minor;
        assertAreas(plate, half + excess, half - excess, 0);
        assertThat(plate.forming()).isEqualTo("line and triangle heating");
    }

    @Test
    void trimmingAndThresholdBothCutTheBowl() {
        Face ring = new Face(bowl(), Loop.of(circle(0, 0, 0.9)), List.of(Loop.of(circle(0, 0, 0.2))), LABEL);
        assertAreas(plate(ring, bowlCurvature(0.6)), bowlArea(0.6) - bowlArea(0.2), 0, bowlArea(0.9) - bowlArea(0.6));
    }

    @Test
    void aTrimmingCurveMayCrossTheBorderOfARegion() {
        NurbsCurve open =
                NurbsCurve.polyline(new Vec3(-1, -0.3, 0), new Vec3(1, 0.3, 0), new Vec3(1, 1, 0), new Vec3(-1, 1, 0));
        Plate half = plate(new Face(bowl(), Loop.of(open), List.of(), LABEL), bowlCurvature(0.6));
        double whole = plate(Face.untrimmed(bowl(), LABEL), TINY).areas().total();
        assertAreas(half, bowlArea(0.6) / 2, 0, (whole - bowlArea(0.6)) / 2);
    }

    @Test
    void findsAnIslandThatNoSampleWouldHit() {
        Plate plate = plate(Face.untrimmed(bowl(), LABEL), bowlCurvature(0.004));
        assertThat(plate.areas().convex()).isCloseTo(bowlArea(0.004), withinPercentage(0.01));
    }

    @Test
    void aConeIsDevelopableUpToItsApex() {
        Face cone = Face.untrimmed(revolved(NurbsCurve.polyline(Vec3.ZERO, new Vec3(3, 4, 0))), LABEL);
        Plate plate = plate(cone.transformed(Transform.rotation(new Vec3(1, 2, 3), 1)), 1e-8);
        assertAreas(plate, 0, 0, 15 * Math.PI);
        assertThat(plate.forming()).isEqualTo("rolling");
        assertThat(plate.isocurvature(0, 0.1)).isEmpty();
    }

    @Test
    void aFlatPlateWithAHoleNeedsNoForming() {
        NurbsSurface flat = NurbsSurface.parallelogram(Vec3.Z, new Vec3(3, 0, 4), Vec3.Y.times(2));
        Plate plate = plate(new Face(flat, null, List.of(Loop.of(circle(0.4, 0.5, 0.3))), LABEL), TINY);
        assertAreas(plate, 0, 0, 10 * (1 - 0.09 * Math.PI));
        assertThat(plate.forming()).isEqualTo("none");
    }

    @Test
    void namesTheHeatingForEachSign() {
        NurbsSurface twisted = NurbsSurface.polynomial(
                KnotVector.bezier(1), KnotVector.bezier(1), new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 1});
        assertThat(plate(Face.untrimmed(twisted, LABEL), TINY).forming()).isEqualTo("line heating");
        assertThat(plate(Face.untrimmed(bowl(), LABEL), TINY).forming()).isEqualTo("triangle heating");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void tracesBothCrownsOfATorusOnKnotsOrBetween(double turn) {
        List<List<Vec3>> lines = plate(torus(4, 1, turn), 1e-8).isocurvature(0, 0.2);
        assertThat(lines).hasSize(2);
        for (List<Vec3> line : lines) {
            assertThat(line.get(0)).isEqualTo(line.get(line.size() - 1));
            assertThat(line).allMatch(point -> Math.abs(Math.hypot(point.x(), point.y()) - 4) < 1e-9);
        }
    }

    @Test
    void tracesAnyLevelAsFarAsTheTrimming() {
        NurbsCurve upper =
                NurbsCurve.polyline(new Vec3(-1, -0.3, 0), new Vec3(1, 0.3, 0), new Vec3(1, 1, 0), new Vec3(-1, 1, 0));
        List<List<Vec3>> lines =
                plate(new Face(bowl(), Loop.of(upper), List.of(), LABEL), TINY).isocurvature(bowlCurvature(0.6), 0.02);
        assertThat(lines).hasSize(1);
        double[] lengths = CurveInterpolation.chordLengths(lines.get(0));
        assertThat(lengths[lengths.length - 1]).isCloseTo(0.6 * Math.PI, within(1e-4));
    }

    @Test
    void tracesAKnotAtWhichTheCurvatureJumps() {
        double[] points = {3, 0, 0, 4, 1, 0, 2, 3, 0, 3, 4, 0};
        NurbsCurve profile = NurbsCurve.polynomial(new KnotVector(2, 0, 0, 0, 1, 2, 2, 2), points);
        List<List<Vec3>> lines =
                plate(Face.untrimmed(revolved(profile), LABEL), TINY).isocurvature(0, 0.2);
        assertThat(lines).hasSize(1);
        assertThat(lines.get(0)).hasSizeGreaterThan(90).allMatch(point -> Math.abs(point.z() - 2) < 1e-12);
    }

    @Test
    void theTrianglesOfEachRegionCoverItsArea() {
        Plate plate = plate(torus(4, 1, 0.4), 0.05);
        Map<Region, TriangleMesh> meshes = plate.triangles(2e-3, 0.3);
        RegionAreas drawn = RegionAreas.NONE;
        for (Map.Entry<Region, TriangleMesh> entry : meshes.entrySet()) {
            for (int i = 0; i < entry.getValue().triangleCount(); i++) {
                drawn = drawn.plus(RegionAreas.of(
                        entry.getKey(), entry.getValue().vectorArea(i).length()));
            }
        }
        assertThat(meshes).hasSize(3);
        assertThat(drawn.distance(plate.areas())).isLessThan(2e-3 * drawn.total());
    }
}
