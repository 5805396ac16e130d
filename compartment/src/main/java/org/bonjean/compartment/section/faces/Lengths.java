package org.bonjean.compartment.section.faces;

import org.bonjean.compartment.tile.Tolerances;

/** The lengths that the sections compare with, in metres, beyond the model's own tolerances. */
public record Lengths(Tolerances model) {
    /** Points of a section that are this close are one node. It is the rounding of a file with seven digits. */
    public double snap() {
        return 1e-7 * model.size();
    }

    /** A witness keeps this far from every face, since snapping may have moved an edge by a few times its own length. */
    public double clearance() {
        return 4 * snap();
    }

    /** A station beside a step stands this far from it, so that a witness can start there. */
    public double offset() {
        return 10 * snap();
    }

    /** Events closer than this are one, since the stations beside them need room. No slab is halved below it. */
    public double sameEvent() {
        return 4 * offset();
    }

    /** A change of bounding faces is traced to a slab this short. A space that hides in one is a sliver. */
    public double changeOfFaces() {
        return 1e-3 * model.size();
    }

    /** A region without a link is traced to a slab this short, and then taken to end there. */
    public double endOfRegion() {
        return 3e-5 * model.size();
    }

    /** The longest panel, so that a swelling of a smooth surface cannot lie between its stations. */
    public double longestPanel() {
        return model.size() / 16;
    }

    /** What is thinner than this on average, and is not steel, is a sliver: well below both a gap and a plate. */
    public double sliver() {
        return Math.min(model.gap(), model.thickestPlate()) / 4;
    }

    /** The widest miss that is plugged: a gap, or the sag of two curved faces. */
    public double widestMiss() {
        return Math.max(model.gap(), 2 * model.chord());
    }

    /** What is thicker than this on average is a space, whatever its shape. */
    public double space() {
        return Math.max(widestMiss(), model.thickestPlate());
    }
}
