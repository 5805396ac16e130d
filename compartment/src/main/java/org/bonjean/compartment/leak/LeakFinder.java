package org.bonjean.compartment.leak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.divide.Contacts;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.tile.Flaps;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.support.IntList;

/** Looks along the free edges that divide nothing, for narrow gaps, holes to the sea and missing faces. */
public final class LeakFinder {
    /** Part of a free side, with one space on both sides of its face. */
    record Stretch(int side, Interval along, int space) {}

    private final Subdivision layout;
    private final Tolerances tolerances;

    public LeakFinder(Subdivision layout, Tolerances tolerances) {
        this.layout = layout;
        this.tolerances = tolerances;
    }

    /** The function lays the model out afresh with a wider gap tolerance. */
    public List<Finding> find(DoubleFunction<Subdivision> withGap, Monitor monitor) {
        List<Stretch> stretches = stretches();
        if (stretches.isEmpty()) {
            return List.of();
        }
        BitSet resting = new BitSet();
        Contacts touches = layout.touches();
        for (int i = 0; i < touches.exposed.length; i++) {
            resting.set(touches.exposed[i], restsAtItsMiddle(touches.exposed[i], touches.contacts.get(i)));
        }
        BitSet explained = new BitSet();
        List<Finding> findings =
                new NearMisses(layout.surroundings(), tolerances).find(stretches, layout, withGap, explained, monitor);
        int[] atSea = sidesAtSea(stretches, explained);
        monitor.checkCancelled();
        findings.addAll(new SeaHoles(layout.surroundings(), atSea, resting, tolerances).find());
        monitor.checkCancelled();
        if (findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.LEAK)) {
            findings.addAll(new MissingWalls(layout, atSea, tolerances).find());
            findings.addAll(LoosePlating.find(layout, tolerances));
        }
        return findings;
    }

    /** The sides of a wedge-shaped hole touch each other at its tip, and are open all the same. */
    private boolean restsAtItsMiddle(int side, List<TileIndex.Contact> contacts) {
        TileMesh mesh = layout.surroundings().mesh;
        Vec3 middle = mesh.chord(side).at(0.5);
        for (TileIndex.Contact contact : contacts) {
            // Tiles stray from their surface, but not along it.
            Vec3 miss = mesh.triangle(contact.tile()).nearest(middle).minus(middle);
            if (!mesh.tiles.get(contact.tile()).isOfPlane()
                    && miss.length() <= tolerances.gap() + 2 * tolerances.chord()
                    && miss.cross(mesh.normal(contact.tile())).length() <= tolerances.gap()) {
                return true;
            }
        }
        return false;
    }

    /** A side that only pokes through the shell with its very end is not at sea. */
    private int[] sidesAtSea(List<Stretch> stretches, BitSet explained) {
        Map<Integer, Double> shares = new TreeMap<>();
        for (Stretch stretch : stretches) {
            if (stretch.space() == 0 && !explained.get(stretch.side())) {
                shares.put(
                        stretch.side(),
                        shares.getOrDefault(stretch.side(), 0.0)
                                + stretch.along().length());
            }
        }
        IntList atSea = new IntList();
        for (Map.Entry<Integer, Double> share : shares.entrySet()) {
            if (share.getValue() > 0.5
                    || share.getValue()
                                    * layout.surroundings()
                                            .mesh
                                            .chord(share.getKey())
                                            .length()
                            > tolerances.nearMiss()) {
                atSea.add(share.getKey());
            }
        }
        return atSea.toArray();
    }

    private List<Stretch> stretches() {
        TileIndex surroundings = layout.surroundings();
        BitSet flaps = Flaps.of(surroundings, tolerances);
        BitSet free = new BitSet();
        for (int side : layout.touches().exposed) {
            free.set(side, surroundings.edges.sideCount(surroundings.edges.edgeOf(side)) == 1 && !flaps.get(side / 3));
        }
        CellDivision division = layout.cells().division;
        List<Stretch> stretches = new ArrayList<>();
        for (int triangle = 0; triangle < division.parents().length; triangle++) {
            int space = layout.front(triangle);
            if (space != layout.back(triangle)
                    || (space == 0 && layout.cells().tile(triangle).isOfPlane())) {
                continue;
            }
            for (int k = 0; k < 3; k++) {
                int side = 3 * division.parents()[triangle] + k;
                for (int corner = 0; corner < 3 && free.get(side); corner++) {
                    Vec3 from = division.weights(triangle, corner);
                    Vec3 to = division.weights(triangle, (corner + 1) % 3);
                    if (from.get((k + 2) % 3) == 0 && to.get((k + 2) % 3) == 0 && to.get(k) < from.get(k)) {
                        stretches.add(new Stretch(side, new Interval(1 - from.get(k), 1 - to.get(k)), space));
                    }
                }
            }
        }
        return stretches;
    }
}
