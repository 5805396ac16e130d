package org.bonjean.compartment.section;

import java.util.List;

/**
 * The model at one station, with the result of every stage.
 *
 * @param sliced the edges as the plating was cut
 * @param split the same, with their ends joined and split where they meet
 * @param doubled the split edges that were dropped since they lie on others
 * @param dangling those dropped since they bound nothing, such as overshoot and stiffeners
 * @param regions what the remaining edges enclose, by compartment; a pocket of the sea comes first
 */
public record Section(
        double x,
        List<SectionEdge> sliced,
        List<SectionEdge> split,
        List<SectionEdge> doubled,
        List<SectionEdge> dangling,
        List<Region> regions) {
    /** The area of all of a compartment's regions. */
    public double area(int compartment) {
        return regions.stream()
                .filter(region -> region.compartment() == compartment)
                .mapToDouble(Region::area)
                .sum();
    }
}
