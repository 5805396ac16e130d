package org.bonjean.compartment.section.cut;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;

/**
 * A line of straight edges in a station's plane, where JTS's x and y are the ship's y and z.
 *
 * @param tiles the tile that each edge comes from, or {@link #NO_TILE}
 */
record Trace(Kind kind, Coordinate[] points, int[] tiles) {
    static final int NO_TILE = -1;

    /** Of two edges in one place, the kind that is listed first stays. */
    enum Kind {
        PLATE,
        PLANE,
        /** An end that is drawn on through its plug. */
        JOIN,
        /** The outline of a plug, or of a shadow. */
        OUTLINE
    }

    static Trace outline(Coordinate... points) {
        int[] tiles = new int[points.length - 1];
        Arrays.fill(tiles, NO_TILE);
        return new Trace(Kind.OUTLINE, points, tiles);
    }
}
