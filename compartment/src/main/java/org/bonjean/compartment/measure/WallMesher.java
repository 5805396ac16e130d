package org.bonjean.compartment.measure;

import java.util.HashMap;
import java.util.Map;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/** Makes closed, outward meshes of flat triangles from walls, given as {@link Walls#sidesOf} gives them. */
final class WallMesher {
    private final CurvedMesh curved;
    private final DoubleList points = new DoubleList();
    private final IntList triangles = new IntList();
    private final Map<Integer, Integer> cornerPoints = new HashMap<>();
    // The first of the points inside each edge, which follow in the edge's direction.
    private final Map<Integer, Integer> edgePoints = new HashMap<>();

    private WallMesher(CurvedMesh curved) {
        this.curved = curved;
    }

    /** One triangle for each element. */
    static TriangleMesh corners(CurvedMesh curved, int[] sides) {
        WallMesher mesher = new WallMesher(curved);
        for (int side : sides) {
            int first = 3 * (side / 2);
            mesher.addTriangle(side, mesher.corner(first), mesher.corner(first + 1), mesher.corner(first + 2));
        }
        return mesher.mesh();
    }

    /** Triangles between the nodes of each element's lattice. */
    static TriangleMesh divided(CurvedMesh curved, int[] sides, int level) {
        WallMesher mesher = new WallMesher(curved);
        Lattice lattice = new Lattice(curved, level);
        for (int side : sides) {
            lattice.fill(side / 2);
            mesher.addLattice(side, lattice);
        }
        return mesher.mesh();
    }

    private TriangleMesh mesh() {
        return new TriangleMesh(points.toArray(), triangles.toArray());
    }

    private void addLattice(int side, Lattice lattice) {
        int steps = lattice.steps();
        int first = 3 * (side / 2);
        int[][] index = new int[steps + 1][steps + 1];
        for (int i = 0; i < steps; i++) {
            index[i][0] = onSide(first, i, lattice);
            index[steps - i][i] = onSide(first + 1, i, lattice);
            index[0][steps - i] = onSide(first + 2, i, lattice);
            for (int j = 1; i > 0 && i + j < steps; j++) {
                index[i][j] = addPoint(lattice.node(i, j));
            }
        }
        for (int j = 0; j < steps; j++) {
            for (int i = 0; i + j < steps; i++) {
                addTriangle(side, index[i][j], index[i + 1][j], index[i][j + 1]);
                if (i + j + 1 < steps) {
                    addTriangle(side, index[i + 1][j], index[i + 1][j + 1], index[i][j + 1]);
                }
            }
        }
    }

    private int onSide(int side, int step, Lattice lattice) {
        if (step == 0) {
            return corner(side);
        }
        int steps = lattice.steps();
        boolean forward = curved.edges.isForward(side);
        int first = edgePoints.computeIfAbsent(curved.edges.edgeOf(side), edge -> {
            for (int i = 1; i < steps; i++) {
                addPoint(lattice.sharedNode(side % 3, forward ? i : steps - i));
            }
            return points.size() / 3 - (steps - 1);
        });
        return first + (forward ? step : steps - step) - 1;
    }

    private int corner(int corner) {
        return cornerPoints.computeIfAbsent(curved.edges.from(corner), point -> addPoint(curved.common(corner)));
    }

    private int addPoint(Vec3 point) {
        points.add(point);
        return points.size() / 3 - 1;
    }

    private void addTriangle(int side, int a, int b, int c) {
        boolean inFront = side % 2 == 0;
        triangles.add(a, inFront ? c : b, inFront ? b : c);
    }
}
