package org.bonjean.geometry.cells;

import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.DisjointSets;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;

/** Joins the sides of pieces that face the same space. Side 0 is the outside; piece p has its front at 2p + 1 and its back at 2p + 2. */
final class CellFinder {
    private final ShakenMesh shaken;
    private final Crossings crossings;
    private final List<SplitTriangle> splits;
    private final int[] firstPiece;
    private final DisjointSets spaces;

    CellFinder(ShakenMesh shaken, Crossings crossings, List<SplitTriangle> splits) {
        this.shaken = shaken;
        this.crossings = crossings;
        this.splits = splits;
        firstPiece = new int[splits.size() + 1];
        for (int triangle = 0; triangle < splits.size(); triangle++) {
            firstPiece[triangle + 1] =
                    firstPiece[triangle] + splits.get(triangle).pieceCount();
        }
        spaces = new DisjointSets(2 * firstPiece[splits.size()] + 1);
    }

    /** The cell of each side, with the outside as cell 0. */
    int[] find(Monitor monitor) {
        for (int edge = 0; edge < shaken.edges.count(); edge++) {
            joinRound(edge);
        }
        monitor.checkCancelled();
        joinAlongLines();
        placeIslands();
        return spaces.numbering();
    }

    int front(int triangle, int piece) {
        return 2 * (firstPiece[triangle] + piece) + 1;
    }

