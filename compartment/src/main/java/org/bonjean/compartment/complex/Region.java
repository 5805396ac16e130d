package org.bonjean.compartment.complex;

import java.util.LinkedHashSet;
import java.util.Set;

/** A connected part of space: a compartment, or the sea. */
final class Region {
    final int id;
    final Set<PartialFace> sides = new LinkedHashSet<>();

    Region(int id) {
        this.id = id;
    }
}
