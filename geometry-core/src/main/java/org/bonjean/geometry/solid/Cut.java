package org.bonjean.geometry.solid;

import java.util.List;

/**
 * A solid cut by a plane.
 *
 * @param below the part of the solid below the plane
 * @param section the face that the cut makes, as a plate of unit thickness: its volume is its area
 * @param wettedArea the area of the solid's own boundary below the plane
 * @param outline the section's edges in no order, each with the section to its left seen from above
 */
public record Cut(MassProperties below, MassProperties section, double wettedArea, List<Parabola> outline) {}
