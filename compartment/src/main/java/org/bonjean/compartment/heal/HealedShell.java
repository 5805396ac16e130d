package org.bonjean.compartment.heal;

import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.Tolerances;

/** The completed surface model: sewn, mirrored and decked, but not yet divided. */
public record HealedShell(TileIndex index, Tolerances tolerances) {
    /** The widest miss that may be closed at a free side or a knuckle, in metres. */
    public double reach(int side) {
        return tolerances.gap();
    }
}
