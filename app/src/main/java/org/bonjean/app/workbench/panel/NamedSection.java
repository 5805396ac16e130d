package org.bonjean.app.workbench.panel;

import java.util.List;
import java.util.Optional;
import org.bonjean.app.analysis.SectionResults;
import org.bonjean.compartment.crosscheck.Comparison;
import org.bonjean.compartment.section.Section;

/**
 * A section, with the compartments that its spaces lie in.
 *
 * @param stations all those of the method, from aft to fore
 */
record NamedSection(Section section, Comparison comparison, List<Double> stations) {
    /** Stands for the sea, for steel, and for a space that the table lacks. */
    static final int NO_COMPARTMENT = 0;

    static NamedSection at(double x, SectionResults results) {
        return new NamedSection(
                results.sections().at(x),
                results.comparison(),
                results.sections().stations());
    }

    int compartment(int space) {
        return space == Section.SEA ? NO_COMPARTMENT : comparison.compartmentOf(space);
    }

    /** The next station forward that lies in the model, which ends at the given x; after the last, none. */
    Optional<Double> next(double end) {
        return stations.stream().filter(x -> x > section.x() && x <= end).findFirst();
    }

    /** The nearest station aft of both this one and the place that was asked for. */
    Optional<Double> previous(double asked, double start) {
        return stations.stream()
                .filter(x -> x < Math.min(asked, section.x()) && x >= start)
                .reduce((aft, fore) -> fore);
    }
}
