package org.bonjean.hullform.plates;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.bezier.Bernstein;
import org.bonjean.geometry.bezier.Bernstein2;
import org.bonjean.geometry.solver.GaussRule;

/**
 * The areas of the regions on one trimmed patch. A cell is quartered until each border between regions crosses it as
 * the graph of a function, so that no island hides between samples. It is then swept by lines, which are cut at the
 * borders and at the trimming curves.
 */
final class AreaIntegrator {
    private static final double TOLERANCE = 1e-8;
    private static final int DEEPEST_CELL = 6;
    private static final int DEEPEST_SWEEP = 10;
    private static final GaussRule COARSE = new GaussRule(6);
    private static final GaussRule FINE = new GaussRule(8);

    private final CurvaturePatch patch;
    private final Trim patchTrim;
    private final double threshold;
    private final double allowedError;

    /** A part of the unit square, with polynomials over it that are positive above plus and minus the threshold. */
    private record Cell(Window window, Bernstein2 upper, Bernstein2 lower, Trim trim) {
        List<Bernstein2> borders() {
            return Stream.of(upper, lower).filter(Bernstein2::mayChangeSign).toList();
        }
    }

    AreaIntegrator(CurvaturePatch patch, Trim trim, double threshold) {
        this.patch = patch;
        this.patchTrim = trim.near(patch.window());
        this.threshold = threshold;
        allowedError = TOLERANCE * area(Window.UNIT, COARSE);
    }

    RegionAreas integrate() {
        CurvaturePatch.Quotient curvature = patch.curvature();
        return integrate(
                new Cell(Window.UNIT, curvature.above(threshold), curvature.notBelow(-threshold), patchTrim), 0);
    }

    private RegionAreas integrate(Cell cell, int depth) {
        Window place = patch.window().part(cell.window);
        boolean cut = cell.trim.mayCut(place);
        if (!cut && !cell.trim.contains(place.at(0.5, 0.5))) {
            return RegionAreas.NONE;
        }
        List<Bernstein2> borders = cell.borders();
        double steepU = steepness(borders, 0);
        double steepV = steepness(borders, 1);
        if (depth < DEEPEST_CELL && Math.max(steepU, steepV) <= 0) {
            return integrateQuarters(cell, depth);
        }
        double area = area(cell.window, FINE);
        double allowed = allowedError * cell.window.u().length();
        if (depth < DEEPEST_CELL && Math.abs(area - area(cell.window, COARSE)) > allowed) {
            return integrateQuarters(cell, depth);
        }
        if (!cut && borders.isEmpty()) {
            return RegionAreas.of(Region.of(cell.upper.at(0.5, 0.5) > 0, cell.lower.at(0.5, 0.5) > 0), area);
        }
        return sweep(cell, steepV >= steepU ? 0 : 1, allowed);
    }

    private RegionAreas integrateQuarters(Cell cell, int depth) {
        List<Bernstein2> uppers = quarters(cell.upper);
        List<Bernstein2> lowers = quarters(cell.lower);
        RegionAreas sum = RegionAreas.NONE;
        for (int i = 0; i < 4; i++) {
            Window window = cell.window.quarter(i);
            Trim trim = cell.trim.near(patch.window().part(window));
            sum = sum.plus(integrate(new Cell(window, uppers.get(i), lowers.get(i), trim), depth + 1));
        }
        return sum;
    }

    private static List<Bernstein2> quarters(Bernstein2 sign) {
        return sign.mayChangeSign() ? sign.quarters() : Collections.nCopies(4, Bernstein2.constant(sign.at(0.5, 0.5)));
    }

    /** The least slope along an axis over the greatest: positive only if every polynomial is monotonic that way. */
    private static double steepness(List<Bernstein2> borders, int axis) {
        double least = 1;
        for (Bernstein2 border : borders) {
            Interval slopes = border.derivative(axis).bounds();
            double greatest = Math.max(slopes.max(), -slopes.min());
            least = Math.min(least, greatest == 0 ? -1 : Math.max(slopes.min(), -slopes.max()) / greatest);
        }
        return least;
    }

