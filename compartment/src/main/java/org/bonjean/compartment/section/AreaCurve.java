package org.bonjean.compartment.section;

import java.util.List;
import org.bonjean.geometry.solid.MassProperties;

/**
 * A compartment's sectional area along x, and what its sections add up to.
 *
 * @param stations from aft to fore; one at a step stands twice, with the area on either side
 * @param volumeError an estimate that errs on the high side, in cubic metres
 */
public record AreaCurve(int compartment, List<Station> stations, MassProperties properties, double volumeError) {
    /** A place where a section was taken. */
    public record Station(double x, double area) {}

    public AreaCurve {
        stations = List.copyOf(stations);
    }
}
