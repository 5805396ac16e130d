package org.bonjean.compartment.topology;

import java.util.LinkedHashSet;
import java.util.Set;

/** A connected part of space: a compartment, or the sea. */
public final class Region {
    public final int id;
    public final Set<PartialFace> sides = new LinkedHashSet<>();

    Region(int id) {
        this.id = id;
    }
}
