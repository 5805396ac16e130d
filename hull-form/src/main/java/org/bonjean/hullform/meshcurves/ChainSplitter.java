package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.IntList;

/** Cuts chains at corners, at slight knuckles between lines, and where a line runs tangentially into an arc. */
final class ChainSplitter {
    // The longest edge, over the next, that even meshing of one curve is taken to give.
    private static final double LONG_EDGE = 3;
    private static final int LONGEST_SIGHT = 32;
    private static final double SIGHT_MARGIN = 4;
    // A curvature that is at most this share of another counts as none beside it.
    private static final double STRAIGHT_SHARE = 0.1;
    // Curvatures that differ by at most this share count as those of one arc.
    private static final double STEADY_SHARE = 0.05;
    // The share of an arc's turn by which a tangent line may miss its direction.
    private static final double TANGENT_SHARE = 0.25;

    private final double[] coordinates;
    private final double leastCosine;
    private final double tolerance;

    ChainSplitter(double[] coordinates, CurveOptions options) {
        this.coordinates = coordinates;
        leastCosine = options.leastCosine();
        tolerance = options.tolerance();
    }

    List<Chain> split(List<Chain> chains) {
        List<Chain> pieces = new ArrayList<>();
        for (Chain chain : chains) {
            for (Chain run : cut(chain, this::isCorner)) {
                pieces.addAll(cut(run, node -> isKnuckle(node) || endsLine(node) || endsLine(node.reversed())));
            }
        }
        return pieces;
    }

    private List<Chain> cut(Chain chain, Predicate<Place> test) {
        List<Vec3> points = chain.points(coordinates);
        int edges = chain.edgeCount();
        IntList cuts = new IntList();
        for (int i = 0; i < edges; i++) {
            if ((i == 0 && !chain.smoothRing()) || test.test(new Place(points, chain.smoothRing(), i, 1))) {
                cuts.add(i);
            }
        }
        if (cuts.size() == 0) {
            return List.of(chain);
        }
        cuts.add(cuts.get(0) + edges);
        List<Chain> pieces = new ArrayList<>();
        for (int piece = 1; piece < cuts.size(); piece++) {
            int first = cuts.get(piece - 1);
            int[] nodes = new int[cuts.get(piece) - first + 1];
            Arrays.setAll(nodes, i -> chain.nodes()[first + i > edges ? first + i - edges : first + i]);
            pieces.add(new Chain(nodes, false, chain.free()));
        }
        return pieces;
    }

    private boolean isCorner(Place node) {
        return node.direction(-1).dot(node.direction(0)) < leastCosine;
    }

    /** The chain turns here, and is straight on both sides. */
    private boolean isKnuckle(Place node) {
        if (node.turn(0).length() <= noise(node, 0)) {
            return false;
        }
        double limit = STRAIGHT_SHARE * node.curvature(0).length();
        // At the end of a chain, one straight node does not show a line, since it may be a point of inflection.
        int[] witnesses = !node.has(-2) ? new int[] {1, 2} : !node.has(2) ? new int[] {-1, -2} : new int[] {-1, 1};
        for (int offset : witnesses) {
            if (!node.has(offset + Integer.signum(offset))
                    || node.curvature(offset).length() >= limit) {
                return false;
            }
        }
        return true;
    }

    /**
     * The edge before the node is the tangent of the arc after it. Had the arc gone on, that edge would be a chord, and
     * miss the tangent by half its own turn, however unevenly the nodes are spaced.
     */
    private boolean endsLine(Place node) {
        if (!node.has(2) || node.turn(1).length() <= noise(node, 1)) {
            return false;
        }
        Vec3 arc = node.curvature(1);
        double asChord = arc.length() * node.length(-1) / 2;
        Vec3 tangent = Splines.circleTangent(node.point(0), node.point(1), node.point(2));
        // Rounding blurs the direction of a short edge, so a finely divided line takes its direction from a node
        // farther back.
        int back = -1;
        while (back > -LONGEST_SIGHT
                && node.has(back - 1)
                && SIGHT_MARGIN * tolerance > asChord * node.point(back).distance(node.point(0))) {
            back--;
        }
        Vec3 sight = node.point(0).minus(node.point(back));
        double miss = sight.unit().distance(tangent);
        double blur = Math.max(tolerance / sight.length() + tolerance / node.length(0), noise(node, 1));
        if (asChord <= 2 * blur || miss > TANGENT_SHARE * asChord) {
            return false;
        }
        // The edge next to a point of inflection passes that test too, so there must be a second sign.
        boolean longEdge = node.length(-1) > LONG_EDGE * node.length(0);
        boolean steadyArc = keepsCurvature(node, 2) && (keepsCurvature(node, 3) || miss < blur);
        boolean dividedLine = node.has(-3)
                && node.curvature(-1).length() + node.curvature(-2).length() < STRAIGHT_SHARE * arc.length();
        return longEdge || steadyArc || dividedLine;
    }

    private static boolean keepsCurvature(Place node, int offset) {
        Vec3 arc = node.curvature(1);
        return node.has(offset + 1) && node.curvature(offset).distance(arc) < STEADY_SHARE * arc.length();
    }

    /** The turn that rounding alone can give a node. */
    private double noise(Place node, int offset) {
        return tolerance / node.length(offset - 1) + tolerance / node.length(offset);
    }

    /** A node of a chain, looking one way. Nodes are named by their offset from it, and edges by their first node. */
    private record Place(List<Vec3> points, boolean ring, int index, int way) {
        Place reversed() {
            return new Place(points, ring, index, -way);
        }

        boolean has(int offset) {
            return ring || (index + way * offset >= 0 && index + way * offset < points.size());
        }

        Vec3 point(int offset) {
            return points.get(ring ? Math.floorMod(index + way * offset, points.size() - 1) : index + way * offset);
        }

        double length(int edge) {
            return point(edge).distance(point(edge + 1));
        }

        Vec3 direction(int edge) {
            return point(edge + 1).minus(point(edge)).unit();
        }

        Vec3 turn(int offset) {
            return direction(offset - 1).cross(direction(offset));
        }

        /** Of the circle through a node and its neighbours, along that circle's axis. */
        Vec3 curvature(int offset) {
            return turn(offset).times(2 / point(offset - 1).distance(point(offset + 1)));
        }
    }
}
