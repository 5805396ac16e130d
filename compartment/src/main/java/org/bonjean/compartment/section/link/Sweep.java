package org.bonjean.compartment.section.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bonjean.compartment.section.cut.Cutter;
import org.bonjean.compartment.section.cut.Station;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.Parallel;

/** The stations along the model, each linked to the next. One thread adds to it; afterwards any may read it. */
public final class Sweep {
    public static final String STAGE = "Taking sections";

    // Stations beyond those at the events. A model that wants more has a flaw that no station would explain.
    private static final int MOST_STATIONS = 10_000;
    private static final int MOST_STATIONS_PER_EVENT = 20;

    /** A station whose regions are numbered among those of all stations. The sea is number 0. */
    public record Numbered(Station station, int first) {
        public int number(int region) {
            return region == Station.SEA ? 0 : first + region;
        }

        public double x() {
            return station.x();
        }
    }

    /** The links that were found between two stations. They stay true when a station is put between. */
    record Linked(Numbered aft, Numbered fore, List<Link> links) {}

    final Cutter cutter;
    final List<Linked> slabs = new ArrayList<>();
    final NavigableMap<Double, Numbered> stations = new TreeMap<>();

    private final List<Event> events;
    private final Map<Double, Event> eventAfter = new HashMap<>();
    private int regionCount = 1;

    /** It has no stations yet. The first that are added must include those of the events. */
    public Sweep(Cutter cutter) {
        this.cutter = cutter;
        events = new EventFinder(cutter.faces(), cutter.surface()).find();
        for (Event event : events) {
            eventAfter.put(event.aft(), event);
        }
    }

    public List<Event> events() {
        return events;
    }

    public NavigableMap<Double, Numbered> stations() {
        return Collections.unmodifiableNavigableMap(stations);
    }

    /** The station at a place where one was added. */
    public Numbered at(double x) {
        return stations.floorEntry(x).getValue();
    }

    /** The number of a region in the space at a point, if the line from it to the next station forward or aft meets no tile. */
    public OptionalInt regionSeenFrom(Vec3 point, boolean forward) {
        Map.Entry<Double, Numbered> next = forward ? stations.higherEntry(point.x()) : stations.lowerEntry(point.x());
        if (next == null) {
            return OptionalInt.of(0);
        }
        Segment line = new Segment(point, new Vec3(next.getKey(), point.y(), point.z()));
        return Passage.pastTiles(line, cutter.faces()) == Passage.FREE
                ? OptionalInt.of(
                        next.getValue().number(next.getValue().station().regionAt(point)))
                : OptionalInt.empty();
    }

    public boolean isFull() {
        return stations.size() > MOST_STATIONS + MOST_STATIONS_PER_EVENT * events.size();
    }

    /** Cuts and links stations, and then bisects wherever the regions or their bounding faces differ. */
    public void add(Collection<Double> places, Monitor monitor) {
        NavigableSet<Double> wanted = new TreeSet<>(places);
        wanted.removeIf(stations::containsKey);
        while (!wanted.isEmpty()) {
            List<Double> fresh = new ArrayList<>(wanted);
            for (Station station : Parallel.map(fresh.size(), STAGE, monitor, i -> cutter.cut(fresh.get(i)))) {
                stations.put(station.x(), new Numbered(station, regionCount));
                regionCount += station.regions().size();
            }
            wanted = link(fresh, monitor);
            if (isFull()) {
                return;
            }
        }
    }

    int regionCount() {
        return regionCount;
    }

    boolean isAftOfEvent(double x) {
        return eventAfter.containsKey(x);
    }

    /** Links new stations to both their neighbours, and returns where more are wanted. */
    private NavigableSet<Double> link(List<Double> fresh, Monitor monitor) {
        TreeSet<Double> starts = new TreeSet<>(fresh);
        for (double x : fresh) {
            Double before = stations.lowerKey(x);
            starts.add(before == null ? x : before);
        }
        starts.remove(stations.lastKey());
        List<Numbered> afts = starts.stream().map(this::at).toList();
        List<Numbered> fores =
                starts.stream().map(x -> stations.higherEntry(x).getValue()).toList();
        List<Linker.Slab> found = Parallel.map(
                afts.size(),
                STAGE,
                monitor,
                i -> Linker.link(
                        cutter,
                        afts.get(i).station(),
                        fores.get(i).station(),
                        eventAfter.get(afts.get(i).x())));
        TreeSet<Double> wanted = new TreeSet<>();
        for (int i = 0; i < found.size(); i++) {
            slabs.add(new Linked(afts.get(i), fores.get(i), found.get(i).links()));
            if (found.get(i).wantsStation()) {
                wanted.add((afts.get(i).x() + fores.get(i).x()) / 2);
            }
        }
        return wanted;
    }
}
