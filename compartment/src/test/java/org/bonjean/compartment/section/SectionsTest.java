package org.bonjean.compartment.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.cylinder;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.sphere;
import static org.bonjean.compartment.Shapes.wall;
import static org.bonjean.geometry.Monitor.SILENT;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.Shapes;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Parabola;
import org.junit.jupiter.api.Test;

class SectionsTest {
    private static final Box BARGE = block(0, 10, -2, 2, 0, 3);

    @Test
    void splitsEdgesThatCross() {
        List<SectionEdge> split = EdgeSplitter.split(List.of(edge(0, 0, 2, 2), edge(0, 2, 2, 0)), 1e-9);
        assertThat(split).hasSize(4).allMatch(piece -> Math.abs(piece.curve().length() - Math.sqrt(2)) < 1e-12);
    }

    @Test
    void dropsDoubledAndDanglingEdgesAndTurnsTheLoopCounterClockwise() {
        List<SectionEdge> square =
                List.of(edge(0, 0, 0, 3), edge(0, 2, 2, 2), edge(2, 0, 2, 2), edge(0, 0, 2, 0), edge(2, 0, 0, 0));
        LoopFinder loops = new LoopFinder(EdgeSplitter.split(square, 1e-9));
        assertThat(loops.doubled()).hasSize(1);
        assertThat(loops.dangling())
                .extracting(edge -> edge.curve().length())
                .singleElement()
                .satisfies(length -> assertThat(length).isCloseTo(1, within(1e-12)));
        assertThat(loops.regions(0, 1e-9).get(0).area()).isCloseTo(4, within(1e-12));
    }

    @Test
    void aTankInsideAnotherIsAHoleAndARegionOfItsOwn() {
        Arrangement nested = analyse(join(box(BARGE, 0.3), cylinder(new Vec3(6, 0, 1.5), new Vec3(9, 0, 1.5), 1)));
        Section section = Sections.of(nested, SILENT).at(7);
        assertThat(section.regions()).extracting(Region::compartment).containsExactly(1, 2);
        assertThat(section.regions().get(0).holes()).hasSize(1);
        assertThat(section.area(1)).isCloseTo(12 - Math.PI, withinPercentage(1e-3));
        assertThat(section.area(2)).isCloseTo(Math.PI, withinPercentage(1e-3));
        assertThat(section.dangling().stream()
                        .mapToDouble(edge -> edge.curve().length())
                        .sum())
                .isCloseTo(8 * 0.3, within(1e-4));
    }

    @Test
    void aLoopThatTheSeaRunsThroughIsNoCompartment() {
        Face ring = Shapes.revolved(Shapes.circle(new Vec3(0, 3, 0), 1, 1), Vec3.ZERO, Vec3.X);
        Section section = Sections.of(analyse(List.of(ring)), SILENT).at(0);
        assertThat(section.regions()).extracting(Region::compartment).containsExactly(Plating.OUTSIDE, 1);
        assertThat(section.area(1)).isCloseTo(12 * Math.PI, withinPercentage(1e-3));
    }

    @Test
    void aCoarseSpacingLosesNoCofferdam() {
        Arrangement divided = analyse(box(BARGE), Partition.at(Axis.X, 6.2), Partition.at(Axis.X, 6.25));
        List<AreaCurve> curves = Sections.of(divided, SILENT).atSpacing(5, SILENT);
        assertThat(curves.stream()
                        .mapToDouble(curve -> curve.properties().volume())
                        .toArray())
                .containsExactly(new double[] {74.4, 0.6, 45}, within(1e-9));
    }

    @Test
    void aStepIsTakenOnBothSides() {
        Box corner = block(3.3, 10, -2, 2, 1, 3);
        Arrangement stepped = analyse(join(box(BARGE), wall(Axis.X, 3.3, corner), wall(Axis.Z, 1, corner)));
        AreaCurve curve = Sections.of(stepped, SILENT).atSpacing(4, SILENT).get(0);
        assertThat(curve.stations().stream().mapToDouble(AreaCurve.Station::x).toArray())
                .containsExactly(new double[] {0, 3.3, 3.3, 4, 8, 10}, within(1e-9));
        assertThat(curve.stations().stream()
                        .mapToDouble(AreaCurve.Station::area)
                        .toArray())
                .containsExactly(new double[] {12, 12, 4, 4, 4, 4}, within(1e-9));
    }

