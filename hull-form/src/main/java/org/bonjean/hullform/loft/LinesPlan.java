package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.nurbs.NurbsSurface;

/**
 * The three views of a hull, as polylines in metres.
 *
 * @param body seen from astern, y across and z up: the fore body on the right, the after body on the left
 * @param halfBreadth seen from above, x across and y up
 * @param profile seen from starboard, x across and z up
 */
public record LinesPlan(List<Line> body, List<Line> halfBreadth, List<Line> profile) {
    private static final int BUTTOCKS = 4;
    private static final int STEPS = 8;

    /** A point of a view. */
    public record Point(double across, double up) {}

    /** A polyline. A buttock comes as many short ones. */
    public record Line(NetworkCurve.Kind kind, List<Point> points) {}

    public static LinesPlan of(LoftedHull hull) {
        Box bounds = hull.bounds();
        LinesPlan plan = new LinesPlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        hull.curves().forEach(curve -> plan.draw(curve.kind(), curve.points(), bounds));
        for (Face face : hull.faces()) {
            Box box = face.surface().controlBox();
            for (int k = 1; k <= BUTTOCKS; k++) {
                double y = bounds.max().y() * k / (BUTTOCKS + 1);
                if (box.min().y() < y && y < box.max().y()) {
                    buttock(face.surface(), y).forEach(piece -> plan.draw(NetworkCurve.Kind.BUTTOCK, piece, bounds));
                }
            }
        }
        return new LinesPlan(List.copyOf(plan.body), List.copyOf(plan.halfBreadth), List.copyOf(plan.profile));
    }

    private void draw(NetworkCurve.Kind kind, List<Vec3> points, Box bounds) {
        halfBreadth.add(new Line(
                kind, points.stream().map(p -> new Point(p.x(), p.y())).toList()));
        profile.add(new Line(
                kind, points.stream().map(p -> new Point(p.x(), p.z())).toList()));
        for (int side = -1; side <= 1; side += 2) {
            int sign = side;
            List<Point> half = points.stream()
                    .filter(p -> sign * (p.x() - bounds.centre().x())
                            > -1e-9 * bounds.size().x())
                    .map(p -> new Point(sign * p.y(), p.z()))
                    .toList();
            if (half.size() > 1) {
                body.add(new Line(kind, half));
            }
        }
    }

    /** The pieces in which a patch crosses a plane of constant y, by marching squares. */
    private static List<List<Vec3>> buttock(NurbsSurface surface, double y) {
        Vec3[][] grid = new Vec3[STEPS + 1][STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            double u = (double) i / STEPS;
            Arrays.setAll(grid[i], j -> surface.point(u, (double) j / STEPS));
        }
        List<List<Vec3>> pieces = new ArrayList<>();
        for (int i = 0; i < STEPS; i++) {
            for (int j = 0; j < STEPS; j++) {
                Vec3[] ring = {grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1], grid[i][j]};
                List<Vec3> crossings = IntStream.range(0, 4)
                        .filter(k -> (ring[k].y() < y) != (ring[k + 1].y() < y))
                        .mapToObj(k -> ring[k].lerp(ring[k + 1], (y - ring[k].y()) / (ring[k + 1].y() - ring[k].y())))
                        .toList();
                for (int k = 0; k < crossings.size(); k += 2) {
                    pieces.add(crossings.subList(k, k + 2));
                }
            }
        }
        return pieces;
    }
}
