package org.bonjean.geometry.tessellate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SmoothParts;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.solver.Bracket;

/** Turns a trimming loop into a polygon whose sides follow it in space and end on the grid lines that it crosses. */
final class LoopSampler {
    private static final int DEEPEST = 24;
    // In cells: a crossing nearer than this to a vertex gets no vertex of its own, unless it is a crease's.
    private static final double NEAR_LINE = 0.2;
    private static final double ON_LINE = 1e-7;

    /** A side of the polygon: the u, v at its start, and at the loop's point halfway to the next side. */
    record Side(Vec3 start, Vec3 middle) {}

    private final NurbsSurface surface;
    private final ChordRule rule;
    private final double[][] lines;
    private final double[][] creases;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();

    LoopSampler(NurbsSurface surface, ParameterGrid grid, ChordRule rule) {
        this.surface = surface;
        this.rule = rule;
        SmoothParts parts = new SmoothParts(surface);
        lines = new double[][] {grid.us(), grid.vs()};
        creases = new double[][] {parts.uCreases(), parts.vCreases()};
    }

    List<Side> sample(Loop loop) {
        List<Side> sides = new ArrayList<>();
        List<NurbsCurve> edges = loop.edges();
        for (int i = 0; i < edges.size(); i++) {
            NurbsCurve curve = edges.get(i);
            sample(curve, sides);
            Vec3 following = edges.get((i + 1) % edges.size()).start();
            boolean breaks = inCells(curve.end()).distance(inCells(following)) > NEAR_LINE / 10
                    || inSpace(curve.end()).distance(inSpace(following)) > rule.tolerance();
            if (breaks) {
                sample(NurbsCurve.polyline(curve.end(), following), sides);
            }
        }
        return sides;
    }

    Vec3 inCells(Vec3 uv) {
        return new Vec3(ParameterGrid.index(lines[0], uv.x()), ParameterGrid.index(lines[1], uv.y()), 0);
    }

    Vec3 atCell(double column, double row) {
        return new Vec3(ParameterGrid.parameter(lines[0], column), ParameterGrid.parameter(lines[1], row), 0);
    }

    Vec3 inSpace(Vec3 uv) {
        return evaluator.at(surface, uv.x(), uv.y()).point();
    }

    private void sample(NurbsCurve curve, List<Side> sides) {
        KnotVector knots = curve.knots();
        double[] breaks = knots.breaks();
        double from = breaks[0];
        for (int i = 1; i < breaks.length; i++) {
            int span = knots.span(breaks[i]);
            if (i == breaks.length - 1
                    || (knots.knot(span - knots.degree() + 1) == breaks[i] && kinks(curve, span - knots.degree()))) {
                divide(curve, breaks, new Interval(from, breaks[i]), 0, sides);
                from = breaks[i];
            }
        }
    }

    private static boolean kinks(NurbsCurve curve, int control) {
        Vec3 before = curve.controlPoint(control).minus(curve.controlPoint(control - 1));
        Vec3 after = curve.controlPoint(control + 1).minus(curve.controlPoint(control));
        return before.unit().distance(after.unit()) > 1e-6;
    }

    private void divide(NurbsCurve curve, double[] breaks, Interval stretch, int depth, List<Side> sides) {
        Vec3 start = curve.point(stretch.min());
        Vec3 end = curve.point(stretch.max());
        double split = gridCrossing(curve, stretch, inCells(start), inCells(end));
        if (Double.isNaN(split) && strays(curve, breaks, stretch, new Segment(start, end))) {
            split = stretch.at(0.5);
        }
        if (!Double.isNaN(split) && depth < DEEPEST) {
            divide(curve, breaks, new Interval(stretch.min(), split), depth + 1, sides);
            divide(curve, breaks, new Interval(split, stretch.max()), depth + 1, sides);
        } else if (inCells(start).distance(inCells(end)) > ON_LINE) {
            sides.add(new Side(start, curve.point(stretch.at(0.5))));
        }
    }

    private boolean strays(NurbsCurve curve, double[] breaks, Interval stretch, Segment uvChord) {
        Segment chord = new Segment(inSpace(uvChord.from()), inSpace(uvChord.to()));
        Segment cellChord = new Segment(inCells(uvChord.from()), inCells(uvChord.to()));
        int probes =
                4 + 2 * (int) (ParameterGrid.index(breaks, stretch.max()) - ParameterGrid.index(breaks, stretch.min()));
        for (int i = 1; i < probes; i++) {
            Vec3 uv = curve.point(stretch.at((double) i / probes));
            Vec3 point = inSpace(uv);
            if (rule.parts(chord.nearest(point).distance(point), chord.length()) > 1
                    || cellChord.nearest(inCells(uv)).distance(inCells(uv)) > NEAR_LINE) {
                return true;
            }
        }
        return false;
    }

    /** The curve's parameter at a grid line well between the two ends, or NaN. */
    private double gridCrossing(NurbsCurve curve, Interval stretch, Vec3 start, Vec3 end) {
        for (int axis = 0; axis < 2; axis++) {
            double low = Math.min(start.get(axis), end.get(axis));
            double high = Math.max(start.get(axis), end.get(axis));
            int line = (int) Math.rint((low + high) / 2);
            if (line > 0 && line < lines[axis].length - 1) {
                double value = lines[axis][line];
                double margin = isCrease(axis, line) ? 100 * ON_LINE : NEAR_LINE;
                if (line > low + margin && line < high - margin) {
                    return solve(curve, stretch, axis, value, start.get(axis) < end.get(axis));
                }
            }
        }
        return Double.NaN;
    }

    boolean isCrease(int axis, int line) {
        return Arrays.binarySearch(creases[axis], lines[axis][line]) >= 0;
    }

    private static double solve(NurbsCurve curve, Interval stretch, int axis, double value, boolean rising) {
        Bracket bracket = new Bracket(stretch.min(), stretch.max());
        double t = stretch.at(0.5);
        for (int step = 0; step < 50; step++) {
            double miss = curve.point(t).get(axis) - value;
            bracket.narrow(t, (miss < 0) == rising);
            double newton = t - miss / curve.derivative(t).get(axis);
            if (Math.abs(newton - t) < 1e-12 * stretch.length()) {
                break;
            }
            t = bracket.admit(newton);
        }
        return t;
    }
}
