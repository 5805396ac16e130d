package org.bonjean.hullform.plates;

/** How a plate is curved at a point, by its Gaussian curvature K and a threshold. */
public enum Region {
    /** K is above the threshold. */
    CONVEX,
    /** K is below minus the threshold. */
    SADDLE,
    DEVELOPABLE;

    static Region of(boolean aboveThreshold, boolean aboveMinusThreshold) {
        if (aboveThreshold) {
            return CONVEX;
        }
        return aboveMinusThreshold ? DEVELOPABLE : SADDLE;
    }
}
