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

import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Facets;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.solid.MassProperties;
import org.junit.jupiter.api.Test;

class ClosedFormsTest {
    private static final Box BARGE = block(0, 100, -8, 8, 0, 7);

    @Test
    void aBoxHasAllItsMoments() {
        Compartment box = analyse(box(block(1, 5, -1, 2, 3, 5))).compartments().get(0);
        MassProperties properties = box.properties();
        assertThat(properties.volume()).isCloseTo(24, within(1e-12));
        assertThat(properties.centroid().distance(new Vec3(3, 0.5, 4))).isLessThan(1e-12);
        assertThat(new double[] {
                    properties.ixx(),
                    properties.iyy(),
                    properties.izz(),
                    properties.ixy(),
                    properties.ixz(),
                    properties.iyz()
                })
                .containsExactly(new double[] {26, 40, 50, 0, 0, 0}, within(1e-11));
        assertThat(box.bounds().min().distance(new Vec3(1, -1, 3))).isLessThan(1e-12);
    }

    @Test
    void aSphereMeetsATightAccuracyAndStatesItsError() {
        Compartment sphere = analyse(
                        List.of(Shapes.sphere(new Vec3(10, 1, 2), 3, new Vec3(2, 3, 6).unit())),
                        HealOptions.DEFAULT,
                        1e-9)
                .compartments()
                .get(0);
        double volume = 36 * Math.PI;
        assertThat(sphere.properties().volume()).isCloseTo(volume, within(sphere.volumeError()));
        assertThat(sphere.volumeError()).isLessThan(1e-9 * volume);
        assertThat(sphere.properties().iyy()).isCloseTo(0.4 * volume * 9, withinPercentage(1e-7));
        assertThat(sphere.bounds().max().x()).isCloseTo(13, within(1e-6));
    }

    @Test
    void anAccuracyBeyondReachIsReported() {
        Arrangement arrangement = analyse(box(BARGE), HealOptions.DEFAULT, 1e-15);
        assertThat(arrangement.findings())
                .singleElement()
                .extracting(Finding::kind)
                .isEqualTo(Finding.Kind.ACCURACY);
    }

    @Test
    void theHoleOfATorusIsSea() {
        Face torus = Shapes.revolved(Shapes.circle(new Vec3(0, 4, 0), 1.2, 1.2), Vec3.ZERO, Vec3.X);
        assertThat(volumes(analyse(List.of(torus))))
                .containsExactly(new double[] {2 * Math.PI * Math.PI * 4 * 1.44}, within(1e-4));
    }

    @Test
    void bodiesThatTouchNothingAreTakenFromTheSpaceAroundThem() {
        Vec3 centre = new Vec3(20, 0, 3.5);
        Arrangement arrangement = analyse(
                join(box(BARGE), Shapes.sphere(centre, 3, Vec3.X), Shapes.sphere(centre.plus(Vec3.X), 1, Vec3.Z)));
        double ball = 4 * Math.PI / 3;
        assertThat(volumes(arrangement))
                .containsExactly(new double[] {26 * ball, ball, 11200 - 27 * ball}, within(1e-4));
        assertThat(arrangement.at(centre.plus(Vec3.X)).orElseThrow().id()).isEqualTo(2);
        assertThat(arrangement.envelope().properties().volume()).isCloseTo(11200, within(1e-8));
    }

    @Test
    void aCofferdamOfFiftyMillimetresIsKept() {
        List<Face> faces = join(box(BARGE), wall(Axis.X, 41.3, BARGE), wall(Axis.X, 41.35, BARGE));
        assertThat(volumes(analyse(faces))).containsExactly(new double[] {4625.6, 5.6, 6568.8}, within(1e-8));
    }

    @Test
    void equalPipesThatTouchAtTwoPointsMakeFiveSpaces() {
        List<Face> pipes = List.of(
                Shapes.cylinder(Vec3.X.times(-5), Vec3.X.times(5), 1.5),
                Shapes.cylinder(Vec3.Y.times(-5), Vec3.Y.times(5), 1.5));
        double arm = (22.5 * Math.PI - 18) / 2;
        assertThat(volumes(analyse(pipes))).containsExactly(new double[] {arm, arm, 18, arm, arm}, within(1e-4));
    }

