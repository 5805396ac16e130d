package org.bonjean.compartment.topology;

import java.util.LinkedHashSet;
import java.util.Set;

/** A connected part of the structure. */
final class Shell {
    final Set<Vertex> vertices = new LinkedHashSet<>();
}
