package org.bonjean.compartment.measure;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.solid.MassProperties;

/**
 * What the walls of one region add up to at one level of refinement.
 *
 * @param refinementError the volume by which any of the ten moments may still change
 * @param uncertainty the volume that no refinement can settle
 */
public record RegionMoments(
        MassProperties properties, int level, Box bounds, double refinementError, double uncertainty) {
    public double volume() {
        return properties.volume();
    }
}
