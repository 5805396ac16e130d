package org.bonjean.hullform.plates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.bezier.Bernstein;
import org.bonjean.geometry.bezier.Bernstein2;
import org.bonjean.geometry.solver.Roots;
import org.bonjean.geometry.support.DoubleList;

/**
 * Lines of one Gaussian curvature, by dual contouring. Each smallest cell that the signs of the coefficients cannot
 * rule out gets one vertex, moved on to the line by Newton's method, and joined to its neighbours through the roots on
 * their common sides.
 */
final class ContourTracer {
    private static final int SHALLOWEST = 3;
    private static final int DEEPEST = 10;
    private static final int NEWTON_STEPS = 12;
    private static final double JOINING_SHARE = 1e-3;
    private static final double SPECK_SHARE = 0.1;

    private final PatchGrid grid;
    private final double level;
    private final double threshold;
    private final double step;
    private final DoubleList ends = new DoubleList();

    ContourTracer(PatchGrid grid, double level, double threshold, double step) {
        if (!(step > 0) || !Double.isFinite(level)) {
            throw new IllegalArgumentException("a line of curvature needs a finite level and a step above zero");
        }
        this.grid = grid;
        this.level = level;
        this.threshold = threshold;
        this.step = step;
    }

    List<List<Vec3>> trace() {
        Map<Integer, Bernstein2> signs = new HashMap<>();
        for (int index = 0; index < grid.count(); index++) {
            if (grid.isUsed(index)) {
                CurvaturePatch patch = grid.patch(index);
                Bernstein2 sign = sign(patch);
                descend(patch, sign, Window.UNIT, depth(patch));
                signs.put(index, sign);
                Bernstein2 left = index % grid.columns() == 0 ? null : signs.get(index - 1);
                if (left != null) {
                    seam(patch, 0, left.where(0, 1), sign.where(0, 0));
                }
                Bernstein2 below = signs.remove(index - grid.columns());
                if (below != null) {
                    seam(patch, 1, below.where(1, 1), sign.where(1, 0));
                }
            }
        }
        double scale = Math.min(step, grid.surface().controlBox().diagonal());
        // Both polynomials vanish at a pole, where rounding would give tiny false lines.
        return Polylines.join(ends.toArray(), JOINING_SHARE * scale).stream()
                .filter(line -> line.stream().anyMatch(point -> point.distance(line.get(0)) > SPECK_SHARE * scale))
                .toList();
    }

    /** On a developable patch the curvature is zero all over, and its sign is noise. */
    private Bernstein2 sign(CurvaturePatch patch) {
        CurvaturePatch.Quotient curvature = patch.curvature();
        boolean developable = curvature.above(threshold).bounds().max() <= 0
                && curvature.notBelow(-threshold).bounds().min() > 0;
        return developable ? Bernstein2.constant(-level) : curvature.above(level);
    }

    private int depth(CurvaturePatch patch) {
        double size = 0;
        for (double t : new double[] {0, 0.5, 1}) {
            Vec3 uMiddle = patch.point(0.5, t);
            Vec3 vMiddle = patch.point(t, 0.5);
            size = Math.max(size, uMiddle.distance(patch.point(0, t)) + uMiddle.distance(patch.point(1, t)));
            size = Math.max(size, vMiddle.distance(patch.point(t, 0)) + vMiddle.distance(patch.point(t, 1)));
        }
        return Math.max(SHALLOWEST, Math.min(DEEPEST, Math.getExponent(size / step) + 1));
    }

    private void descend(CurvaturePatch patch, Bernstein2 sign, Window cell, int depth) {
        if (!sign.mayChangeSign()) {
            return;
        }
        if (depth == 0) {
            connect(patch, sign, cell);
            return;
        }
        List<Bernstein2> quarters = sign.quarters();
        for (int i = 0; i < 4; i++) {
            descend(patch, quarters.get(i), cell.quarter(i), depth - 1);
        }
    }

    private void connect(CurvaturePatch patch, Bernstein2 sign, Window cell) {
        List<Vec3> roots = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            for (double t : sign.where(0, side).roots()) {
                roots.add(new Vec3(side, t, 0));
            }
            for (double t : sign.where(1, side).roots()) {
                roots.add(new Vec3(t, side, 0));
            }
        }
        if (roots.size() > 1) {
            Vec3 middle = roots.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / roots.size());
            Vec3 vertex = newton(sign, middle).orElse(roots.get(0));
            Window place = patch.window().part(cell);
            for (Vec3 root : roots) {
                add(place.at(vertex.x(), vertex.y()), place.at(root.x(), root.y()));
            }
        }
    }

    /** The zero that is reached along the gradient, unless the search leaves the cell or does not settle. */
    private static Optional<Vec3> newton(Bernstein2 sign, Vec3 start) {
        Bernstein2 du = sign.derivative(0);
        Bernstein2 dv = sign.derivative(1);
        Vec3 at = start;
        for (int i = 0; i < NEWTON_STEPS && Math.abs(at.x() - 0.5) <= 0.5 && Math.abs(at.y() - 0.5) <= 0.5; i++) {
            Vec3 gradient = new Vec3(du.at(at.x(), at.y()), dv.at(at.x(), at.y()), 0);
            Vec3 move = gradient.times(sign.at(at.x(), at.y()) / gradient.dot(gradient));
            if (move.length() < 1e-11) {
                return Optional.of(at);
            }
            at = at.minus(move);
        }
        return Optional.empty();
    }

    /** Adds the parts of a patch's first side on which the curvature jumps over the level. */
    private void seam(CurvaturePatch patch, int axis, Bernstein before, Bernstein after) {
        double[] stops = AreaIntegrator.stops(before.roots(), after.roots());
        DoubleFunction<Vec3> side =
                t -> axis == 0 ? patch.window().at(0, t) : patch.window().at(t, 0);
        for (int i = 1; i < stops.length; i++) {
            Interval part = new Interval(stops[i - 1], stops[i]);
            if (Math.signum(before.at(part.at(0.5))) != Math.signum(after.at(part.at(0.5)))) {
                double pieces = Math.ceil(Math.scalb(part.length(), depth(patch)));
                for (int k = 0; k < pieces; k++) {
                    add(side.apply(part.at(k / pieces)), side.apply(part.at((k + 1) / pieces)));
                }
            }
        }
    }

    /** Adds what the trimming leaves of a short piece of line. */
    private void add(Vec3 from, Vec3 to) {
        boolean fromKept = grid.trim().contains(from);
        boolean toKept = grid.trim().contains(to);
        if (!fromKept && !toKept) {
            return;
        }
        Vec3 start = fromKept ? from : to;
        Vec3 end = fromKept ? to : from;
        if (fromKept != toKept) {
            end = Roots.lastPassing(grid.trim()::contains, start, end);
        }
        ends.add(grid.surface().point(start.x(), start.y()));
        ends.add(grid.surface().point(end.x(), end.y()));
    }
}
