package org.bonjean.compartment.gap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.tile.Panels;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DisjointSets;

/**
 * A smooth run of free sides that all miss the same neighbour.
 *
 * @param hollowing the angle through which the run and its two ends turn into their own plate, as round a notch
 */
public record Slot(int[] sides, Miss widest, double length, double hollowing) {
    // Scallops, snipes and oval drains are up to four times as long as they are high.
    private static final double LEAST_SLENDERNESS = 6;
    // A notch was cut on purpose unless it is longer still: a limber slot may be twenty times its height.
    private static final double LEAST_SLENDERNESS_OF_NOTCH = 25;
    private static final double NOTCH_ANGLE = Math.toRadians(120);
    // A hole with a clearance of more than 3 % of its diameter round a pipe was not meant to be tight.
    private static final double LEAST_SLENDERNESS_OF_RING = 100;
    private static final double RING_ANGLE = Math.toRadians(300);
    // A sharper turn is a corner, where one edge of the plate ends and another begins.
    private static final double CORNER_ANGLE = Math.toRadians(35);

    /** The runs that the misses wider than a least width make. */
    public static List<Slot> among(TileIndex index, List<Miss> misses, double leastWidth) {
        List<Miss> wide = new ArrayList<>();
        Map<Integer, Integer> placeOfSide = new HashMap<>();
        for (Miss miss : misses) {
            if (miss.width() > leastWidth) {
                placeOfSide.put(miss.side(), wide.size());
                wide.add(miss);
            }
        }
        if (wide.isEmpty()) {
            return List.of();
        }
        Panels panels = index.panels();
        int[] free = TileMesh.freeSides(index.edges);
        int[] ends = index.mesh.ends(free);
        Buckets endsAt = new Buckets(index.mesh.points.size(), ends);
        DisjointSets runs = new DisjointSets(wide.size());
        double[] hollowings = new double[wide.size()];
        for (int i = 0; i < wide.size(); i++) {
            int side = wide.get(i).side();
            for (int point : new int[] {index.mesh.from(side), index.mesh.to(side)}) {
                for (int end : endsAt.members(point)) {
                    int next = free[end / 2];
                    if (next != side && panels.at(next / 3) == panels.at(side / 3)) {
                        double turn = hollowing(index.mesh, side, point, ends[end ^ 1]);
                        int other = placeOfSide.getOrDefault(next, -1);
                        boolean runsOn = other >= 0
                                && !wide.get(i).leans()
                                && !wide.get(other).leans()
                                && Math.abs(turn) < CORNER_ANGLE
                                && panels.at(wide.get(other).tile())
                                        == panels.at(wide.get(i).tile());
                        runs.union(i, runsOn ? other : i);
                        hollowings[i] += runsOn ? turn / 2 : turn;
                    }
                }
            }
        }
        int[] runOfMiss = runs.numbering();
        Buckets members = new Buckets(DisjointSets.count(runOfMiss), runOfMiss);
        List<Slot> slots = new ArrayList<>();
        for (int run = 0; run < members.count(); run++) {
            slots.add(of(members.members(run), wide, hollowings));
        }
        return slots;
    }

    public double width() {
        return widest.width();
    }

    /** Whether the run follows its neighbour, as the edge of a plate that was meant to lie on it does. */
    public boolean isSlender() {
        double least = hollowing > RING_ANGLE
                ? LEAST_SLENDERNESS_OF_RING
                : hollowing > NOTCH_ANGLE ? LEAST_SLENDERNESS_OF_NOTCH : LEAST_SLENDERNESS;
        return length >= least * width();
    }

    private static Slot of(int[] run, List<Miss> misses, double[] hollowings) {
        int[] sides = new int[run.length];
        Miss widest = misses.get(run[0]);
        double length = 0;
        double hollowing = 0;
        for (int i = 0; i < run.length; i++) {
            Miss miss = misses.get(run[i]);
            sides[i] = miss.side();
            widest = miss.width() > widest.width() ? miss : widest;
            length += miss.length();
            hollowing += hollowings[run[i]];
        }
        return new Slot(sides, widest, length, hollowing);
    }

    /** The turn of the border at one end of a side, on its way to the next point; positive round a hole. */
    private static double hollowing(TileMesh mesh, int side, int point, int nextPoint) {
        Vec3 corner = mesh.points.get(point);
        Vec3 arriving = corner.minus(mesh.chord(side).at(0.5)).unit();
        Vec3 leaving = mesh.points.get(nextPoint).minus(corner);
        return Math.atan2(leaving.dot(mesh.outward(side)), leaving.dot(arriving));
    }
}
