package org.bonjean.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.spline.Breaks;
import org.bonjean.geometry.spline.CurveFit;
import org.bonjean.geometry.spline.CurveSearch;
import org.bonjean.geometry.spline.Curves;
import org.bonjean.geometry.support.DoubleList;
import org.jspecify.annotations.Nullable;

/** Drops the curves of one boundary from space onto a surface. A curve runs on across a seam, and stops at a pole. */
final class Projection {
    // Shares of the boundary's size, and of a curve's domain.
    private static final double AT_POLE = 1e-5;
    private static final double POLE_APPROACH = 1e-3;
    private static final int MOST_HALVINGS = 10;

    private final Chart chart;
    private final Inversion inversion;
    private final double size;
    private final List<Pole> poles = new ArrayList<>();
    private double offset;

    private record Pole(int axis, double parameter, Vec3 point) {}

    Projection(Chart chart, Inversion inversion, double size) {
        this.chart = chart;
        this.inversion = inversion;
        this.size = size;
        for (int axis = 0; axis < 2; axis++) {
            for (int end = 0; end < 2; end++) {
                if (chart.isPole(axis, end)) {
                    double parameter = chart.domain(axis).at(end);
                    Vec3 place =
                            Chart.place(axis, parameter, chart.domain(1 - axis).min());
                    poles.add(new Pole(axis, parameter, chart.point(place)));
                }
            }
        }
    }

    /** The furthest that any curve so far lay from the surface. */
    double offset() {
        return offset;
    }

    List<NurbsCurve> of(NurbsCurve curve) {
        if (chart.isAffine()) {
            return List.of(ontoPlane(curve));
        }
        List<NurbsCurve> projected = new ArrayList<>();
        for (NurbsCurve piece : Curves.split(curve, polePassages(curve))) {
            Track track = new Track(piece);
            // A fit that is finer than the file's own distance between curve and surface would only need more spans.
            double tolerance = Math.max(Chart.ACCURACY * size, 0.01 * track.furthest);
            projected.add(CurveFit.ofShape(track, piece.knots().breaks(), tolerance));
            offset = Math.max(offset, track.furthest);
        }
        return projected;
    }

    private NurbsCurve ontoPlane(NurbsCurve curve) {
        NurbsCurve flat = curve.transformed(chart.toSpace().inverse()).transformed(Confinement.FLATTEN);
        for (double t : CurveSearch.stations(curve)) {
            offset = Math.max(offset, chart.point(flat.point(t)).distance(curve.point(t)));
        }
        return flat;
    }

    private double[] polePassages(NurbsCurve curve) {
        DoubleList passages = new DoubleList();
        for (Pole pole : poles) {
            double t = CurveSearch.nearest(curve, pole.point);
            double share = (t - curve.domain().min()) / curve.domain().length();
            if (poleAt(curve.point(t)) != null && Math.abs(share - 0.5) < 0.5 - POLE_APPROACH) {
                passages.add(t);
            }
        }
        double[] sorted = passages.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private @Nullable Pole poleAt(Vec3 point) {
        for (Pole pole : poles) {
            if (pole.point.distance(point) <= AT_POLE * size) {
                return pole;
            }
        }
        return null;
    }

    /** The places of a curve's points, marched out from its middle so that they stay on one sheet of the surface. */
    private final class Track extends PlaneSource {
        private final NurbsCurve curve;
        private final TreeMap<Double, Vec3> places = new TreeMap<>();
        private double furthest;

        Track(NurbsCurve curve) {
            super(chart);
            this.curve = curve;
            double[] stations = Breaks.subdivided(curve.knots().breaks(), 2, 16);
            int middle = stations.length / 2;
            keep(stations[middle], inversion.anywhere(curve.point(stations[middle])));
            for (int i = middle + 1; i < stations.length; i++) {
                march(stations[i - 1], stations[i], i == stations.length - 1);
            }
            for (int i = middle - 1; i >= 0; i--) {
                march(stations[i + 1], stations[i], i == 0);
            }
        }

        @Override
        public Vec3 at(double t) {
            Map.Entry<Double, Vec3> before = places.floorEntry(t);
            Map.Entry<Double, Vec3> after = places.ceilingEntry(t);
            if (before == null || after == null || before.getKey().equals(after.getKey())) {
                return (before == null ? places.firstEntry() : before).getValue();
            }
            double share = (t - before.getKey()) / (after.getKey() - before.getKey());
            Vec3 guess = before.getValue().lerp(after.getValue(), share);
            Vec3 point = curve.point(t);
            return poleAt(point) == null ? inversion.near(guess, point) : guess;
        }

        private void march(double from, double to, boolean toEnd) {
            Pole pole = toEnd ? poleAt(curve.point(to)) : null;
            if (pole == null) {
                step(from, to, 0);
                return;
            }
            // At a pole one parameter is free; it takes the value with which the curve arrives.
            Interval last = new Interval(to, from);
            Vec3 far = step(from, last.at(20 * POLE_APPROACH), 0);
            Vec3 near = step(last.at(20 * POLE_APPROACH), last.at(10 * POLE_APPROACH), 0);
            double across = chart.clamp(far.lerp(near, 2)).get(1 - pole.axis);
            // So near the pole, rounding in the file would bend a meridian that is straight.
            double meridian = at(from).get(1 - pole.axis);
            if (distance(Chart.place(pole.axis, far.get(pole.axis), meridian), far) <= Chart.ACCURACY * size) {
                across = meridian;
            }
            places.put(to, Chart.place(pole.axis, pole.parameter, across));
        }

        private Vec3 step(double from, double to, int halvings) {
            Vec3 start = at(from);
            Vec3 target = curve.point(to);
            Vec3 place = inversion.near(start, target);
            double miss = chart.point(place).distance(target);
            boolean strays = miss > 4 * furthest + 1e-4 * size;
            boolean leaps = chart.separation(start, place) > 0.15;
            if ((strays && halvings < 2) || (leaps && halvings < MOST_HALVINGS)) {
                double middle = (from + to) / 2;
                step(from, middle, halvings + 1);
                return step(middle, to, halvings + 1);
            }
            if (strays) {
                Vec3 other = inversion.anywhere(target);
                if (chart.point(other).distance(target) < miss / 2) {
                    place = other.plus(chart.periodsTowards(other, start));
                }
            }
            keep(to, place);
            return place;
        }

        private void keep(double t, Vec3 place) {
            places.put(t, place);
            furthest = Math.max(furthest, chart.point(place).distance(curve.point(t)));
        }
    }
}
