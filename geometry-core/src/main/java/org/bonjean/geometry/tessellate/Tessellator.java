package org.bonjean.geometry.tessellate;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Facets;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.IntList;

/** Turns faces into triangles. */
public final class Tessellator {
    private Tessellator() {}

    /** Triangles that stray from the face by about the chord tolerance at most. A face of no area gives none. */
    public static FaceMesh tessellate(Face face, double chordTolerance) {
        NurbsSurface surface = face.surface();
        ChordRule rule = new ChordRule(chordTolerance);
        Interval uRange = surface.uKnots().domain();
        Interval vRange = surface.vKnots().domain();
        Loop outer = face.outer();
        if (outer == null && face.holes().isEmpty()) {
            return untrimmed(surface, new ParameterGrid(surface, uRange, vRange, rule));
        }
        if (outer == null) {
            Vec3 first = new Vec3(uRange.min(), vRange.min(), 0);
            Vec3 opposite = new Vec3(uRange.max(), vRange.max(), 0);
            outer = Loop.of(NurbsCurve.polyline(
                    first,
                    new Vec3(opposite.x(), first.y(), 0),
                    opposite,
                    new Vec3(first.x(), opposite.y(), 0),
                    first));
        }
        Box used = controlBox(outer);
        ParameterGrid grid = new ParameterGrid(surface, narrowed(uRange, used, 0), narrowed(vRange, used, 1), rule);
        return new TrimmedMesher(surface, grid, rule).mesh(outer, face.holes());
    }

    /** The triangles of a sheet of either kind. */
    public static TriangleMesh triangles(Sheet sheet, double chordTolerance) {
        return sheet instanceof Face face ? tessellate(face, chordTolerance).mesh() : ((Facets) sheet).mesh();
    }

    private static Box controlBox(Loop loop) {
        Box box = Box.EMPTY;
        for (NurbsCurve edge : loop.edges()) {
            for (int i = 0; i < edge.knots().count(); i++) {
                box = box.including(edge.controlPoint(i));
            }
        }
        return box;
    }

    private static Interval narrowed(Interval domain, Box used, int axis) {
        Interval range = new Interval(
                domain.clamp(used.min().get(axis)), domain.clamp(used.max().get(axis)));
        return range.length() > 0 ? range : domain;
    }

    private static FaceMesh untrimmed(NurbsSurface surface, ParameterGrid grid) {
        int columns = grid.us().length;
        int rows = grid.vs().length;
        double[] uv = new double[2 * columns * rows];
        double[] points = new double[3 * columns * rows];
        double[] middles = new double[points.length];
        int[] borderNext = new int[columns * rows];
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        for (int point = 0; point < borderNext.length; point++) {
            uv[2 * point] = grid.us()[point % columns];
            uv[2 * point + 1] = grid.vs()[point / columns];
            evaluator.at(surface, uv[2 * point], uv[2 * point + 1]).point().store(points, point);
        }
        for (int point = 0; point < borderNext.length; point++) {
            int next = nextOnBorder(point, columns, rows);
            borderNext[point] = next;
            if (next >= 0) {
                evaluator
                        .at(surface, (uv[2 * point] + uv[2 * next]) / 2, (uv[2 * point + 1] + uv[2 * next + 1]) / 2)
                        .point()
                        .store(middles, point);
            }
        }
        return new FaceMesh(new TriangleMesh(points, splitCells(points, columns, rows)), uv, borderNext, middles);
    }

    private static int nextOnBorder(int point, int columns, int rows) {
        int i = point % columns;
        int j = point / columns;
        if (j == 0 && i < columns - 1) {
            return point + 1;
        }
        if (i == columns - 1 && j < rows - 1) {
            return point + columns;
        }
        if (j == rows - 1 && i > 0) {
            return point - 1;
        }
        return i == 0 ? point - columns : -1;
    }

    /** Cuts each cell along its shorter diagonal, which in a sheared grid keeps nearer to the surface. */
    private static int[] splitCells(double[] points, int columns, int rows) {
        IntList triangles = new IntList();
        for (int j = 0; j < rows - 1; j++) {
            for (int a = j * columns; a < (j + 1) * columns - 1; a++) {
                int b = a + 1;
                int c = b + columns;
                int d = a + columns;
                if (Vec3.at(points, a).distance(Vec3.at(points, c))
                        < 1.01 * Vec3.at(points, b).distance(Vec3.at(points, d))) {
                    triangles.add(a, b, c);
                    triangles.add(a, c, d);
                } else {
                    triangles.add(a, b, d);
                    triangles.add(b, c, d);
                }
            }
        }
        return triangles.toArray();
    }
}
