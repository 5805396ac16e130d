package org.bonjean.compartment.complete;

import java.util.List;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.TileMesh;

/** A mesh that starts with a given one's points and tiles, and the findings that tell what was added or why nothing was. */
public record Addition(TileMesh mesh, List<Finding> findings) {}
