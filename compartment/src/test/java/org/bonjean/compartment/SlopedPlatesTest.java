package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.compartment.Shapes.analyse;
import static org.bonjean.compartment.Shapes.block;
import static org.bonjean.compartment.Shapes.box;
import static org.bonjean.compartment.Shapes.join;
import static org.bonjean.compartment.Shapes.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Barges with untrimmed plates at any slope, whose edges must not be taken for the rim of an open deck. */
class SlopedPlatesTest {
    record Barge(List<Face> faces, double[] volumes) {}

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hopperPlatesThatPassThroughTheSidesMakeNoDeck(boolean isDecked) {
        List<Face> faces = join(
                box(block(0, 100, -8, 8, 0, 9)).subList(0, isDecked ? 6 : 5),
                Plates.strake(-6, 1.5, 6, 1.5, 0, 100),
                Plates.strake(6, 1.5, 8.2, 3.7, 0, 100),
                Plates.strake(-6, 1.5, -8.2, 3.7, 0, 100));
        assertThat(Shapes.sortedVolumes(analyse(faces))).containsExactly(new double[] {2800, 11_600}, within(1e-6));
    }

    @Test
    void topsidePlatesThatPassThroughTheDeckAreNoLeak() {
        Arrangement ship = analyse(join(
                box(block(0, 100, -8, 8, 0, 9)),
                Plates.strake(3.8, 9.1, 8.2, 6.9, 0, 100),
                Plates.strake(-3.8, 9.1, -8.2, 6.9, 0, 100)));
        assertThat(Verdict.on(ship, new double[] {400, 400, 13_600})).isEqualTo(Verdict.RIGHT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void longitudinalBulkheadsThatOvershootAnOpenDeckEndAtItsLid(double beyondEnds) {
        Arrangement ship = analyse(join(
                box(block(0, 100, -8, 8, 0, 9)).subList(0, 5),
                Plates.strake(6, -0.3, 6, 9.3, -beyondEnds, 100 + beyondEnds),
                Plates.strake(-6, -0.3, -6, 9.3, -beyondEnds, 100 + beyondEnds)));
        assertThat(Verdict.on(ship, new double[] {1800, 1800, 10_800})).isEqualTo(Verdict.RIGHT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.2, 0.5})
    void sidesThatOvershootByLessThanTheCamberMakeNoSecondDeck(double overshoot) {
        List<Face> faces = Prisms.without(Prisms.ofSection(100, -8, 0, 8, 0, 8, 9, 0, 9.6, -8, 9), 1, 4);
        faces.add(Plates.strake(8, 0, 8, 9 + overshoot, 0, 100));
        faces.add(Plates.strake(-8, 0, -8, 9 + overshoot, 0, 100));
        assertThat(Verdict.on(analyse(faces), new double[] {14_880})).isEqualTo(Verdict.RIGHT);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "6, true"})
    void aSpaceThatOvershootClosesOutsideAFlaredSideIsAWarning(double y, boolean warns) {
        Box untrimmed = block(-0.3, 100.3, -8.3, 8.3, -0.3, 9.3);
        Arrangement ship = analyse(join(
                Prisms.ofSection(100, -3, 0, 3, 0, 8, 9, -8, 9),
                wall(Axis.X, 30, untrimmed),
                wall(Axis.X, 60, untrimmed),
                wall(Axis.Z, 2, untrimmed),
                wall(Axis.Y, y, untrimmed)));
        assertThat(Shapes.finds(ship, Finding.Kind.OUTSIDE_SHELL)).isEqualTo(warns);
    }

    @Property(seed = "20261220")
    void everyCellOfTheSectionIsACompartment(@ForAll long seed) {
        Barge barge = barge(seed);
        assertThat(Verdict.on(analyse(barge.faces), barge.volumes)).isEqualTo(Verdict.RIGHT);
    }

    /** A convex section, cut by mirrored pairs of plates that overshoot it. The cells are kept well above sliver size. */
    static Barge barge(long seed) {
        Random random = new Random(seed);
        double flare = random.nextBoolean() ? 0 : 1 + 2 * random.nextDouble();
        double[] section = {flare - 8, 0, 8 - flare, 0, 8, 9, -8, 9};
        double overshoot = 0.05 + 0.5 * random.nextDouble();
        List<Face> faces = Prisms.ofSection(100, section);
        boolean isDecked = random.nextBoolean();
        if (!isDecked) {
            faces.remove(2);
        }
        List<Vec3> outline = IntStream.range(0, 4)
                .mapToObj(i -> Plates.at(section[2 * i], section[2 * i + 1]))
                .toList();
        List<List<Vec3>> cells = List.of(outline);
        double beyondEnds = random.nextBoolean() ? overshoot : 0;
        for (int pair = 1 + random.nextInt(2); pair > 0; pair--) {
            int edge = random.nextInt(3);
            Vec3 from = outline.get(edge).lerp(outline.get(edge + 1), 0.15 + 0.7 * random.nextDouble());
            int other = edge + 1 + random.nextInt(3 - edge);
            Vec3 to = outline.get(other).lerp(outline.get((other + 1) % 4), 0.15 + 0.7 * random.nextDouble());
            List<List<Vec3>> finer = cut(cut(cells, from, to), mirrored(from), mirrored(to));
            // High in an open hull, a flatter plate is a deck, and the sides above it are bulwarks.
            boolean isRoof = !isDecked && Math.abs(to.minus(from).unit().y()) < 0.4 && from.y() + to.y() > 9;
            if (!isRoof && finer.stream().allMatch(cell -> area(cell) > 0.5)) {
                cells = finer;
                Vec3 beyond = to.minus(from).unit().times(overshoot);
                for (int side : new int[] {1, -1}) {
                    Vec3 start = from.minus(beyond);
                    Vec3 end = to.plus(beyond);
                    faces.add(Plates.strake(
                            side * start.x(), start.y(), side * end.x(), end.y(), -beyondEnds, 100 + beyondEnds));
                }
            }
        }
        return new Barge(
                faces, cells.stream().mapToDouble(cell -> 100 * area(cell)).toArray());
    }

    private static Vec3 mirrored(Vec3 point) {
        return Plates.at(-point.x(), point.y());
    }

    private static List<List<Vec3>> cut(List<List<Vec3>> cells, Vec3 from, Vec3 to) {
        Vec3 normal = to.minus(from).cross(Vec3.Z);
        return cells.stream()
                .flatMap(cell -> Stream.of(
                        below(cell, Plane.through(from, normal)), below(cell, Plane.through(from, normal.times(-1)))))
                .filter(cell -> cell.size() > 2)
                .toList();
    }

    private static List<Vec3> below(List<Vec3> cell, Plane plane) {
        List<Vec3> part = new ArrayList<>();
        for (int i = 0; i < cell.size(); i++) {
            Vec3 from = cell.get(i);
            Vec3 to = cell.get((i + 1) % cell.size());
            if (plane.height(from) < 0) {
                part.add(from);
            }
            if ((plane.height(from) < 0) != (plane.height(to) < 0)) {
                part.add(from.lerp(to, plane.height(from) / (plane.height(from) - plane.height(to))));
            }
        }
        return part;
    }

    private static double area(List<Vec3> cell) {
        return IntStream.range(0, cell.size())
                        .mapToDouble(i -> cell.get(i)
                                .cross(cell.get((i + 1) % cell.size()))
                                .z())
                        .sum()
                / 2;
    }
}