    private void joinRound(int edge) {
        int[] fan = radialOrder(edge);
        int steps = splits.get(fan[0] / 3).pieceOf().length == 1 ? 1 : crossings.nodes.countOn(edge) + 1;
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < fan.length; i++) {
                spaces.union(facing(fan[i], step, steps, true), facing(fan[(i + 1) % fan.length], step, steps, false));
            }
        }
    }

    /** The side of a piece that faces on round the edge, or back. */
    private int facing(int side, int step, int steps, boolean onward) {
        boolean forward = shaken.edges.isForward(side);
        int piece = splits.get(side / 3).left(side % 3, forward ? step : steps - 1 - step);
        return front(side / 3, piece) + (forward == onward ? 0 : 1);
    }

    private int[] radialOrder(int edge) {
        int[] fan = new int[shaken.edges.sideCount(edge)];
        double[] angles = new double[fan.length];
        for (int i = 0; i < fan.length; i++) {
            int side = shaken.edges.side(edge, i);
            double angle = fan.length > 2 && i > 0 ? angleRound(edge, side) : 0;
            int j = i;
            for (; j > 0 && angles[j - 1] > angle; j--) {
                fan[j] = fan[j - 1];
                angles[j] = angles[j - 1];
            }
            fan[j] = side;
            angles[j] = angle;
        }
        return fan;
    }

    private double angleRound(int edge, int side) {
        Vec3 axis = shaken.mesh
                .point(shaken.edges.end(edge))
                .minus(shaken.mesh.point(shaken.edges.start(edge)))
                .unit();
        Vec3 zero = onwardNormal(shaken.edges.side(edge, 0));
        return Math.atan2(zero.cross(onwardNormal(side)).dot(axis), zero.dot(onwardNormal(side)));
    }

    private Vec3 onwardNormal(int side) {
        return shaken.normal(side / 3).times(shaken.edges.isForward(side) ? 1 : -1);
    }

    /** Along a line, the first triangle's left piece lies behind the second, whose left piece lies before the first. */
    private void joinAlongLines() {
        int[] chainOf = new int[2 * crossings.lines().size()];
        for (int triangle = 0; triangle < splits.size(); triangle++) {
            for (int i = 0; i < crossings.linesOfTriangle().size(triangle); i++) {
                chainOf[crossings.linesOfTriangle().get(triangle, i)] = 3 + i;
            }
        }
        for (int i = 0; i < crossings.lines().size(); i++) {
            Crossings.Line line = crossings.lines().get(i);
            SplitTriangle first = splits.get(line.first());
            SplitTriangle second = splits.get(line.second());
            for (int step = 0; step <= line.stops().size(); step++) {
                int firstLeft = front(line.first(), first.left(chainOf[2 * i], step));
                int firstRight = front(line.first(), first.right(chainOf[2 * i], step));
                int secondLeft = front(line.second(), second.left(chainOf[2 * i + 1], step));
                int secondRight = front(line.second(), second.right(chainOf[2 * i + 1], step));
                spaces.union(firstRight, secondLeft);
                spaces.union(firstLeft, secondLeft + 1);
                spaces.union(firstRight + 1, secondRight);
                spaces.union(firstLeft + 1, secondRight + 1);
            }
        }
    }

    /** Finds the space that each connected structure floats in, by a ray from its foremost point. */
    private void placeIslands() {
        int[] shells = spaces.numbering();
        DisjointSets islands = new DisjointSets(shells.length);
        for (int side = 1; side < shells.length; side += 2) {
            islands.union(shells[side], shells[side + 1]);
        }
        int[] foremost = new int[shells.length];
        Arrays.fill(foremost, -1);
        for (int side = 0; side < 3 * splits.size(); side++) {
            int island = islands.find(shells[front(side / 3, 0)]);
            if (foremost[island] < 0
                    || shaken.mesh.point(shaken.corner(side)).x()
                            > shaken.mesh.point(foremost[island]).x()) {
                foremost[island] = shaken.corner(side);
            }
        }
        double[] volumes = shellVolumes(shells, islands, foremost);
        // The shell that faces away from its island encloses the least: minus the volume of all the others.
        int[] outerSide = new int[shells.length];
        for (int side = 1; side < shells.length; side++) {
            int island = islands.find(shells[side]);
            if (outerSide[island] == 0 || volumes[shells[side]] < volumes[shells[outerSide[island]]]) {
                outerSide[island] = side;
            }
        }
        double length = shaken.mesh.bounds().diagonal();
        for (int island = 0; island < shells.length; island++) {
            if (foremost[island] >= 0) {
                spaces.union(
                        outerSide[island],
                        sideAhead(shaken.mesh.point(foremost[island]), length, shells, islands, island));
            }
        }
    }

    private double[] shellVolumes(int[] shells, DisjointSets islands, int[] origins) {
        double[] places = crossings.nodes.shakenPlaces();
        double[] volumes = new double[shells.length];
        for (int triangle = 0; triangle < splits.size(); triangle++) {
            SplitTriangle split = splits.get(triangle);
            Vec3 origin = shaken.mesh.point(origins[islands.find(shells[front(triangle, 0)])]);
            for (int i = 0; i < split.pieceOf().length; i++) {
                Vec3 a = Vec3.at(places, split.nodes()[split.corners()[3 * i]]);
                Vec3 b = Vec3.at(places, split.nodes()[split.corners()[3 * i + 1]]);
                Vec3 c = Vec3.at(places, split.nodes()[split.corners()[3 * i + 2]]);
                double cone = b.minus(a).cross(c.minus(a)).dot(a.minus(origin));
                int front = front(triangle, split.pieceOf()[i]);
                volumes[shells[front]] -= cone;
                volumes[shells[front + 1]] += cone;
            }
        }
        return volumes;
    }

    private int sideAhead(Vec3 origin, double length, int[] shells, DisjointSets islands, int island) {
        IntList near = new IntList();
        shaken.tree.along(origin, origin.plus(Vec3.X, length), 0, near);
        int side = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < near.size(); i++) {
            int index = near.get(i);
            Triangle triangle = Triangle.of(shaken.mesh, index);
            double hit = triangle.hit(origin, Vec3.X);
            if (hit > 0 && hit < nearest && islands.find(shells[front(index, 0)]) != island) {
                nearest = hit;
                side = front(index, splits.get(index).pieceAt(triangle.weights(origin.plus(Vec3.X, hit))))
                        + (shaken.normal(index).x() < 0 ? 0 : 1);
            }
        }
        return side;
    }
}
