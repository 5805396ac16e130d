package org.bonjean.compartment.result;

import java.util.Arrays;
import java.util.BitSet;
import org.bonjean.compartment.divide.CellMerger;
import org.bonjean.compartment.divide.Cells;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.support.Buckets;

/** Accounts for the slivers that might as well have gone to another space: as findings, and as doubt in the volumes. */
public final class SliverAudit {
    // A sliver that lost less of its boundary than this was only cut off by seals, and is back where it belongs.
    private static final double LOST_SHARE = 0.2;
    private static final double PLATED_SHARE = 0.9;
    private static final double PARALLEL_COSINE = 0.9;

    private final Cells cells;
    private final CellMerger.Spaces spaces;

    private final BitSet slivers = new BitSet();
    private final double[] plateArea;
    private final double[] keptArea;
    private final double[] lostArea;
    private final int[] largestLost;
    private final int[] largestKept;
    private final double[] keptFlangeArea;
    private final double[] keptSkirtArea;
    private final double[] doubtOfSpace;

    SliverAudit(Cells cells, CellMerger.Spaces spaces, Monitor monitor) {
        this.cells = cells;
        this.spaces = spaces;

        plateArea = new double[cells.count()];
        keptArea = new double[cells.count()];
        lostArea = new double[cells.count()];
        keptSkirtArea = new double[cells.count()];
        keptFlangeArea = new double[cells.count()];
        largestLost = new int[cells.count()];
        largestKept = new int[cells.count()];
        Arrays.fill(largestLost, -1);
        for (int cell = 0; cell < cells.count(); cell++) {
            slivers.set(cell, cells.isSliver(cell));
        }
        Arrays.fill(largestKept, -1);
        for (int side = 0; side < cells.division.cells().length; side++) {
            if (slivers.get(cells.division.cells()[side]) && cells.triangleAreas[side / 2] > 0) {
                inspect(side / 2, cells.division.cells()[side]);
            }
        }
        monitor.checkCancelled();
        doubtOfSpace = doubts();
    }

    /** The volume in doubt in a space, from the slivers that touch it. */
    double doubtIn(int space) {
        return doubtOfSpace[space];
    }

    private double[] doubts() {
        int[] corners = cells.division.mesh().triangles();
        int[] sides = cells.division.cells();
        double[] own = new double[cells.count()];
        for (int cell = slivers.nextSetBit(0); cell >= 0; cell = slivers.nextSetBit(cell + 1)) {
            own[cell] = doubt(cell);
        }
        int[] doubtful = new int[sides.length];
        Arrays.setAll(doubtful, side -> own[sides[side]] > 0 ? sides[side] : -1);
        Buckets sidesOfSliver = new Buckets(own.length, doubtful);
        Buckets cornersAt = new Buckets(cells.division.mesh().pointCount(), corners);
        double[] doubts = new double[spaces.count()];
        // The last sliver that came by each point and space, so that it counts once. Cell 0 is never one.
        int[] lastAtPoint = new int[cornersAt.count()];
        int[] lastInSpace = new int[doubts.length];
        for (int sliver = slivers.nextSetBit(0); sliver >= 0; sliver = slivers.nextSetBit(sliver + 1)) {
            for (int i = 0; i < 3 * sidesOfSliver.size(sliver); i++) {
                int point = corners[sidesOfSliver.get(sliver, i / 3) / 2 * 3 + i % 3];
                for (int j = 0; lastAtPoint[point] != sliver && j < 2 * cornersAt.size(point); j++) {
                    int space = spaces.spaceOfCell()[sides[cornersAt.get(point, j / 2) / 3 * 2 + j % 2]];
                    doubts[space] += lastInSpace[space] == sliver ? 0 : 1.1 * own[sliver];
                    lastInSpace[space] = sliver;
                }
                lastAtPoint[point] = sliver;
            }
        }
        return doubts;
    }

    public void report(Repairs repairs) {
        for (int cell = 0; cell < cells.count(); cell++) {
            // Between overshooting plates, out in the sea, a sliver is nobody's loss.
            if (isDropped(cell) && (spaces.spaceOfCell()[cell] != 0 || keptArea[cell] > LOST_SHARE * lostArea[cell])) {
                Source lost = cells.tile(largestLost[cell]).patch().source;
                Source kept = largestKept[cell] < 0
                        ? lost
                        : cells.tile(largestKept[cell]).patch().source;
                repairs.sliverDropped(
                        lost, kept, cells.centroid(largestLost[cell]), lostArea[cell], spaces.sliverVolumes()[cell]);
            }
        }
    }

    private void inspect(int triangle, int cell) {
        boolean kept = spaces.spaceOfCell()[cells.division.front(triangle)]
                != spaces.spaceOfCell()[cells.division.back(triangle)];
        Tile.Role role = cells.tile(triangle).role();
        boolean besideFilm =
                !isFlat(cell) && isFlat(cells.division.front(triangle) + cells.division.back(triangle) - cell);
        if (role != Tile.Role.PLATE && kept && !besideFilm) {
            (role == Tile.Role.BAFFLE ? keptFlangeArea : keptSkirtArea)[cell] += cells.triangleAreas[triangle];
        }
        plateArea[cell] += role == Tile.Role.BAFFLE ? 0 : cells.triangleAreas[triangle];
        // To take in a flat film beside it loses a sliver nothing.
        if (role == Tile.Role.PLATE && (kept || !besideFilm)) {
            (kept ? keptArea : lostArea)[cell] += cells.triangleAreas[triangle];
            int[] largest = kept ? largestKept : largestLost;
            if (largest[cell] < 0 || cells.triangleAreas[triangle] > cells.triangleAreas[largest[cell]]) {
                largest[cell] = triangle;
            }
        }
    }

    /** Plating that a seal merely happens to enclose, such as the corner of a stiffener, was not dropped. */
    boolean isDropped(int cell) {
        if (lostArea[cell] <= LOST_SHARE * cells.areas[cell]) {
            return false;
        }
        return plateArea[cell] > PLATED_SHARE * cells.areas[cell]
                || (largestKept[cell] >= 0
                        && Math.abs(cells.normal(largestLost[cell]).dot(cells.normal(largestKept[cell])))
                                > PARALLEL_COSINE);
    }

    /** A flange that is left as a wall might as well stand at the far end of the sliver beside it. */
    private double doubt(int cell) {
        double volume = spaces.sliverVolumes()[cell];
        // A skirt is a true wall, except where several meet in a corner.
        double corner = Math.min(keptSkirtArea[cell] * cells.tolerances.gap(), Math.pow(cells.tolerances.gap(), 3));
        return isDropped(cell)
                ? volume
                : Math.min(volume, corner + keptFlangeArea[cell] * Math.sqrt(cells.areas[cell]));
    }

    private boolean isFlat(int cell) {
        return slivers.get(cell) && cells.isFlat(cell, spaces.sliverVolumes()[cell]);
    }
}
