package org.bonjean.compartment.section.link;

import org.bonjean.geometry.mesh.Segment;

/** A line from a region of one station to a region of the next, either of which may be the sea. */
public record Link(int aft, int fore, Passage passage, Segment line) {}
