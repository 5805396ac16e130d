package org.bonjean.compartment.leak;

import org.bonjean.geometry.Vec3;

/**
 * A rim in the sea that may be that of a hole.
 *
 * @param points of the mesh, in order round it
 * @param isRing whether free edges run all the way round
 * @param depth of the pocket behind it; NaN if that was not sounded
 * @param floor the tile at that depth, or -1
 */
record SeaHole(Evidence evidence, int[] chain, int[] points, boolean isRing, Vec3 position, double depth, int floor) {
    /** Why the rim is suspect. */
    enum Evidence {
        /** Plating surrounds the opening, or faces more plating across it. */
        SURROUNDED,
        /** Plating leads from it into a deep pocket. */
        DEEP_POCKET,
        /** The pocket is as shallow as a bulwark or an overshoot makes it. */
        SHALLOW_POCKET
    }
}
