package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Moments;
import org.bonjean.geometry.support.DoubleList;

/**
 * Puts a panel between each two events, and halves the worst panel until the accuracy is met. That grades the stations
 * towards a tangency, where the area goes as a root of x.
 */
final class AdaptiveRule {
    // The rest of the accuracy is left for the curved triangles.
    private static final double SHARE_OF_ACCURACY = 0.15;
    private static final int MOST_HALVINGS = 2000;
    private static final int HAIRS_IN_SHORTEST_PANEL = 32;

    private AdaptiveRule() {}

    static AreaCurve integrate(Profile profile, double accuracy, Monitor monitor) {
        double[] events = events(profile, accuracy);
        PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
        Moments rough = profile.zero();
        double error = 0;
        for (int i = 1; i < events.length; i++) {
            monitor.checkCancelled();
            Panel panel = Panel.over(profile, new Interval(events[i - 1], events[i]));
            panels.add(panel);
            panel.addTo(rough);
            error += panel.error;
        }
        double allowed = SHARE_OF_ACCURACY * accuracy * Math.abs(rough.volume());
        for (int round = 0; round < MOST_HALVINGS && error > allowed; round++) {
            monitor.checkCancelled();
            if (panels.element().range.length() < HAIRS_IN_SHORTEST_PANEL * profile.hair) {
                break;
            }
            Panel worst = panels.remove();
            error -= worst.error;
            for (Panel half : worst.halves()) {
                panels.add(half);
                error += half.error;
            }
        }
        return curve(profile, new ArrayList<>(panels));
    }

    /** The compartment's ends, and those of every facet that is large enough to matter. */
    private static double[] events(Profile profile, double accuracy) {
        // A facet can hide its shadow times the length at most.
        double negligible = 0.01 * accuracy * profile.compartment.properties().volume() / profile.range.length();
        DoubleList all = new DoubleList();
        all.add(profile.range.min(), profile.range.max());
        for (Facet facet : profile.facets) {
            if (facet.shadow() > negligible) {
                all.add(facet.range().min(), facet.range().max());
            }
        }
        double[] sorted = all.toArray();
        Arrays.sort(sorted);
        DoubleList distinct = new DoubleList();
        for (double x : sorted) {
            if (distinct.size() == 0 || x > distinct.get(distinct.size() - 1) + profile.hair / 2) {
                distinct.add(x);
            }
        }
        return distinct.toArray();
    }

    private static AreaCurve curve(Profile profile, List<Panel> panels) {
        panels.sort(Comparator.comparingDouble(panel -> panel.range.min()));
        Vec3 size = profile.compartment.bounds().size();
        double jump = 1e-6 * size.y() * size.z();
        Moments sum = profile.zero();
        double error = profile.surfaceError();
        List<AreaCurve.Station> stations = new ArrayList<>();
        for (Panel panel : panels) {
            panel.addTo(sum);
            error += panel.error + panel.doubt();
            boolean continues = !stations.isEmpty()
                    && Math.abs(stations.get(stations.size() - 1).area()
                                    - panel.station(0).area())
                            <= jump;
            for (int i = continues ? 1 : 0; i <= Panel.STEPS; i++) {
                stations.add(panel.station(i));
            }
        }
        return new AreaCurve(profile.compartment.id(), stations, sum.properties(), error);
    }
}
