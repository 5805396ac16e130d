package org.bonjean.compartment.result;

import org.bonjean.compartment.measure.Body;
import org.bonjean.compartment.measure.RegionMoments;

/**
 * A space with its numbers.
 *
 * @param name that of the closed body which it is, or is a part of; may be empty
 * @param sharedVolume roughly how much of its volume another space holds as well
 */
public record MeasuredSpace(RegionMoments moments, double volumeError, Body body, String name, double sharedVolume) {}
