package org.bonjean.geometry.cells;

import java.util.List;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;

/**
 * Pairs the sides of pieces that face the same space across an edge or a line. Side 0 is the outside; piece p has its
 * front at 2p + 1 and its back at 2p + 2.
 */
final class SideLinks {
    private static final int RANGE = 1024;

    /** Two sides to a link. */
    final List<int[]> pairs;

    private final ShakenMesh shaken;
    private final Crossings crossings;
    private final List<SplitTriangle> splits;
    private final int[] firstPiece;

    SideLinks(ShakenMesh shaken, Crossings crossings, List<SplitTriangle> splits, Monitor monitor) {
        this.shaken = shaken;
        this.crossings = crossings;
        this.splits = splits;
        firstPiece = new int[splits.size() + 1];
        for (int triangle = 0; triangle < splits.size(); triangle++) {
            firstPiece[triangle + 1] =
                    firstPiece[triangle] + splits.get(triangle).pieceCount();
        }
        pairs = Parallel.mapRanges(
                shaken.edges.count() + crossings.lines().size(), RANGE, CellDivider.STAGE, monitor, this::link);
    }

    int sideCount() {
        return 2 * firstPiece[splits.size()] + 1;
    }

    int front(int triangle, int piece) {
        return 2 * (firstPiece[triangle] + piece) + 1;
    }

    /** The lines are counted on from the edges. */
    private int[] link(int from, int to) {
        IntList links = new IntList();
        for (int i = from; i < to; i++) {
            if (i < shaken.edges.count()) {
                linkRound(i, links);
            } else {
                linkAlong(i - shaken.edges.count(), links);
            }
        }
        return links.toArray();
    }

    private void linkRound(int edge, IntList links) {
        int first = shaken.edges.side(edge, 0);
        int steps = splits.get(first / 3).pieceOf().length == 1 ? 1 : crossings.nodes.countOn(edge) + 1;
        int[] fan = radialOrder(edge);
        for (int i = 0; i < fan.length; i++) {
            for (int step = 0; step < steps; step++) {
                links.add(facing(fan[i], step, steps, true), facing(fan[(i + 1) % fan.length], step, steps, false));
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
    private void linkAlong(int index, IntList links) {
        Crossings.Line line = crossings.lines().get(index);
        SplitTriangle first = splits.get(line.first());
        SplitTriangle second = splits.get(line.second());
        int firstChain = SplitTriangle.FIRST_LINE + crossings.linesOfTriangle().indexOf(line.first(), 2 * index);
        int secondChain = SplitTriangle.FIRST_LINE + crossings.linesOfTriangle().indexOf(line.second(), 2 * index + 1);
        for (int step = 0; step <= line.stops().size(); step++) {
            int firstLeft = front(line.first(), first.left(firstChain, step));
            int firstRight = front(line.first(), first.right(firstChain, step));
            int secondLeft = front(line.second(), second.left(secondChain, step));
            int secondRight = front(line.second(), second.right(secondChain, step));
            links.add(firstRight, secondLeft);
            links.add(firstLeft, secondLeft + 1);
            links.add(firstRight + 1, secondRight);
            links.add(firstLeft + 1, secondRight + 1);
        }
    }
}
