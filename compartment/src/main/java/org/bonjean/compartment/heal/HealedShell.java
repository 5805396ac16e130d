package org.bonjean.compartment.heal;

import java.util.List;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.gap.Gaps;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.Tolerances;

/**
 * The completed surface model: sewn, mirrored and decked, but not yet divided.
 *
 * @param findings what was guessed and added, with the reasons
 * @param areaRead of the tiles as they came from the files
 * @param areaAdded of the mirrored half, the lids and the filled seams
 */
public record HealedShell(
        TileIndex index,
        Gaps gaps,
        List<ClosedBody> bodies,
        Repairs repairs,
        List<Finding> findings,
        double areaRead,
        double areaAdded) {
    public Tolerances tolerances() {
        return index.tolerances;
    }

    /** The widest miss that may be closed at a free side or a knuckle, in metres. */
    public double reach(int side) {
        return gaps.reach(side);
    }

    /** The same towards a typed plane. */
    public double reachToPlanes(int side) {
        return gaps.reachToPlanes(side);
    }
}
