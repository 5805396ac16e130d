package org.bonjean.geometry.polygon;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import org.bonjean.geometry.mesh.EdgeTable;

/** A plane triangulation that keeps its boundary and stays Delaunay as points are put inside it. */
public final class DelaunayMesh {
    // Grid points lie on common circles, and border points on lines; without a margin their diagonals would flip for
    // ever.
    private static final double CIRCLE_MARGIN = 1e-13;

    private static final double ON_SIDE = 1e-10;
    private static final double ON_LINE = 2e-5;
    private static final int MOST_PASSES = 40;

    private final double[] xy;
    private final int[] corners;
    // The side across each side, or -1 on the boundary.
    private final int[] twins;
    private final ArrayDeque<Integer> suspects = new ArrayDeque<>();
    private int sideCount;
    private int lastTriangle;

    /** The coordinates include those of the points that are still to be inserted. */
    public DelaunayMesh(double[] xy, int[] triangles) {
        this.xy = xy;
        sideCount = triangles.length;
        corners = Arrays.copyOf(triangles, sideCount + 3 * xy.length);
        twins = new int[corners.length];
        Arrays.fill(twins, -1);
        EdgeTable edges = new EdgeTable(xy.length / 2, triangles);
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.sideCount(edge) == 2) {
                pair(edges.side(edge, 0), edges.side(edge, 1));
                suspects.add(edges.side(edge, 0));
            }
        }
        restoreDelaunay();
    }

    public int[] triangles() {
        return Arrays.copyOf(corners, sideCount);
    }

    /** Does nothing if the point lies in no triangle. */
    public void insert(int point) {
        int triangle = locate(point);
        if (triangle < 0) {
            return;
        }
        int first = 3 * triangle;
        int second = sideCount;
        int third = sideCount + 3;
        sideCount += 6;
        int a = corners[first];
        int b = corners[first + 1];
        int c = corners[first + 2];
        pair(second, twins[first + 1]);
        pair(third, twins[first + 2]);
        set(first, a, b, point);
        set(second, b, c, point);
        set(third, c, a, point);
        pair(first + 1, second + 2);
        pair(second + 1, third + 2);
        pair(third + 1, first + 2);
        Collections.addAll(suspects, first, second, third);
        restoreDelaunay();
        lastTriangle = triangle;
    }

    private int locate(int point) {
        int triangle = lastTriangle;
        for (int steps = 0; steps < sideCount / 3; steps++) {
            int exit = sideFacing(triangle, point);
            if (exit < 0) {
                return triangle;
            }
            if (twins[exit] < 0) {
                break;
            }
            triangle = twins[exit] / 3;
        }
        for (triangle = 0; triangle < sideCount / 3; triangle++) {
            if (sideFacing(triangle, point) < 0) {
                return triangle;
            }
        }
        return -1;
    }

    private int sideFacing(int triangle, int point) {
        int facing = -1;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (EarClipper.turn(xy, corners[side], corners[EdgeTable.next(side)], point) < -ON_SIDE
                    && (facing < 0 || twins[side] >= 0)) {
                facing = side;
            }
        }
        return facing;
    }

    private void restoreDelaunay() {
        while (!suspects.isEmpty()) {
            int side = suspects.pop();
            int twin = twins[side];
            if (twin < 0) {
                continue;
            }
            if (canFlip(side) && isInCircle(corners[side], corners[twin], apex(side), apex(twin))) {
                flip(side);
                Collections.addAll(suspects, side, EdgeTable.next(side), twin, EdgeTable.next(twin));
            }
        }
    }

    /** Flips away the edges that cross a line of constant x or y. The boundary must have points where it crosses the line. */
    public void keepLine(int axis, double line) {
        boolean crossed = true;
        for (int pass = 0; crossed && pass < MOST_PASSES; pass++) {
            crossed = false;
            for (int side = 0; side < sideCount; side++) {
                int twin = twins[side];
                if (twin > side
                        && crosses(corners[side], corners[twin], axis, line)
                        && canFlip(side)
                        && (pass % 4 == 3 || !crosses(apex(side), apex(twin), axis, line))) {
                    flip(side);
                }
                crossed |= twins[side] >= 0 && crosses(corners[side], corners[EdgeTable.next(side)], axis, line);
            }
        }
    }

    private boolean crosses(int a, int b, int axis, double line) {
        return Math.min(xy[2 * a + axis], xy[2 * b + axis]) < line - ON_LINE
                && Math.max(xy[2 * a + axis], xy[2 * b + axis]) > line + ON_LINE;
    }

    private int apex(int side) {
        return corners[EdgeTable.next(EdgeTable.next(side))];
    }

    /** Whether the two triangles on a side make a convex quadrilateral. */
    private boolean canFlip(int side) {
        int a = corners[side];
        int b = corners[twins[side]];
        int c = apex(side);
        int d = apex(twins[side]);
        double noise = CIRCLE_MARGIN * (lift(a, d) + lift(b, d) + lift(c, d));
        return EarClipper.turn(xy, d, b, c) > noise && EarClipper.turn(xy, d, c, a) > noise;
    }

    private void flip(int side) {
        int twin = twins[side];
        int sideLast = EdgeTable.next(EdgeTable.next(side));
        int twinLast = EdgeTable.next(EdgeTable.next(twin));
        corners[side] = corners[twinLast];
        corners[twin] = corners[sideLast];
        int outerOfSide = twins[sideLast];
        pair(side, twins[twinLast]);
        pair(twin, outerOfSide);
        pair(sideLast, twinLast);
    }

    /** Whether d, to the right of ab, lies inside the circle through a, b and c. */
    private boolean isInCircle(int a, int b, int c, int d) {
        double scale = lift(a, d) + lift(b, d) + lift(c, d);

        double inside = lift(a, d) * EarClipper.turn(xy, d, b, c) + lift(b, d) * EarClipper.turn(xy, d, c, a);
        double outside = lift(c, d) * EarClipper.turn(xy, d, b, a);
        return inside - outside > CIRCLE_MARGIN * scale * scale;
    }

    private double lift(int point, int origin) {
        double dx = xy[2 * point] - xy[2 * origin];
        double dy = xy[2 * point + 1] - xy[2 * origin + 1];
        return dx * dx + dy * dy;
    }

    private void set(int firstSide, int a, int b, int c) {
        corners[firstSide] = a;
        corners[firstSide + 1] = b;
        corners[firstSide + 2] = c;
    }

    private void pair(int inner, int across) {
        twins[inner] = across;
        if (across >= 0) {
            twins[across] = inner;
        }
    }
}
