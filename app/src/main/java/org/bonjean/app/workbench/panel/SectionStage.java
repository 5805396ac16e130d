package org.bonjean.app.workbench.panel;

import org.bonjean.compartment.section.Section;
import org.bonjean.geometry.text.Numbers;

/** The steps by which a section becomes linked regions. */
enum SectionStage {
    RAW("Raw edges", "The plating as the station cuts it, in one colour for each face"),
    SPLIT(
            "Split",
            "The edges split where they meet, with a dot at each junction, and in red what joins ends that miss"),
    DROPPED("Dropped", "Dangling edges in red, and doubled ones in orange"),
    LOOPS("Loops", "Each region lies to the left of its arrows: outer loops run counter-clockwise, holes clockwise"),
    REGIONS("Regions", "The regions in their compartments' colours"),
    LINKS("Links", "The next station stands to the right. Each line to it meets no face, and links two regions");

    final String title;
    final String description;

    SectionStage(String title, String description) {
        this.title = title;
        this.description = description;
    }

    String caption(Section section) {
        return switch (this) {
            case RAW -> Numbers.count(section.steps().sliced().size(), "edge");
            case SPLIT -> Numbers.count(section.steps().split().size(), "edge");
            case DROPPED ->
                section.steps().dangling().size() + " dangling, "
                        + section.steps().doubled().size() + " doubled";
            case LOOPS ->
                Numbers.count(section.regions().size(), "outer loop") + ", "
                        + Numbers.count(
                                section.regions().stream()
                                        .mapToInt(region -> region.loops().size() - 1)
                                        .sum(),
                                "hole");
            case REGIONS ->
                Numbers.significant(
                                section.regions().stream()
                                        .filter(region -> region.space() != Section.SEA)
                                        .mapToDouble(Section.Part::area)
                                        .sum(),
                                6)
                        + " m² enclosed";
            case LINKS ->
                Numbers.count(section.links().size(), "link") + " to x = " + Numbers.fixed(section.nextX(), 3) + " m";
        };
    }
}
