package org.bonjean.geometry.cells;

import org.apache.commons.numbers.core.DD;

/** A node and how far along its edge or line it lies, from 0 to 1. */
record Stop(int node, DD place) implements Comparable<Stop> {
    double along() {
        return place.hi();
    }

    @Override
    public int compareTo(Stop other) {
        int order = Double.compare(place.hi(), other.place.hi());
        return order != 0 ? order : Double.compare(place.lo(), other.place.lo());
    }
}
