package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.section.AreaCurve.Ordinate;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.compartment.section.link.Event;
import org.bonjean.compartment.section.link.Locator;
import org.bonjean.compartment.section.link.Spaces;
import org.bonjean.compartment.section.link.Sweep;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Moments;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;

/** The plain trapezoidal rule, on the multiples of a spacing and each space's own ends and steps. */
final class FixedRule {
    // About a minute's work on a ship.
    private static final double MOST_STATIONS = 2e5;
    private static final int BATCH = 512;

    /** An end or a step of a space, with its section on either side. */
    private record Stop(double x, Moments aft, Moments fore) {}

    private final TiledFaces faces;
    private final Locator locator;
    private final List<Lenses.Share> lenses;
    private final Map<Double, Event> eventBeside = new HashMap<>();

    FixedRule(TiledFaces faces, Locator locator, List<Lenses.Share> lenses) {
        this.faces = faces;
        this.locator = locator;
        this.lenses = lenses;
        for (Event event : locator.sweep().events()) {
            eventBeside.put(event.aft(), event);
            eventBeside.put(event.fore(), event);
        }
    }

    List<MassProperties> integrate(List<AreaCurve> curves, double spacing, Monitor monitor) {
        requireFeasible(spacing);
        List<Sum> sums = new ArrayList<>();
        for (int space = 0; space < curves.size(); space++) {
            sums.add(new Sum(stops(curves.get(space).ordinates(), space)));
        }
        long last = (long) Math.floor(faces.bounds.max().x() / spacing);
        for (long first = (long) Math.ceil(faces.bounds.min().x() / spacing); first <= last; first += BATCH) {
            long start = first;
            List<Map<Integer, Moments>> batch = Parallel.map(
                    (int) Math.min(BATCH, last - first + 1), Sweep.STAGE, monitor, i -> cut((start + i) * spacing));
            for (int i = 0; i < batch.size(); i++) {
                double x = (start + i) * spacing;
                batch.get(i).forEach((space, section) -> sums.get(space).pass(x, section));
            }
        }
        List<MassProperties> results = new ArrayList<>();
        for (int space = 0; space < sums.size(); space++) {
            MassProperties sum = sums.get(space).finish();
            // A ball between two stations has no area at either end, but it still has a place.
            results.add(
                    sum.volume() > 0
                            ? lenses.get(space).addedTo(sum, spacing)
                            : new MassProperties(
                                    0, locator.spaces().insides(space).get(0), 0, 0, 0, 0, 0, 0));
        }
        return results;
    }

    private void requireFeasible(double spacing) {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new IllegalArgumentException("the spacing must be more than zero, not " + Numbers.full(spacing));
        }
        double length = faces.bounds.size().x();
        if (length / spacing > MOST_STATIONS) {
            throw new IllegalArgumentException("a spacing of " + Numbers.brief(spacing) + " m takes "
                    + Numbers.brief(length / spacing) + " sections, and the most is " + Numbers.full(MOST_STATIONS)
                    + "; give at least " + Numbers.full(Numbers.roundedUp(1.01 * length / MOST_STATIONS)) + " m");
        }
    }

    private Map<Integer, Moments> cut(double x) {
        Locator.Located located = locator.at(x);
        Map<Integer, Moments> sections = new HashMap<>();
        for (int i = 0; i < located.spaces().length; i++) {
            if (located.spaces()[i] != Spaces.SEA) {
                sections.computeIfAbsent(located.spaces()[i], unused -> zero())
                        .add(located.station().regions().get(i).moments(), 1);
            }
        }
        return sections;
    }

    private List<Stop> stops(List<Ordinate> ordinates, int space) {
        Ordinate first = ordinates.get(0);
        Ordinate last = ordinates.get(ordinates.size() - 1);
        Interval onTiles = new Interval(place(first), place(last));
        // A rounded end lies a little beyond the tiles, and has no area.
        Interval reach = lenses.get(space).reach(onTiles);
        double margin = faces.lengths.offset();
        List<Stop> stops = new ArrayList<>();
        boolean isRound = reach.min() < onTiles.min() - margin;
        stops.add(isRound ? new Stop(reach.min(), zero(), zero()) : new Stop(onTiles.min(), zero(), atEnd(first)));
        for (int i = 1; i < ordinates.size(); i++) {
            if (isStep(ordinates.get(i - 1), ordinates.get(i))) {
                stops.add(new Stop(
                        place(ordinates.get(i)),
                        ordinates.get(i - 1).moments(),
                        ordinates.get(i).moments()));
            }
        }
        isRound = reach.max() > onTiles.max() + margin;
        stops.add(isRound ? new Stop(reach.max(), zero(), zero()) : new Stop(onTiles.max(), atEnd(last), zero()));
        return stops;
    }

    /** The station stands a little inside an end, so it has some area even where the space ends in a point. */
    private Moments atEnd(Ordinate ordinate) {
        Event event = eventBeside.get(ordinate.x());
        return event == null || event.isWall() ? ordinate.moments() : zero();
    }

    /** Whether the area changes across a wall by more than the slope of the other walls can explain. */
    private boolean isStep(Ordinate aft, Ordinate fore) {
        Event event = eventBeside.get(aft.x());
        return event != null
                && event.isWall()
                && event.fore() == fore.x()
                && Math.abs(fore.area() - aft.area()) > (fore.x() - aft.x()) * (aft.wall() + fore.wall());
    }

    private double place(Ordinate ordinate) {
        Event event = eventBeside.get(ordinate.x());
        return event == null ? ordinate.x() : event.x();
    }

    private Moments zero() {
        return new Moments(faces.bounds.centre());
    }

    /** One space's sum, while the stations pass from aft to fore. */
    private final class Sum {
        private final List<Stop> stops;
        private final Moments total = zero();
        private int nextStop = 1;
        private double x;
        private Moments section;

        Sum(List<Stop> stops) {
            this.stops = stops;
            x = stops.get(0).x;
            section = stops.get(0).fore;
        }

        /** A station at one of the space's own stops is that stop. */
        void pass(double station, Moments next) {
            double margin = faces.lengths.offset();
            passStopsBefore(station + margin);
            if (station > x + margin && nextStop < stops.size()) {
                step(station, next, next);
            }
        }

        MassProperties finish() {
            passStopsBefore(Double.POSITIVE_INFINITY);
            return total.properties();
        }

        private void passStopsBefore(double limit) {
            for (; nextStop < stops.size() && stops.get(nextStop).x < limit; nextStop++) {
                Stop stop = stops.get(nextStop);
                step(stop.x, stop.aft, stop.fore);
            }
        }

        private void step(double to, Moments arriving, Moments leaving) {
            add(section, x, (to - x) / 2);
            add(arriving, to, (to - x) / 2);
            x = to;
            section = leaving;
        }

        /** A section that was cut a little beside a wall is moved onto it. */
        private void add(Moments cut, double place, double weight) {
            double shift =
                    cut.volume() > 0 ? place - cut.properties().centroid().x() : 0;
            Moments moved = new Moments(cut.origin().plus(Vec3.X, shift));
            moved.add(cut, 1);
            total.addLayer(moved, weight);
        }
    }
}
