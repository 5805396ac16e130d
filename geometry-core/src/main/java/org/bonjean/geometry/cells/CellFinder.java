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
        int first = shaken.edges.side(edge, 0);
        int steps = splits.get(first / 3).pieceOf().length == 1 ? 1 : crossings.nodes.countOn(edge) + 1;
        if (shaken.edges.sideCount(edge) == 2) {
            int second = shaken.edges.side(edge, 1);
            for (int step = 0; step < steps; step++) {
                int one = facing(first, step, steps, true);
                int other = facing(second, step, steps, false);
                spaces.union(one, other);
                spaces.union(opposite(one), opposite(other));
            }
            return;
        }
        int[] fan = radialOrder(edge);
        for (int i = 0; i < fan.length; i++) {
            join(fan[i], fan[(i + 1) % fan.length], steps);
        }
    }

    private static int opposite(int side) {
        return ((side - 1) ^ 1) + 1;
    }

    private void join(int side, int following, int steps) {
        for (int step = 0; step < steps; step++) {
            spaces.union(facing(side, step, steps, true), facing(following, step, steps, false));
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
        int shellCount = DisjointSets.count(shells);
        DisjointSets joined = new DisjointSets(shellCount);
        for (int side = 1; side < shells.length; side += 2) {
            joined.union(shells[side], shells[side + 1]);
        }
        int[] islandOfShell = joined.numbering();
        int[] islands = new int[splits.size()];
        int[] foremost = new int[DisjointSets.count(islandOfShell)];
        Arrays.fill(foremost, -1);
        double[] points = shaken.mesh.points();
        for (int triangle = 0; triangle < islands.length; triangle++) {
            int island = islandOfShell[shells[front(triangle, 0)]];
            islands[triangle] = island;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (foremost[island] < 0 || points[3 * shaken.corner(side)] > points[3 * foremost[island]]) {
                    foremost[island] = shaken.corner(side);
                }
            }
        }
        double[] volumes = new double[shellCount];
        for (int triangle = 0; triangle < islands.length; triangle++) {
            addCones(triangle, foremost[islands[triangle]], shells, volumes);
        }
        // The shell that faces away from its island encloses the least: minus the volume of all the others.
        int[] outerSide = new int[foremost.length];
        for (int side = 1; side < shells.length; side++) {
            int island = islandOfShell[shells[side]];
            if (outerSide[island] == 0 || volumes[shells[side]] < volumes[shells[outerSide[island]]]) {
                outerSide[island] = side;
            }
        }
        for (int island = 1; island < foremost.length; island++) {
            spaces.union(outerSide[island], sideAhead(foremost[island], islands, island));
        }
    }

    private void addCones(int triangle, int apex, int[] shells, double[] volumes) {
        double cone = shaken.coneVolume(apex, triangle);
        double[] shares = splits.get(triangle).shares();
        for (int piece = 0; piece < shares.length; piece++) {
            volumes[shells[front(triangle, piece)]] -= cone * shares[piece];
            volumes[shells[front(triangle, piece) + 1]] += cone * shares[piece];
        }
    }

    private int sideAhead(int point, int[] islands, int island) {
        IntList near = new IntList();
        shaken.ahead(point, near);
        Vec3 origin = shaken.mesh.point(point);
        int side = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < near.size(); i++) {
            int index = near.get(i);
            Triangle triangle = Triangle.of(shaken.mesh, index);
            double hit = triangle.hit(origin, Vec3.X);
            if (hit > 0 && hit < nearest && islands[index] != island) {
                nearest = hit;
                side = front(index, splits.get(index).pieceAt(triangle.weights(origin.plus(Vec3.X, hit))))
                        + (shaken.normal(index).x() < 0 ? 0 : 1);
            }
        }
        return side;
    }
}
