package org.bonjean.geometry.cells;

import java.util.List;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Parallel;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;

/**
 * Triangles split wherever they cross, each knowing the cell on either side. Cell 0 is the outside.
 *
 * @param mesh the split triangles, which share their edges and keep their parents' normals; the original points keep
 *     their numbers
 * @param parents the triangle of the original mesh that each is part of
 * @param weights for each corner of each triangle, the weights of its parent's three corners
 * @param cells for triangle t, the cell that its normal points into at 2t and the cell behind it at 2t + 1
 */
public record CellDivision(TriangleMesh mesh, int[] parents, double[] weights, int[] cells, int cellCount) {
    public static final int OUTSIDE = 0;

    private static final String STAGE = "Splitting faces";
    private static final int SEEDS = 12;

    /** Divides space by a mesh in which no triangle repeats a point, and no two have the same three. */
    public static CellDivision of(TriangleMesh mesh, Monitor monitor) {
        for (int seed = 1; ; seed++) {
            try {
                return of(new ShakenMesh(mesh, seed), monitor);
            } catch (RoundingFailure failure) {
                if (seed == SEEDS) {
                    throw new ArithmeticException(failure.getMessage());
                }
            }
        }
    }

    private static CellDivision of(ShakenMesh shaken, Monitor monitor) {
        Crossings crossings = new Crossings(shaken, STAGE, monitor);
        List<SplitTriangle> splits = Parallel.map(
                shaken.mesh.triangleCount(),
                STAGE,
                monitor,
                triangle -> TriangleSplitter.split(shaken, crossings, triangle));
        CellFinder finder = new CellFinder(shaken, crossings, splits);
        int[] cellOfSide = finder.find(monitor);
        int count = 0;
        for (SplitTriangle split : splits) {
            count += split.pieceOf().length;
        }
        int[] corners = new int[3 * count];
        int[] parents = new int[count];
        double[] weights = new double[9 * count];
        int[] cells = new int[2 * count];
        int next = 0;
        for (int parent = 0; parent < splits.size(); parent++) {
            SplitTriangle split = splits.get(parent);
            for (int i = 0; i < split.pieceOf().length; i++, next++) {
                for (int k = 0; k < 3; k++) {
                    int local = split.corners()[3 * i + k];
                    corners[3 * next + k] = split.nodes()[local];
                    System.arraycopy(split.weights(), 3 * local, weights, 9 * next + 3 * k, 3);
                }
                parents[next] = parent;
                System.arraycopy(cellOfSide, finder.front(parent, split.pieceOf()[i]), cells, 2 * next, 2);
            }
        }
        int cellCount = 1;
        for (int cell : cellOfSide) {
            cellCount = Math.max(cellCount, cell + 1);
        }
        return new CellDivision(
                new TriangleMesh(crossings.nodes.places(), corners), parents, weights, cells, cellCount);
    }

    public int front(int triangle) {
        return cells[2 * triangle];
    }

    public int back(int triangle) {
        return cells[2 * triangle + 1];
    }

    public Vec3 weights(int triangle, int corner) {
        return Vec3.at(weights, 3 * triangle + corner);
    }
}
