package org.bonjean.compartment.crosscheck;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.section.Space;
import org.bonjean.compartment.section.link.Nature;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;

/** Which compartments each space lies in. A space with a compartment's volume and centroid is that compartment. */
final class Matching {
    // So many of a space's points are tried. One or two may stray into a neighbour, where a wall was sewn or curved.
    private static final int MOST_POINTS = 200;
    private static final int MOST_STRAYS = 2;

    /**
     * Where a space lies.
     *
     * @param compartments their ids, each with a point that the two have in common
     * @param isShared whether the compartments overlap there, as closed solids may
     */
    record Place(NavigableMap<Integer, Vec3> compartments, boolean isShared) {}

    private final List<Compartment> compartments;
    private final List<Space> spaces;
    private final List<Place> places = new ArrayList<>();
    private final BitSet paired = new BitSet();

    private Matching(List<Compartment> compartments, List<Space> spaces) {
        this.compartments = compartments;
        this.spaces = spaces;
        spaces.forEach(space -> places.add(new Place(new TreeMap<>(), false)));
    }

    /** The place of each space. */
    static List<Place> of(List<Compartment> compartments, List<Space> spaces, Monitor monitor) {
        Matching matching = new Matching(compartments, spaces);
        matching.pairEquals();
        List<Compartment> unpaired = compartments.stream()
                .filter(compartment -> !matching.paired.get(compartment.id()))
                .toList();
        for (int space = 0; space < spaces.size(); space++) {
            monitor.checkCancelled();
            if (matching.places.get(space).compartments.isEmpty()) {
                boolean isSure = spaces.get(space).nature() == Nature.SPACE;
                matching.places.set(space, locate(spaces.get(space), isSure ? compartments : unpaired));
            }
        }
        return matching.places;
    }

    /** This spares building the compartments' solids, which takes as long as finding them. */
    private void pairEquals() {
        NavigableMap<Double, List<Integer>> alongX = new TreeMap<>();
        for (int space = 0; space < spaces.size(); space++) {
            MassProperties own = spaces.get(space).properties();
            alongX.computeIfAbsent(own.centroid().x(), unused -> new ArrayList<>())
                    .add(space);
        }
        for (Compartment compartment : compartments) {
            MassProperties own = compartment.properties();
            alongX
                    .subMap(
                            compartment.bounds().min().x(),
                            true,
                            compartment.bounds().max().x(),
                            true)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .filter(space -> places.get(space).compartments.isEmpty()
                            && Comparison.agree(
                                    compartment,
                                    spaces.get(space).properties(),
                                    spaces.get(space).volumeError()))
                    .min(Comparator.comparingDouble(
                            space -> distance(own, spaces.get(space).properties())))
                    .ifPresent(space -> {
                        places.get(space).compartments.put(compartment.id(), own.centroid());
                        paired.set(compartment.id());
                    });
        }
    }

    /** The radii of gyration tell apart two spaces of one volume, one around the other. */
    private static double distance(MassProperties one, MassProperties other) {
        return one.centroid().distance(other.centroid()) + one.radiiOfGyration().distance(other.radiiOfGyration());
    }

    private static Place locate(Space space, List<Compartment> candidates) {
        List<Vec3> insides = space.insides();
        int count = Math.min(insides.size(), MOST_POINTS);
        Map<Integer, List<Vec3>> held = new TreeMap<>();
        int shared = 0;
        for (int i = 0; i < count; i++) {
            Vec3 point = insides.get((int) ((i + 0.5) * insides.size() / count));
            int holders = 0;
            for (Compartment compartment : candidates) {
                if (compartment.bounds().contains(point) && compartment.solid().contains(point)) {
                    held.computeIfAbsent(compartment.id(), unused -> new ArrayList<>())
                            .add(point);
                    holders++;
                }
            }
            shared += holders > 1 ? 1 : 0;
        }
        Place place = new Place(new TreeMap<>(), 2 * shared > count);
        held.forEach((id, points) -> {
            if (points.size() > MOST_STRAYS || 2 * points.size() > count) {
                place.compartments.put(id, points.get(0));
            }
        });
        return place;
    }
}