    private double area(Window window, GaussRule rule) {
        Interval u = window.u();
        Interval v = window.v();
        return rule.integrate(at -> rule.integrate(patch.areaDensity(0, at), v.min(), v.max()), u.min(), u.max());
    }

    private static RegionAreas sum(DoubleFunction<RegionAreas> line, Interval range) {
        RegionAreas sum = RegionAreas.NONE;
        for (int i = 0; i < FINE.size(); i++) {
            sum = sum.plus(line.apply(range.at(FINE.point(i))), FINE.weight(i) * range.length());
        }
        return sum;
    }

    /** Integrates along an axis, afresh wherever a border or a trimming curve enters the cell or leaves it. */
    private RegionAreas sweep(Cell cell, int axis, double allowed) {
        TreeSet<Double> stops = new TreeSet<>(List.of(1.0));
        for (Bernstein2 border : cell.borders()) {
            for (int side = 0; side < 2; side++) {
                Arrays.stream(border.where(1 - axis, side).roots()).forEach(stops::add);
            }
        }
        Window place = patch.window().part(cell.window);
        for (double event : cell.trim.events(axis, place)) {
            stops.add(place.fraction(axis, event));
        }
        RegionAreas sum = RegionAreas.NONE;
        double from = 0;
        for (double to : stops.subSet(0.0, false, 1.0, true)) {
            Interval stretch = new Interval(from, to);
            // Where a curve turns back, the line's length goes as a square root; this substitution smooths that.
            DoubleFunction<RegionAreas> line = t -> RegionAreas.NONE.plus(
                    line(cell, axis, stretch.at(t * t * (3 - 2 * t))), 6 * t * (1 - t) * stretch.length());
            Interval whole = new Interval(0, 1);
            sum = sum.plus(refine(line, whole, sum(line, whole), allowed, 0));
            from = to;
        }
        return sum;
    }

    private static RegionAreas refine(
            DoubleFunction<RegionAreas> line, Interval range, RegionAreas estimate, double allowed, int depth) {
        Interval lower = new Interval(range.min(), range.at(0.5));
        Interval upper = new Interval(range.at(0.5), range.max());
        RegionAreas first = sum(line, lower);
        RegionAreas second = sum(line, upper);
        if (depth == DEEPEST_SWEEP || first.plus(second).distance(estimate) <= allowed) {
            return first.plus(second);
        }
        return refine(line, lower, first, allowed, depth + 1).plus(refine(line, upper, second, allowed, depth + 1));
    }

    /** The areas per unit of sweep, on the line that lies a fraction of the way along the cell. */
    private RegionAreas line(Cell cell, int axis, double fraction) {
        Window place = patch.window().part(cell.window);
        List<Interval> parts = cell.trim.inside(axis, place.along(axis).at(fraction), place.along(1 - axis));
        if (parts.isEmpty()) {
            return RegionAreas.NONE;
        }
        Bernstein upper = cell.upper.where(axis, fraction);
        Bernstein lower = cell.lower.where(axis, fraction);
        double[] stops = stops(upper.roots(), lower.roots());
        DoubleUnaryOperator density =
                patch.areaDensity(axis, cell.window.along(axis).at(fraction));
        Interval across = cell.window.along(1 - axis);
        RegionAreas sum = RegionAreas.NONE;
        for (Interval part : parts) {
            for (int i = 1; i < stops.length; i++) {
                double from = Math.max(stops[i - 1], place.fraction(1 - axis, part.min()));
                double to = Math.min(stops[i], place.fraction(1 - axis, part.max()));
                if (from < to) {
                    Region region = Region.of(upper.at((from + to) / 2) > 0, lower.at((from + to) / 2) > 0);
                    double length = FINE.integrate(density, across.at(from), across.at(to));
                    sum = sum.plus(
                            RegionAreas.of(region, length),
                            cell.window.along(axis).length());
                }
            }
        }
        return sum;
    }

    /** Two sets of roots with 0 and 1, ascending. */
    static double[] stops(double[] first, double[] second) {
        double[] stops = Arrays.copyOf(first, first.length + second.length + 2);
        System.arraycopy(second, 0, stops, first.length, second.length);
        stops[stops.length - 1] = 1;
        Arrays.sort(stops);
        return stops;
    }
}
