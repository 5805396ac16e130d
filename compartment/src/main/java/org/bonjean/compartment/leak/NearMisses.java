package org.bonjean.compartment.leak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Finds slots a little wider than the gap tolerance. Each is tried with a tolerance that closes it, and reported only
 * if that parts two spaces: a stiffener that stops short of a wall is no fault.
 */
final class NearMisses {
    private static final double PROBES_PER_SIZE = 100;
    private static final double AHEAD_COSINE = 0.7;
    // An opening shorter than this many widths is a drain hole, and meant.
    private static final double SLOT_LENGTH = 4;
    private static final double CLOSING_MARGIN = 1.1;
    private static final int MOST_TRIALS = 3;

    private record Probe(int side, int space, Vec3 onEdge, Vec3 across, int facedTile, double length) {
        double width() {
            return onEdge.distance(across);
        }

        boolean isAhead(Vec3 outward) {
            return across.minus(onEdge).dot(outward) > AHEAD_COSINE * width();
        }
    }

    private record Slot(int[] sides, Probe widest, double length) {}

    private final TileIndex surroundings;
    private final TileMesh mesh;
    private final Tolerances tolerances;

    NearMisses(TileIndex surroundings, Tolerances tolerances) {
        this.surroundings = surroundings;
        this.tolerances = tolerances;
        mesh = surroundings.mesh;
    }

    /** Also marks the sides of the slots that it reports. */
    List<Finding> find(
            List<LeakFinder.Stretch> stretches,
            Subdivision layout,
            DoubleFunction<Subdivision> withGap,
            BitSet reportedSides,
            Monitor monitor) {
        List<Probe> probes = new ArrayList<>();
        Parallel.map(stretches.size(), "Looking for leaks", monitor, i -> probe(stretches.get(i)))
                .forEach(probes::addAll);
        List<Slot> left = slots(probes).stream()
                .filter(slot -> !isParted(slot.widest(), layout, slot.widest().width()))
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (int trial = 1; !left.isEmpty(); trial++) {
            double limit = trial == MOST_TRIALS
                    ? Double.POSITIVE_INFINITY
                    : 1.5 * left.get(0).widest().width();
            List<Slot> batch =
                    left.stream().filter(slot -> slot.widest().width() <= limit).toList();
            left = left.subList(batch.size(), left.size());
            double gap = Numbers.roundedUp(
                    CLOSING_MARGIN * batch.get(batch.size() - 1).widest().width());
            Subdivision wider = withGap.apply(gap);
            for (Slot slot : batch) {
                if (isParted(slot.widest(), wider, gap)) {
                    Arrays.stream(slot.sides()).forEach(reportedSides::set);
                    addUnlessTwin(finding(slot, gap), slot, findings);
                }
            }
        }
        return findings;
    }

