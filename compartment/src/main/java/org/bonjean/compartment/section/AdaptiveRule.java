package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.section.cut.Cutter;
import org.bonjean.compartment.section.cut.Region;
import org.bonjean.compartment.section.faces.Lengths;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.compartment.section.link.Event;
import org.bonjean.compartment.section.link.Nature;
import org.bonjean.compartment.section.link.Spaces;
import org.bonjean.compartment.section.link.Sweep;
import org.bonjean.compartment.section.link.Sweep.Numbered;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.solid.Moments;

/**
 * Step 10: puts panels between the events, and halves those that err most until each space meets the accuracy. That
 * grades the stations towards a tangency, where the area goes as a root of x.
 */
final class AdaptiveRule {
    // The rest of the accuracy is left for the sections themselves.
    private static final double SHARE_OF_ACCURACY = 0.6;
    // Below this, more stations only resolve the tiles and the offsets beside the events.
    private static final double FINEST_ACCURACY = 1e-7;
    // A panel that errs by less than this share of a space's worst one waits for a later round.
    private static final double SHARE_OF_WORST = 0.1;
    // Enough to halve the longest panel down to the shortest, twice over.
    private static final int MOST_ROUNDS = 30;
    // The moments of the area about z and y, in the order of Moments.
    private static final int[] FIRST_MOMENTS = {2, 3};

    /** The spaces, with their moments and the error of each volume. */
    record Result(Spaces spaces, Lenses lenses, List<Moments> moments, double[] errors) {}

    private final Sweep sweep;
    private final TiledFaces faces;
    private final Lengths lengths;
    private List<Panel> panels = new ArrayList<>();

    private AdaptiveRule(Sweep sweep, TiledFaces faces) {
        this.sweep = sweep;
        this.faces = faces;
        lengths = faces.lengths;
    }

    static Result integrate(Sweep sweep, Cutter cutter, double accuracy, Monitor monitor) {
        AdaptiveRule rule = new AdaptiveRule(sweep, cutter.faces());
        rule.addStations(rule.start(), monitor);
        Lenses lenses = Lenses.of(cutter, sweep, monitor);
        for (int round = 0; ; round++) {
            Spaces spaces = Spaces.of(sweep);
            List<Map<Integer, Double>> errors = new ArrayList<>();
            rule.panels.forEach(panel -> errors.add(rule.errors(panel, spaces, lenses)));
            if (round == MOST_ROUNDS
                    || sweep.isFull()
                    || !rule.refine(spaces, errors, Math.max(accuracy, FINEST_ACCURACY))) {
                return rule.sum(spaces, lenses, errors);
            }
            rule.addStations(new ArrayList<>(), monitor);
        }
    }

    private void addStations(List<Double> places, Monitor monitor) {
        panels.forEach(panel -> places.addAll(panel.places()));
        sweep.add(places, monitor);
    }

    /** Lays the first panels, and returns the stations of the events. */
    private List<Double> start() {
        List<Double> places = new ArrayList<>();
        for (Event event : sweep.events()) {
            if (!places.isEmpty()) {
                lay(new Panel(places.get(places.size() - 1), event.aft(), false));
            }
            places.add(event.aft());
            places.add(event.fore());
        }
        return places;
    }

    private void lay(Panel panel) {
        if (panel.length() > lengths.longestPanel()
                || (!panel.isFine() && panel.length() > lengths.longestPanel() / 2)) {
            panel.refined().forEach(this::lay);
        } else {
            panels.add(panel);
        }
    }

