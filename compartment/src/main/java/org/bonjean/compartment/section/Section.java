package org.bonjean.compartment.section;

import java.util.List;
import org.bonjean.compartment.section.cut.Steps;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/**
 * The model at one station, with the result of every step.
 *
 * @param next the regions of the next station forward
 * @param links the witnesses from this station's regions to those
 */
public record Section(double x, Steps steps, List<Part> regions, double nextX, List<Part> next, List<Witness> links) {
    /** What a region belongs to if the sea reaches it. */
    public static final int SEA = -1;

    /**
     * A region.
     *
     * @param space its place in {@link Sections#spaces}, or {@link #SEA}
     * @param loops the outer one, counter-clockwise, and then the holes, clockwise; each ends with its first point
     */
    public record Part(int space, List<List<Vec3>> loops, double area, Vec3 inside) {}

    /** A line that meets no face, and so proves that its ends lie in one space. */
    public record Witness(int space, Segment line) {}
}
