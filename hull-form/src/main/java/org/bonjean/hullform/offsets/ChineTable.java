package org.bonjean.hullform.offsets;

import java.util.List;
import org.bonjean.geometry.Vec3;

/** A boat's table: for each station from aft, the points of keel, chines and sheer, equally many and in that order. */
public record ChineTable(List<List<Vec3>> sections) implements Offsets {
    public ChineTable {
        sections = sections.stream().map(List::copyOf).toList();
    }

    @Override
    public List<Vec3> points() {
        return sections.stream().flatMap(List::stream).toList();
    }
}