    /** For each space in a panel, the largest error of its volume and its first moments, each as a volume. */
    private Map<Integer, Double> errors(Panel panel, Spaces spaces, Lenses lenses) {
        Map<Integer, Moments> differences = new HashMap<>();
        Map<Integer, Region> largest = new HashMap<>();
        List<Double> places = panel.places();
        for (int place = 0; place < places.size(); place++) {
            Numbered station = sweep.at(places.get(place));
            List<Region> regions = station.station().regions();
            for (int i = 0; i < regions.size(); i++) {
                int space = spaces.of(station, i);
                differences
                        .computeIfAbsent(space, unused -> zero())
                        .add(regions.get(i).moments(), panel.errorWeight(place));
                largest.merge(space, regions.get(i), (one, other) -> one.area() >= other.area() ? one : other);
            }
        }
        Map<Integer, Double> errors = new HashMap<>();
        largest.forEach((space, region) -> errors.put(space, error(differences.getOrDefault(space, zero()), region)));
        // Bisection may have found a space that all the panel's own stations miss.
        for (Numbered station :
                sweep.stations().subMap(panel.aft(), panel.fore()).values()) {
            List<Region> regions = station.station().regions();
            for (int i = 0; i < regions.size(); i++) {
                errors.putIfAbsent(
                        spaces.of(station, i), Math.abs(regions.get(i).area()) * panel.length());
            }
        }
        lenses.addUnresolved(panel, spaces, errors);
        errors.remove(Spaces.SEA);
        return errors;
    }

    /** The first moments are taken about a point of the space, and compared with its girth. */
    private static double error(Moments difference, Region region) {
        double error = Math.abs(difference.volume());
        double girth = Math.max(region.wall(), 4 * Math.sqrt(Math.abs(region.area())));
        for (int moment : FIRST_MOMENTS) {
            double arm = region.inside().minus(difference.origin()).get(moment - 1);
            error = Math.max(error, Math.abs(difference.get(moment) - arm * difference.volume()) / girth);
        }
        return error;
    }

    /** Returns whether any panel was halved. */
    private boolean refine(Spaces spaces, List<Map<Integer, Double>> errors, double accuracy) {
        double[] sums = new double[spaces.count()];
        double[] worst = new double[spaces.count()];
        int[] counts = new int[spaces.count()];
        for (int i = 0; i < panels.size(); i++) {
            if (canHalve(panels.get(i))) {
                errors.get(i).forEach((space, error) -> {
                    sums[space] += error;
                    worst[space] = Math.max(worst[space], error);
                    counts[space]++;
                });
            }
        }
        List<Panel> finer = new ArrayList<>();
        boolean changed = false;
        for (int i = 0; i < panels.size(); i++) {
            boolean halve = false;
            for (Map.Entry<Integer, Double> error : errors.get(i).entrySet()) {
                int space = error.getKey();
                double allowed = SHARE_OF_ACCURACY * accuracy * spaces.roughVolume(space);
                halve |= spaces.nature(space) != Nature.STEEL
                        && sums[space] > allowed
                        && error.getValue() >= Math.max(allowed / counts[space], SHARE_OF_WORST * worst[space]);
            }
            halve &= canHalve(panels.get(i));
            finer.addAll(halve ? panels.get(i).refined() : List.of(panels.get(i)));
            changed |= halve;
        }
        panels = finer;
        return changed;
    }

    private boolean canHalve(Panel panel) {
        return panel.length() > lengths.sameEvent();
    }

    private Result sum(Spaces spaces, Lenses lenses, List<Map<Integer, Double>> errors) {
        List<Moments> moments = new ArrayList<>();
        for (int space = 0; space < spaces.count(); space++) {
            moments.add(zero());
        }
        Result result = new Result(spaces, lenses, moments, new double[spaces.count()]);
        for (int i = 0; i < panels.size(); i++) {
            List<Double> places = panels.get(i).places();
            for (int place = 0; place < places.size(); place++) {
                add(places.get(place), panels.get(i).weight(place), result);
            }
            errors.get(i).forEach((space, error) -> result.errors[space] += error);
        }
        for (Event event : sweep.events()) {
            add(event.aft(), event.x() - event.aft(), result);
            add(event.fore(), event.fore() - event.x(), result);
        }
        return result;
    }

    private void add(double x, double weight, Result result) {
        Numbered station = sweep.at(x);
        List<Region> regions = station.station().regions();
        for (int i = 0; i < regions.size(); i++) {
            int space = result.spaces.of(station, i);
            if (space != Spaces.SEA) {
                result.moments.get(space).add(regions.get(i).moments(), weight);
                result.errors[space] += weight * regions.get(i).areaError();
            }
        }
    }

    private Moments zero() {
        return new Moments(faces.bounds.centre());
    }
}
