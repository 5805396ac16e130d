package org.bonjean.hullform.meshcurves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.nurbs.CurveInterpolation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshCurvesTest {
    private static final double TURN = 2 * Math.PI;

    private static Transform placement(int seed) {
        Random random = new Random(seed);
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return Transform.rotation(axis, random.nextDouble() * TURN)
                .then(Transform.translation(axis.times(seed % 3 * 10)));
    }

    private static void assertLengths(List<MeshCurve> curves, double share, double... expected) {
        double[] lengths =
                curves.stream().mapToDouble(MeshCurve::length).sorted().toArray();
        Arrays.sort(expected);
        assertThat(lengths).hasSameSizeAs(expected);
        for (int i = 0; i < lengths.length; i++) {
            assertThat(lengths[i]).isCloseTo(expected[i], within(share * expected[i]));
        }
    }

    @Property(tries = 300, seed = "1")
    void lidAndWallOfAnyDivisionsShareOneCurve(
            @ForAll @IntRange(min = 12, max = 96) int wall,
            @ForAll @IntRange(min = 12, max = 96) int lid,
            @ForAll @IntRange(max = 100) int seed) {
        double phase = seed % 2 * 0.37 * seed;
        List<MeshCurve> curves = new Meshes()
                .wall(Meshes.arc(2, 0, TURN, wall), Vec3.Z)
                .fan(Vec3.ZERO, Meshes.arc(2, phase, phase + TURN, lid))
                .curves(placement(seed));
        assertLengths(curves, 1.2e-4, 2 * TURN, 2 * TURN);
        assertThat(curves).allMatch(MeshCurve::closed);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 13, 1", "0.23, 0.73, 11, 1", "0.55, 1.4, 19, 1.4"})
    void mergesChainsWithCommonEndsOrInsideOrOverlapping(double from, double to, int divisions, double angle) {
        List<Vec3> wall = Meshes.arc(3, 0, 1, 6);
        List<Vec3> lid = Meshes.arc(3, from, to, divisions);
        List<MeshCurve> rims = new Meshes()
                .wall(wall, Vec3.Z).fan(Vec3.ZERO, lid).curves().stream()
                        .filter(curve -> curve.nodes().stream().allMatch(node -> Math.abs(node.length() - 3) < 1e-9))
                        .toList();
        assertLengths(rims, 1e-6, 3 * angle);
        assertThat(rims.get(0).nodes()).containsAll(wall).containsAll(lid);
    }

    @Property(tries = 300, seed = "2")
    void linesPartFromTheArcsThatTheyTouch(
            @ForAll @IntRange(min = 7, max = 60) int arcDivisions,
            @ForAll @IntRange(min = 1, max = 40) int lineDivisions,
            @ForAll @IntRange(min = 1, max = 20) int halfLength,
            @ForAll @IntRange(max = 100) int seed) {
        double half = 0.2 * halfLength;
        List<Vec3> side = new ArrayList<>(Meshes.along(lineDivisions, t -> new Vec3(half * (2 * t - 1), -1, 0)));
        Meshes.arc(1, -TURN / 4, TURN / 4, arcDivisions).forEach(point -> side.add(point.plus(Vec3.X, half)));
        List<MeshCurve> curves = new Meshes()
                .fan(Vec3.ZERO, side)
                .fan(Vec3.ZERO, side.stream().map(point -> point.times(-1)).toList())
                .curves(placement(seed));
        assertLengths(curves, 1e-4, 2 * half, 2 * half, Math.PI, Math.PI);
    }

    @Property(tries = 200, seed = "3")
    void aWaveStaysOneCurveThroughItsInflections(
            @ForAll @IntRange(min = 10, max = 600) int divisions, @ForAll @IntRange(max = 100) int seed) {
        List<Vec3> wave = Meshes.along(divisions, t -> new Vec3(8 * t, 0.4 * Math.sin(7 * t + seed), 0));
        assertThat(new Meshes().wall(wave, Vec3.Z).curves(placement(seed))).hasSize(4);
    }

    @Test
    void keepsBothSidesOfAThinPlateApart() {
        Meshes sides = new Meshes().wall(Meshes.arc(5, 0, 0.5, 5), Vec3.Z).wall(Meshes.arc(5.004, 0, 0.5, 7), Vec3.Z);
        assertLengths(sides.curves(), 1e-6, 1, 1, 1, 1, 2.5, 2.5, 2.502, 2.502);
    }

    @Test
    void splitsAtASlightKnuckleBetweenLines() {
        List<Vec3> foot = Meshes.along(6, t -> new Vec3(8 * t, Math.abs(t - 0.5), 0));
        double leg = Math.hypot(4, 0.5);
        assertLengths(new Meshes().wall(foot, Vec3.Z).curves(), 1e-12, 1, 1, leg, leg, leg, leg);
    }

    @Test
    void takesTheEdgeOfThreeTrianglesThoughTwoAreFlat() {
        List<Vec3> root = List.of(Vec3.ZERO, Vec3.X.times(3));
        List<MeshCurve> curves = new Meshes()
                .wall(root, Vec3.Y)
                .wall(root, Vec3.Y.times(-1))
                .wall(root, Vec3.Z)
                .curves();
        assertLengths(curves, 1e-12, 3, 3, 3, 3, 2, 2, 1, 1);
    }

    @Test
    void aNeedleMakesNoEdge() {
        Vec3 corner = new Vec3(1, 1, 0);
        Vec3 middle = new Vec3(0.5, 0.5, 1e-8);
        Meshes square = new Meshes()
                .triangle(Vec3.ZERO, Vec3.X, corner)
                .fan(middle, List.of(corner, Vec3.Y, Vec3.ZERO, corner));
        assertLengths(square.curves(), 1e-12, 1, 1, 1, 1);
    }

    /** The plate's edge is a cubic with the paper's chord error of 6.4 mm at five divisions. */
    @ParameterizedTest
    @CsvSource({"5, 0.3983, 0.0788", "10, 0.0335, 0.0023", "20, 0.0034, 0.0022"})
    void beatsTheTableOfThePaper(int divisions, double pointErrorMm, double lengthErrorMm) {
        DoubleUnaryOperator height = x -> 0.05 * x * x + 0.012 * x * x * x;
        DoubleFunction<Vec3> edge = t -> new Vec3(2.33 * t, height.applyAsDouble(2.33 * t), 0);
        List<Vec3> nodes = Meshes.along(divisions, edge);
        MeshCurve curve = new Meshes()
                .wall(nodes, Vec3.Z).curves().stream()
                        .filter(found -> found.nodes().contains(nodes.get(1)))
                        .findFirst()
                        .orElseThrow();
        double worst = 0;
        double worstEdge = 0;
        for (int i = 1; i < 400; i++) {
            Vec3 truth = edge.apply(i / 400.0);
            List<ControlPoint> points = ControlPoints.onPlane(List.of(curve), new Plane(Vec3.X, truth.x()), 1e-9);
            assertThat(points).hasSize(1);
            worst = Math.max(worst, points.get(0).point().distance(truth));
            Segment chord = new Segment(nodes.get(i * divisions / 400), nodes.get(i * divisions / 400 + 1));
            worstEdge = Math.max(worstEdge, chord.nearest(truth).distance(truth));
        }
        double length = CurveInterpolation.chordLengths(Meshes.along(50_000, edge))[50_000];
        assertThat(1000 * worstEdge * divisions * divisions / 25).isBetween(6.3, 7.0);
        assertThat(1000 * worst).isLessThan(pointErrorMm / 2);
        assertThat(1000 * Math.abs(curve.length() - length)).isLessThan(lengthErrorMm / 2);
    }

    @Test
    void findsWhereAStiffenerMeetsTheTrueEdgeOfAPlate() {
        Vec3 heel = new Vec3(5 * Math.cos(0.23), 5 * Math.sin(0.23), 0);
        List<MeshCurve> curves = new Meshes()
                .wall(Meshes.arc(5, 0, 0.5, 5), Vec3.Z)
                .wall(List.of(heel.times(0.9), heel.times(1.1)), Vec3.Z.times(-1))
                .curves();
        List<ControlPoint> points = ControlPoints.between(curves, 1e-4);
        assertThat(points).hasSize(9).allMatch(point -> point.curves().size() == 2);
        assertThat(points).anyMatch(point -> point.point().distance(heel) < 2e-6);
    }

    @Test
    void aTangencyIsOnePoint() {
        List<MeshCurve> curves = new Meshes()
                .fan(Vec3.ZERO, Meshes.arc(1, 0, TURN, 400))
                .triangle(new Vec3(1, -1, 0), new Vec3(1, 1.3, 0), Vec3.X.times(3))
                .curves();
        assertThat(ControlPoints.between(curves, 1e-3)).hasSize(4);
    }

    @Test
    void aPlaneThroughNodesIsCrossedOnceAtEach() {
        List<MeshCurve> ring =
                new Meshes().fan(Vec3.ZERO, Meshes.arc(1, 0, TURN, 24)).curves();
        assertThat(ControlPoints.onPlane(ring, new Plane(Vec3.Y, 0), 1e-6)).hasSize(2);
        assertThat(ControlPoints.onPlane(ring, new Plane(Vec3.Y, 1), 1e-6)).hasSize(1);
        assertThat(ControlPoints.onPlane(ring, new Plane(Vec3.Z, 0), 1e-6)).isEmpty();
    }

    @Test
    void spacesPointsEvenlyOverUnevenNodes() {
        List<Vec3> rim = Meshes.along(
                40,
                t -> new Vec3(
                        Math.cos(TURN * t + 0.5 * Math.sin(TURN * t)),
                        Math.sin(TURN * t + 0.5 * Math.sin(TURN * t)),
                        0));
        List<Vec3> points = new Meshes().fan(Vec3.ZERO, rim).curves().get(0).points(6);
        for (int i = 0; i < 6; i++) {
            assertThat(points.get(i).distance(points.get((i + 1) % 6))).isCloseTo(1, within(2e-5));
        }
    }
}
