package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.SewnFace;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.spline.Curves;
import org.bonjean.geometry.support.DoubleList;

/** The small faces that close a solid where the model's surfaces do not meet. */
final class Strips {
    private Strips() {}

    /** The ruled face between two curves with the same knots. Seen from outside, they run with the first on the right. */
    static SewnFace between(NurbsCurve right, NurbsCurve left, Label label) {
        DoubleList points = new DoubleList();
        for (NurbsCurve rail : List.of(right, left)) {
            IntStream.range(0, rail.knots().count()).forEach(i -> points.add(rail.controlPoint(i)));
        }
        NurbsSurface surface = NurbsSurface.polynomial(right.knots(), KnotVector.bezier(1), points.toArray());
        double length = right.domain().max();
        Vec3[] corners = {Vec3.ZERO, new Vec3(length, 0, 0), new Vec3(length, 1, 0), Vec3.Y};
        NurbsCurve[] inSpace = {
            right,
            NurbsCurve.polyline(right.end(), left.end()),
            Curves.reversed(left),
            NurbsCurve.polyline(left.start(), right.start())
        };
        List<SewnFace.Side> sides = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            if (i % 2 == 0 || !inSpace[i].start().coincides(inSpace[i].end())) {
                NurbsCurve inPlane = EdgePoints.line(
                        corners[i], corners[(i + 1) % 4], inSpace[i].domain().max());
                sides.add(new SewnFace.Side(inPlane, inSpace[i]));
            }
        }
        return new SewnFace(surface, List.of(sides), label);
    }

    /**
     * Triangles for the hole that strips leave where they end on three or more corners round one vertex. The corners run
     * clockwise, and may repeat.
     */
    static List<SewnFace> plugs(List<Vec3> ring, double narrowest, Label label) {
        List<SewnFace> plugs = new ArrayList<>();
        List<Vec3> path = new ArrayList<>();
        for (int i = 0; i <= ring.size(); i++) {
            Vec3 corner = ring.get(i % ring.size());
            int before = path.indexOf(corner);
            if (before >= 0) {
                for (int k = before + 2; k < path.size(); k++) {
                    Triangle triangle = new Triangle(corner, path.get(k), path.get(k - 1));
                    if (triangle.width() >= narrowest) {
                        plugs.add(face(triangle.a(), triangle.b(), triangle.c(), label));
                    }
                }
                path.subList(before, path.size()).clear();
            }
            path.add(corner);
        }
        return plugs;
    }

    private static SewnFace face(Vec3 a, Vec3 b, Vec3 c, Label label) {
        List<SewnFace.Side> sides = List.of(
                new SewnFace.Side(NurbsCurve.polyline(Vec3.ZERO, Vec3.X), NurbsCurve.polyline(a, b)),
                new SewnFace.Side(NurbsCurve.polyline(Vec3.X, Vec3.Y), NurbsCurve.polyline(b, c)),
                new SewnFace.Side(NurbsCurve.polyline(Vec3.Y, Vec3.ZERO), NurbsCurve.polyline(c, a)));
        return new SewnFace(NurbsSurface.parallelogram(a, b.minus(a), c.minus(a)), List.of(sides), label);
    }
}
