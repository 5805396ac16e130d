package org.bonjean.compartment.section.link;

import java.util.List;
import org.bonjean.geometry.mesh.Segment;

/**
 * A place along x where the shape changes, with a station close to it on either side.
 *
 * @param shadow the edges between those stations at which faces end or fold
 * @param isWall whether a flat wall lies there, so that areas may jump
 */
public record Event(double aft, double x, double fore, List<Segment> shadow, boolean isWall) {}