    private List<Probe> probe(LeakFinder.Stretch stretch) {
        Parabola edge = mesh.curve(stretch.side());
        double length = stretch.along().length() * mesh.chord(stretch.side()).length();
        int count = (int) Math.ceil(length * PROBES_PER_SIZE / tolerances.size());
        List<Probe> probes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Probe probe = lookAhead(stretch, edge.at(stretch.along().at((i + 0.5) / count)), length / count);
            if (probe != null) {
                probes.add(probe);
            }
        }
        return probes;
    }

    /** The nearest plating that a point of a free edge faces or laps over, unless the point rests on some. */
    private @Nullable Probe lookAhead(LeakFinder.Stretch stretch, Vec3 point, double length) {
        Vec3 outward = mesh.outward(stretch.side());
        Vec3 along = mesh.chord(stretch.side()).direction().unit();
        Source own = mesh.tileOf(stretch.side()).patch().source;
        Map<Source, Probe> nearest = new LinkedHashMap<>();
        for (int tile : surroundings.near(point, tolerances.nearMiss())) {
            Probe probe = new Probe(
                    stretch.side(), stretch.space(), point, mesh.triangle(tile).nearest(point), tile, length);
            Source source = mesh.tiles.get(tile).patch().source;
            if (!source.equals(own) || (probe.width() > tolerances.gap() && probe.isAhead(outward))) {
                nearest.merge(source, probe, (a, b) -> b.width() < a.width() ? b : a);
            }
        }
        Probe best = null;
        for (Probe probe : nearest.values()) {
            Vec3 normal = mesh.normal(probe.facedTile());
            if (probe.width() <= tolerances.gap()) {
                if (Math.abs(normal.dot(along)) < AHEAD_COSINE) {
                    return null;
                }
                continue;
            }
            boolean laps = probe.width() < tolerances.lap()
                    && probe.across().minus(point).dot(outward) > -0.3 * probe.width()
                    && Math.abs(normal.dot(mesh.normal(stretch.side() / 3))) > AHEAD_COSINE;
            if ((laps || (probe.isAhead(outward) && probe.width() < tolerances.nearMiss()))
                    && (best == null || probe.width() < best.width())) {
                best = probe;
            }
        }
        return best;
    }

    /** The probes gathered by chain of sides and by space, narrowest first. */
    private List<Slot> slots(List<Probe> probes) {
        Map<Integer, List<Probe>> bySide =
                probes.stream().collect(Collectors.groupingBy(Probe::side, TreeMap::new, Collectors.toList()));
        List<Slot> slots = new ArrayList<>();
        for (int[] chain :
                mesh.chains(bySide.keySet().stream().mapToInt(side -> side).toArray())) {
            Map<Integer, List<Probe>> bySpace = Arrays.stream(chain)
                    .boxed()
                    .flatMap(side -> bySide.getOrDefault(side, List.of()).stream())
                    .collect(Collectors.groupingBy(Probe::space, TreeMap::new, Collectors.toList()));
            for (List<Probe> own : bySpace.values()) {
                double width = own.stream().mapToDouble(Probe::width).max().orElseThrow();
                List<Probe> widest = own.stream()
                        .filter(probe -> probe.width() > 0.98 * width)
                        .toList();
                double length = Math.min(
                        mesh.bounds(chain).diagonal(),
                        own.stream().mapToDouble(Probe::length).sum());
                if (length > SLOT_LENGTH * width) {
                    slots.add(new Slot(chain, widest.get(widest.size() / 2), length));
                }
            }
        }
        slots.sort(Comparator.comparingDouble(slot -> slot.widest().width()));
        return slots;
    }

    private boolean isParted(Probe probe, Subdivision layout, double gap) {
        Vec3 onFace = probe.onEdge().plus(mesh.outward(probe.side()), -gap / 2);
        Vec3 off = mesh.normal(probe.side() / 3).times(3 * tolerances.chord() + gap);
        return layout.spaceAt(onFace.plus(off)) != layout.spaceAt(onFace.minus(off));
    }

    /** A seam is seen from both of its edges. */
    private void addUnlessTwin(Finding finding, Slot slot, List<Finding> findings) {
        boolean twin = findings.stream()
                .anyMatch(other -> Arrays.stream(slot.sides())
                        .anyMatch(side ->
                                mesh.chord(side).nearest(other.position()).distance(other.position())
                                        < slot.widest().width()));
        if (!twin) {
            findings.add(finding);
        }
    }

    private Finding finding(Slot slot, double gap) {
        Probe probe = slot.widest();
        boolean toSea = probe.space() == 0;
        String message = "A gap of " + Numbers.length(probe.width()) + ", " + Numbers.length(slot.length())
                + " long, between "
                + mesh.tileOf(probe.side()).patch().source.name() + " and "
                + mesh.tiles.get(probe.facedTile()).patch().source.name()
                + (toSea ? " is a leak: it leaves a space open to the sea" : " joins two spaces, probably by mistake")
                + "; --gap " + Numbers.brief(gap) + " would close it";
        return new Finding(
                toSea ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                toSea ? Finding.Kind.LEAK : Finding.Kind.NEAR_MISS,
                probe.onEdge().lerp(probe.across(), 0.5),
                probe.width(),
                message,
                OptionalDouble.of(gap));
    }
}
