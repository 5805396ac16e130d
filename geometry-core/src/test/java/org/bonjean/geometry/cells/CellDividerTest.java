package org.bonjean.geometry.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;
import org.junit.jupiter.api.Test;

class CellDividerTest {
    private static final int[] TETRAHEDRON = {0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3};

    /** Corner tetrahedra, each given as its corner and the length of its legs. */
    private static CellDivision divide(double[]... bodies) {
        DoubleList points = new DoubleList();
        IntList triangles = new IntList();
        for (double[] body : bodies) {
            Arrays.stream(TETRAHEDRON).forEach(corner -> triangles.add(corner + points.size() / 3));
            Stream.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z)
                    .forEach(leg -> points.add(Vec3.at(body, 0).plus(leg, body[3])));
        }
        TriangleMesh mesh = new TriangleMesh(points.toArray(), triangles.toArray());
        return new CellDivider(mesh, BoxTree.of(mesh)).divide(mesh, Monitor.SILENT);
    }

    /** Six times the volume of each cell that has any, in ascending order; the outside's is minus the total. */
    private static double[] volumes(CellDivision division) {
        double[] volumes = new double[division.cellCount()];
        for (int t = 0; t < division.parents().length; t++) {
            double cone = 2 * division.mesh().corner(t, 0).dot(division.mesh().vectorArea(t));
            volumes[division.front(t)] -= cone;
            volumes[division.back(t)] += cone;
        }
        assertThat(volumes[CellDivision.OUTSIDE]).isNegative();
        return Arrays.stream(volumes)
                .filter(volume -> Math.abs(volume) > 1e-3)
                .sorted()
                .toArray();
    }

    @Test
    void crossingBodiesMakeThreeCells() {
        assertThat(volumes(divide(new double[] {0, 0, 0, 4}, new double[] {1, 1, 1, 3})))
                .containsExactly(new double[] {-90, 1, 26, 63}, within(1e-3));
    }

    @Test
    void aFloatingBodyIsFoundInsideTheOneAroundIt() {
        assertThat(volumes(divide(new double[] {1, 1, 1, 1}, new double[] {0, 0, 0, 5})))
                .containsExactly(new double[] {-125, 1, 124}, within(1e-3));
    }

    @Test
    void aDozenCoincidingBodiesAreOrderedWithoutFail() {
        double[][] copies = Collections.nCopies(12, new double[] {0, 0, 0, 2}).toArray(double[][]::new);
        assertThat(volumes(divide(copies))).containsExactly(new double[] {-8, 8}, within(1e-3));
    }
}
