package org.bonjean.app.workbench.panel;

import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.section.Region;
import org.bonjean.compartment.section.Section;
import org.bonjean.geometry.text.Numbers;

/** The stages by which a section becomes regions. */
enum SectionStage {
    RAW("Raw edges", "The plating as the station cuts it, in one colour for each face"),
    SPLIT("Split", "The edges split where they meet, with a dot at each junction"),
    DROPPED("Dropped", "Dangling edges in red, and doubled ones in orange"),
    LOOPS("Loops", "Each region lies to the left of its arrows: outer loops run counter-clockwise, holes clockwise"),
    REGIONS("Regions", "The regions in their compartments' colours");

    final String title;
    final String description;

    SectionStage(String title, String description) {
        this.title = title;
        this.description = description;
    }

    String caption(Section section) {
        return switch (this) {
            case RAW -> Numbers.count(section.sliced().size(), "edge");
            case SPLIT -> Numbers.count(section.split().size(), "edge");
            case DROPPED ->
                section.dangling().size() + " dangling, " + section.doubled().size() + " doubled";
            case LOOPS ->
                Numbers.count(section.regions().size(), "outer loop") + ", "
                        + Numbers.count(
                                section.regions().stream()
                                        .mapToInt(region -> region.holes().size())
                                        .sum(),
                                "hole");
            case REGIONS ->
                Numbers.significant(
                                section.regions().stream()
                                        .filter(region -> region.compartment() != Plating.OUTSIDE)
                                        .mapToDouble(Region::area)
                                        .sum(),
                                6)
                        + " m² enclosed";
        };
    }
}
