package org.bonjean.compartment.divide;

import java.util.Arrays;
import java.util.BitSet;
import org.bonjean.geometry.support.DisjointSets;

/**
 * The cells gathered into the sea, compartments and steel.
 *
 * @param spaceOfCell {@link #SEA}, or a space from 1
 * @param steel the spaces that lie between the two skins of a plate
 * @param slivers the cells that were given to a neighbour
 * @param sliverVolumes the true volume of each of those
 */
public record Spaces(int[] spaceOfCell, int count, BitSet steel, BitSet slivers, double[] sliverVolumes) {
    public static final int SEA = 0;

    /** On the flat tiles, by space. */
    public double[] volumes(Cells cells) {
        double[] volumes = new double[count];
        for (int cell = 0; cell < spaceOfCell.length; cell++) {
            volumes[spaceOfCell[cell]] += cells.volumes[cell];
        }
        return volumes;
    }

    /** With some spaces joined, given each one's new number. What is joined to a compartment is no longer steel. */
    Spaces renumbered(int[] numbers) {
        int[] renumbered = new int[spaceOfCell.length];
        Arrays.setAll(renumbered, cell -> numbers[spaceOfCell[cell]]);
        int newCount = DisjointSets.count(numbers);
        BitSet stillSteel = new BitSet();
        stillSteel.set(0, newCount);
        for (int space = steel.nextClearBit(0); space < count; space = steel.nextClearBit(space + 1)) {
            stillSteel.clear(numbers[space]);
        }
        return new Spaces(renumbered, newCount, stillSteel, slivers, sliverVolumes);
    }
}