    @Test
    void theTrapezoidalRuleOnASphereHasItsKnownError() {
        Arrangement ball = analyse(List.of(sphere(new Vec3(4000, 3, -7), 40, new Vec3(1, 2, 3).unit())));
        double volume = 4 * Math.PI / 3 * Math.pow(40, 3);
        Sections sections = Sections.of(ball, SILENT);
        AreaCurve coarse = sections.atSpacing(20, SILENT).get(0);
        assertThat(coarse.properties().volume()).isCloseTo(volume * 15 / 16, withinPercentage(1e-3));
        assertThat(coarse.volumeError()).isBetween(volume - coarse.properties().volume(), 1.001 * volume / 16);
        AreaCurve fine = sections.adaptive(1e-5, SILENT).get(0);
        assertThat(fine.volumeError()).isBetween(Math.abs(fine.properties().volume() - volume), 1e-5 * volume);
        assertThat(fine.properties().iyy()).isCloseTo(0.4 * volume * 1600, withinPercentage(1e-3));
    }

    @Test
    void gradesTheStationsWhereACylinderTouchesThem() {
        Arrangement drum = analyse(List.of(cylinder(new Vec3(1, 0, 0), new Vec3(1, 0, 3), 2)));
        AreaCurve curve = Sections.of(drum, SILENT).adaptive(1e-5, SILENT).get(0);
        assertThat(curve.volumeError()).isBetween(Math.abs(curve.properties().volume() - 12 * Math.PI), 4e-4);
        assertThat(curve.stations().get(1).x() + 1).isLessThan(0.002);
    }

    @Test
    void findsASmallTankBetweenStationsAtAnyAttitude() {
        List<Face> faces = new ArrayList<>(box(BARGE));
        faces.addAll(box(block(3.1, 3.3, 0, 0.2, 1, 1.2)));
        Transform turn = Transform.rotation(new Vec3(1, 2, 3).unit(), 0.7);
        Arrangement turned =
                analyse(faces.stream().map(face -> face.transformed(turn)).toList());
        Sections sections = Sections.of(turned, SILENT);
        assertThat(sections.adaptive(1e-5, SILENT).stream()
                        .mapToDouble(curve -> curve.properties().volume())
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0.008, 119.992}, within(1e-7));
        assertThat(sections.crossCheck(1e-5, SILENT)).isEmpty();
    }

    @Test
    void reportsAResultThatDiffersByMoreThanItsError() {
        Compartment barge = analyse(box(BARGE)).compartments().get(0);
        MassProperties more = barge.properties().times(1.001);
        assertThat(Sections.disagreement(barge, new AreaCurve(1, List.of(), more, 0.13)))
                .isEmpty();
        assertThat(Sections.disagreement(barge, new AreaCurve(1, List.of(), more, 0.11)))
                .map(Finding::kind)
                .contains(Finding.Kind.DISAGREEMENT);
    }

    @Test
    void refusesAbsurdlyManyStations() {
        Sections sections = Sections.of(analyse(box(BARGE)), SILENT);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sections.atSpacing(1e-9, SILENT))
                .withMessageContaining("give at least 5.1e-6 m");
    }

    private static SectionEdge edge(double y0, double z0, double y1, double z1) {
        Vec3 from = new Vec3(0, y0, z0);
        Vec3 to = new Vec3(0, y1, z1);
        Source source = new Source(Source.Origin.MODEL, 0, Label.named("plate"));
        return new SectionEdge(new Parabola(from, from.lerp(to, 0.5), to), 1, 0, Plating.Kind.PLATE, source);
    }
}
