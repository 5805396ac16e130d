package org.bonjean.compartment.measure;

import org.bonjean.compartment.tile.Foot;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.solid.CurvedTriangles;

/**
 * The nodes of one element at a time, on its true surface. Node (i, j) lies i steps from the first corner
 * towards the second and j towards the third. One lattice serves one thread.
 */
public final class Lattice {
    private final CurvedMesh curved;
    private final IntersectionSolver solver;
    private final int steps;
    private final Vec3[][] nodes;
    // For each side, from its start: the element's own points, and those that it shares with its neighbours.
    private final Vec3[][] own;
    private final Vec3[][] shared;
    private final Vec3[] middleParameters = new Vec3[3];
    private int filled;

    /** At level 0 an element is one curved triangle; each further level quarters it. */
    public Lattice(CurvedMesh curved, int level) {
        this.curved = curved;
        solver = new IntersectionSolver(curved.tolerances);
        steps = 2 << level;
        nodes = new Vec3[steps + 1][steps + 1];
        own = new Vec3[3][steps + 1];
        shared = new Vec3[3][steps + 1];
    }

    public int steps() {
        return steps;
    }

    /** Adds an element, and the strips that join it to its neighbours where its surface does not quite meet theirs. */
    public void addShape(int element, Vec3 facing, CurvedTriangles shape) {
        filled = curved.isStraight(element) ? 2 : steps;
        fill(element, filled);
        shape.face(facing);
        add(shape, 1);
    }

    /** Adds the last shape as it is one level up. */
    void addCoarser(CurvedTriangles shape) {
        add(shape, filled == 2 ? 1 : 2);
    }

    private void add(CurvedTriangles shape, int half) {
        int whole = 2 * half;
        for (int j = 0; j < filled; j += whole) {
            for (int i = 0; i + j < filled; i += whole) {
                Vec3 across = nodes[i + half][j + half];
                shape.add(
                        nodes[i][j],
                        nodes[i + whole][j],
                        nodes[i][j + whole],
                        nodes[i + half][j],
                        across,
                        nodes[i][j + half]);
                if (i + j + whole < filled) {
                    shape.add(
                            nodes[i + whole][j],
                            nodes[i + whole][j + whole],
                            nodes[i][j + whole],
                            nodes[i + whole][j + half],
                            nodes[i + half][j + whole],
                            across);
                }
            }
        }
        shape.face(Vec3.ZERO);
        for (int side = 0; side < 3; side++) {
            for (int i = 0; i < filled; i += whole) {
                addStrip(own[side], shared[side], i, half, shape);
            }
        }
    }

    /** Finds an element's nodes, for {@link #node} and {@link #sharedNode}. */
    public void fill(int element) {
        fill(element, steps);
    }

    Vec3 node(int i, int j) {
        return nodes[i][j];
    }

    public Vec3 sharedNode(int side, int step) {
        return shared[side][step];
    }

    /** The volume that is uncertain along an element's sides. */
    double uncertainty(int element) {
        double uncertainty = 0;
        for (int side = 3 * element; side < 3 * element + 3; side++) {
            IntersectionEdge joint = curved.joint(side);
            uncertainty += joint == null ? 0 : joint.uncertainty(curved.placeInJoint(side), curved.tolerances, solver);
        }
        return uncertainty;
    }

    private void fill(int element, int used) {
        Tile tile = curved.tile(element);
        for (int k = 0; k < 3; k++) {
            fillSide(3 * element + k, tile.patch(), used);
        }
        for (int i = 0; i <= used; i++) {
            nodes[i][0] = own[0][i];
            nodes[used - i][i] = own[1][i];
            nodes[0][used - i] = own[2][i];
        }
        for (int j = 1; j < used; j++) {
            for (int i = 1; i + j < used; i++) {
                nodes[i][j] = inner(element, tile, (double) i / used, (double) j / used, used);
            }
        }
    }

    private void fillSide(int side, Patch patch, int used) {
        int k = side % 3;
        int next = EdgeTable.next(side);
        IntersectionEdge joint = curved.joint(side);
        if (joint == null) {
            Vec3 from = curved.parameters(side);
            Vec3 to = curved.parameters(next);
            own[k][0] = curved.point(side);
            own[k][used] = curved.point(next);
            for (int i = 1; i < used; i++) {
                double t = (double) i / used;
                own[k][i] = patch.isCurved()
                        ? patch.point(from.lerp(to, t), solver.evaluator)
                        : own[k][0].lerp(own[k][used], t);
            }
            System.arraycopy(own[k], 0, shared[k], 0, used + 1);
            middleParameters[k] = from.lerp(to, 0.5);
            return;
        }
        IntersectionEdge.Node[] along = joint.nodes(used, solver);
        int place = curved.placeInJoint(side);
        boolean forward = curved.edges.isForward(side);
        for (int i = 0; i <= used; i++) {
            IntersectionEdge.Node node = along[forward ? i : used - i];
            own[k][i] = node.points()[place];
            shared[k][i] = node.common();
        }
        middleParameters[k] = along[used / 2].parameters()[place];
    }

    private Vec3 inner(int element, Tile tile, double s, double t, int used) {
        Patch patch = tile.patch();
        Vec3 parameters = Vec3.ZERO;
        if (patch.isCurved()) {
            int first = 3 * element;
            parameters = blend(
                    curved.parameters(first),
                    curved.parameters(first + 1),
                    curved.parameters(first + 2),
                    middleParameters[0],
                    middleParameters[1],
                    middleParameters[2],
                    s,
                    t);
            if (!tile.atPole()) {
                return patch.point(parameters, solver.evaluator);
            }
        }
        Vec3 place = blend(own[0][0], own[1][0], own[2][0], own[0][used / 2], own[1][used / 2], own[2][used / 2], s, t);
        return patch.isCurved()
                ? new Foot(patch, parameters, place)
                        .settle(place, curved.tolerances, solver.evaluator)
                        .point()
                : place;
    }

    private static Vec3 blend(Vec3 a, Vec3 b, Vec3 c, Vec3 ab, Vec3 bc, Vec3 ca, double s, double t) {
        double r = 1 - s - t;
        return a.plus(b.minus(a), s * (2 * s - 1))
                .plus(c.minus(a), t * (2 * t - 1))
                .plus(ab.minus(a), 4 * r * s)
                .plus(bc.minus(a), 4 * s * t)
                .plus(ca.minus(a), 4 * t * r);
    }

    private static void addStrip(Vec3[] own, Vec3[] shared, int start, int half, CurvedTriangles shape) {
        int middle = start + half;
        int end = middle + half;
        if (!own[start].coincides(shared[start])
                || !own[middle].coincides(shared[middle])
                || !own[end].coincides(shared[end])) {
            Vec3 centre = own[middle].lerp(shared[middle], 0.5);
            shape.add(own[end], own[start], shared[start], own[middle], own[start].lerp(shared[start], 0.5), centre);
            shape.add(own[end], shared[start], shared[end], centre, shared[middle], shared[end].lerp(own[end], 0.5));
        }
    }
}