    @Test
    void aSphereThatFillsAPipeDividesIt() {
        List<Face> faces = List.of(
                Shapes.cylinder(Vec3.ZERO, Vec3.X.times(10), 2),
                Shapes.sphere(Vec3.X.times(4), 2, new Vec3(1, 2, 2).unit()));
        List<Compartment> found = analyse(faces).compartments();
        double[] expected = {16 * Math.PI - 16 * Math.PI / 3, 32 * Math.PI / 3, 24 * Math.PI - 16 * Math.PI / 3};
        assertThat(found).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(found.get(i).properties().volume())
                    .isCloseTo(expected[i], within(found.get(i).volumeError()));
            assertThat(found.get(i).volumeError()).isLessThan(1e-3 * expected[i]);
        }
    }

    @Test
    void aPipeThatLiesOnTheBottomAgainstASideCutsOffTheCorner() {
        Box room = block(0, 10, 0, 6, 0, 5);
        List<Compartment> found = analyse(join(box(room), Shapes.tube(new Vec3(0, 2, 2), new Vec3(10, 2, 2), 2)))
                .compartments();
        assertThat(found).hasSize(3);
        assertThat(found.get(0).properties().volume())
                .isCloseTo(10 * (4 - Math.PI), within(found.get(0).volumeError()));
        assertThat(found.get(0).volumeError()).isLessThan(2e-2);
    }

    @Test
    void aDrainHoleJoinsSpacesAndRaisesNoAlarm() {
        Face plate = wall(Axis.X, 30, BARGE);
        Face drained = new Face(
                plate.surface(),
                null,
                List.of(Loop.of(Shapes.circle(new Vec3(0.3, 0.1, 0), 0.03 / 16, 0.03 / 7))),
                plate.label());
        Arrangement arrangement = analyse(join(box(BARGE), drained, wall(Axis.Y, 1, block(0, 100, 0, 0, 0, 0.3))));
        assertThat(volumes(arrangement)).containsExactly(new double[] {11200}, within(1e-8));
        assertThat(arrangement.findings()).isEmpty();
    }

    @Test
    void aSmallTankDrawnOnTheBottomOfALargeShipStaysExact() {
        List<Face> faces = box(block(0, 300, -20, 20, 0, 25));
        faces.addAll(box(block(50, 51, 19, 20, 0, 1)));
        faces.addAll(box(block(51, 52, 19.5, 20, 0, 0.8)));
        List<Compartment> found = analyse(faces).compartments();
        assertThat(found).hasSize(3);
        assertThat(found.get(1).properties().volume())
                .isCloseTo(0.4, within(found.get(1).volumeError()));
        assertThat(found.get(1).volumeError()).isLessThan(0.4e-5);
    }

    @Test
    void aFacetedModelIsMeasuredAsItsFacets() {
        TriangleMesh tetrahedron = new TriangleMesh(
                new double[] {0, 0, 0, 3, 0, 0, 0, 2, 0, 0, 0, 1}, new int[] {0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3});
        assertThat(volumes(analyse(List.of(new Facets(tetrahedron, Label.named(""))), Partition.at(Axis.X, 1.5))))
                .containsExactly(new double[] {0.875, 0.125}, within(1e-12));
    }

    @Test
    void aMeshIsClosedAndAsFineAsAsked() {
        TriangleMesh mesh = analyse(List.of(Shapes.sphere(Vec3.ZERO, 1, Vec3.Z)), Partition.at(Axis.X, 0))
                .compartments()
                .get(0)
                .mesh(1e-4);
        EdgeTable edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        assertThat(IntStream.range(0, edges.count()))
                .allMatch(edge -> edges.sideCount(edge) == 2
                        && edges.isForward(edges.side(edge, 0)) != edges.isForward(edges.side(edge, 1)));
        assertThat(IntStream.range(0, mesh.triangleCount())
                        .mapToDouble(t -> mesh.corner(t, 0).dot(mesh.vectorArea(t)) / 3)
                        .sum())
                .isCloseTo(2 * Math.PI / 3, withinPercentage(1e-2));
    }
}
