package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.Compartment;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Moments;

/** The plain trapezoidal rule, on the multiples of a spacing and a compartment's own ends and steps. */
final class FixedRule {
    // A step of a smaller share of the compartment's breadth times its depth is a flaw in the plating.
    private static final double SMALLEST_STEP = 1e-6;

    /** A station at x, whose sections are taken clear of a wall that reaches from {@code aft} to {@code fore}. */
    private record Stop(double aft, double x, double fore, double shadow) {
        Stop joined(Stop other) {
            return new Stop(
                    Math.min(aft, other.aft),
                    shadow >= other.shadow ? x : other.x,
                    Math.max(fore, other.fore),
                    Math.max(shadow, other.shadow));
        }
    }

    private FixedRule() {}

    /** Stations nearer to each other than the resolution are one. */
    static AreaCurve integrate(Profile profile, double spacing, double resolution, Monitor monitor) {
        List<Stop> stops = stops(profile, resolution);
        List<AreaCurve.Station> stations = new ArrayList<>();
        Moments sum = profile.zero();
        for (int i = 1; i < stops.size(); i++) {
            Stop from = stops.get(i - 1);
            Stop to = stops.get(i);
            double x = from.x;
            Moments section = profile.at(from.fore + profile.hair).moments();
            stations.add(new AreaCurve.Station(x, section.volume()));
            for (long k = (long) Math.floor((from.fore + resolution) / spacing) + 1; x < to.x; k++) {
                monitor.checkCancelled();
                boolean isLast = k * spacing >= to.aft - resolution;
                double nextX = isLast ? to.x : k * spacing;
                Moments next = profile.at(isLast ? to.aft - profile.hair : nextX + profile.hair)
                        .moments();
                sum.add(section, (nextX - x) / 2);
                sum.add(next, (nextX - x) / 2);
                stations.add(new AreaCurve.Station(nextX, next.volume()));
                x = nextX;
                section = next;
            }
        }
        Compartment exact = profile.compartment;
        double miss = Math.abs(sum.volume() - exact.properties().volume());
        return new AreaCurve(exact.id(), stations, sum.properties(), miss + exact.volumeError());
    }

    private static List<Stop> stops(Profile profile, double resolution) {
        Vec3 size = profile.compartment.bounds().size();
        List<Stop> all = new ArrayList<>();
        for (double end : new double[] {profile.range.min(), profile.range.max()}) {
            all.add(new Stop(end, end, end, 0));
        }
        for (Facet facet : profile.facets) {
            if (facet.isStep() && facet.shadow() > SMALLEST_STEP * size.y() * size.z()) {
                all.add(new Stop(
                        facet.range().min(), facet.middle(), facet.range().max(), facet.shadow()));
            }
        }
        all.sort(Comparator.comparingDouble(Stop::aft));
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : all) {
            int last = stops.size() - 1;
            if (last >= 0 && stop.aft <= stops.get(last).fore + resolution) {
                stops.set(last, stops.get(last).joined(stop));
            } else {
                stops.add(stop);
            }
        }
        return stops;
    }
}
