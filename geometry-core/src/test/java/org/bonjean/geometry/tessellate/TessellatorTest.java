package org.bonjean.geometry.tessellate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.junit.jupiter.api.Test;

class TessellatorTest {
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final Label NAMELESS = Label.named("");

    private static double area(TriangleMesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(t -> mesh.vectorArea(t).length())
                .sum();
    }

    private static NurbsSurface quarterCylinder() {
        return new NurbsSurface(
                KnotVector.bezier(2),
                KnotVector.bezier(1),
                new double[] {2, 0, 0, 2, 2, 0, 0, 2, 0, 2, 0, 5, 2, 2, 5, 0, 2, 5},
                new double[] {1, ROOT_HALF, 1, 1, ROOT_HALF, 1});
    }

    private static Loop polygon(double... uv) {
        return Loop.of(NurbsCurve.polyline(IntStream.rangeClosed(0, uv.length / 2)
                .mapToObj(i -> new Vec3(uv[2 * i % uv.length], uv[(2 * i + 1) % uv.length], 0))
                .toArray(Vec3[]::new)));
    }

    @Test
    void aRationalSurfaceHasExactPointsAndTangents() {
        SurfaceEvaluator at = new SurfaceEvaluator().at(quarterCylinder(), 0.3, 0.4);
        assertThat(Math.hypot(at.point().x(), at.point().y())).isCloseTo(2, within(1e-14));
        Vec3 difference = quarterCylinder()
                .point(0.3 + 1e-6, 0.4)
                .minus(quarterCylinder().point(0.3 - 1e-6, 0.4))
                .times(5e5);
        assertThat(at.du().distance(difference)).isLessThan(1e-8);
        assertThat(at.dv().distance(Vec3.Z.times(5))).isLessThan(1e-14);
    }

    @Test
    void trianglesKeepToTheChordTolerance() {
        TriangleMesh mesh = Tessellator.tessellate(Face.untrimmed(quarterCylinder(), NAMELESS), 1e-3)
                .mesh();
        assertThat(mesh.triangleCount()).isLessThan(80);
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Vec3 centre = Triangle.of(mesh, t).centroid();
            assertThat(2 - Math.hypot(centre.x(), centre.y())).isBetween(0.0, 1.25e-3);
        }
    }

    @Test
    void holesAreLeftOutWhicheverWayTheyRun() {
        List<Loop> holes =
                List.of(polygon(0.1, 0.1, 0.3, 0.1, 0.3, 0.4, 0.1, 0.4), polygon(0.5, 0.1, 0.5, 0.6, 0.9, 0.1));
        Face plate = new Face(NurbsSurface.parallelogram(Vec3.ZERO, Vec3.X.times(10), Vec3.Y), null, holes, NAMELESS);
        assertThat(area(Tessellator.tessellate(plate, 1e-3).mesh())).isCloseTo(10 - 0.6 - 1, within(1e-12));
    }

    @Test
    void aCurlAtACornerAndAHoleThatPokesOutAreTrimmedAway() {
        Loop curled = polygon(0, 0, 0.81, 0, 0.8, -0.01, 0.8, 1, 0, 1);
        Face plate = new Face(
                NurbsSurface.parallelogram(Vec3.ZERO, Vec3.X, Vec3.Y),
                curled,
                List.of(polygon(0.7, 0.4, 0.9, 0.4, 0.9, 0.6, 0.7, 0.6)),
                NAMELESS);
        assertThat(area(Tessellator.tessellate(plate, 1e-3).mesh())).isCloseTo(0.78, within(1e-12));
    }

    @Test
    void aTrimmedCurvedFaceHasItsAreaAndAClosedBorder() {
        FaceMesh mesh = Tessellator.tessellate(
                new Face(quarterCylinder(), polygon(0, 0, 1, 0, 1, 1), List.of(), NAMELESS), 1e-5);
        assertThat(area(mesh.mesh())).isCloseTo(2.5 * Math.PI, withinPercentage(1e-2));
        EdgeTable edges = new EdgeTable(mesh.mesh().pointCount(), mesh.mesh().triangles());
        for (int edge = 0; edge < edges.count(); edge++) {
            int side = edges.side(edge, 0);
            assertThat(edges.sideCount(edge)).isEqualTo(mesh.borderNext()[edges.from(side)] == edges.to(side) ? 1 : 2);
        }
    }

    @Test
    void noTriangleOfATrimmedFaceStraddlesACrease() {
        NurbsSurface bent =
                NurbsSurface.polynomial(new KnotVector(1, 0, 0, 0.5, 1, 1), KnotVector.bezier(1), new double[] {
                    0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 1
                });
        Face face = new Face(
                bent, polygon(0.45, 0.1, 0.55, 0.1, 0.56, 0.5, 0.55, 0.9, 0.45, 0.9, 0.44, 0.5), List.of(), NAMELESS);
        assertThat(area(Tessellator.tessellate(face, 0.1).mesh())).isCloseTo(2 * 0.8 * 0.11, within(1e-9));
    }

    @Test
    void manyPointsOnASlantingLineDoNotFlipForEver() {
        Vec3[] corners = IntStream.rangeClosed(0, 200)
                .mapToObj(i -> new Vec3(i / 200.0, i / 300.0, 0))
                .toArray(Vec3[]::new);
        List<NurbsCurve> edges = IntStream.range(0, 200)
                .mapToObj(i -> NurbsCurve.polyline(corners[i], corners[i + 1]))
                .collect(Collectors.toList());
        edges.add(NurbsCurve.polyline(corners[200], Vec3.X, corners[0]));
        Face face =
                new Face(NurbsSurface.parallelogram(Vec3.ZERO, Vec3.X, Vec3.Y), new Loop(edges), List.of(), NAMELESS);
        assertThat(area(Tessellator.tessellate(face, 1e-3).mesh())).isCloseTo(1.0 / 3, within(1e-12));
    }
}
