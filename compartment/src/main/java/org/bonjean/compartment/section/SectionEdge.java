package org.bonjean.compartment.section;

import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.solid.Parabola;

/**
 * A piece of plating as a station cuts it.
 *
 * @param left the id of the compartment to its left seen from ahead, or {@link Plating#OUTSIDE}
 */
public record SectionEdge(Parabola curve, int left, int right, Plating.Kind kind, Source source) {
    /** Whether it has different spaces on its two sides. */
    public boolean divides() {
        return left != right;
    }

    SectionEdge along(Parabola other) {
        return new SectionEdge(other, left, right, kind, source);
    }

    SectionEdge reversed() {
        return new SectionEdge(new Parabola(curve.to(), curve.middle(), curve.from()), right, left, kind, source);
    }
}
