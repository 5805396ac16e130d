package org.bonjean.app.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.Mirroring;
import org.bonjean.compartment.Partition;
import org.bonjean.exchange.LengthUnit;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.text.Numbers;

/** A project's settings as a table of items. */
public final class ProjectTable {
    private ProjectTable() {}

    public static Table of(Project project) {
        List<Map.Entry<String, String>> items = new ArrayList<>();
        BiConsumer<String, String> add = (item, value) -> items.add(Map.entry(item, value));
        project.models().forEach(model -> add.accept("model", model.toString()));
        addSettings(project.settings(), add);
        add.accept("accuracy", Numbers.scientific(project.accuracy(), 2));
        FrameTable frames = project.frames();
        if (!frames.isEmpty()) {
            add.accept("frames", frames.text() + " with frame 0 at x=" + Numbers.full(frames.origin()));
        }
        for (Partition plane : project.planes()) {
            boolean framed = plane.axis() == Axis.X && !frames.isEmpty();
            add.accept("plane", Planes.text(plane) + (framed ? " (" + frames.show(plane.position()) + ")" : ""));
        }
        project.compartments().forEach(record -> add.accept("compartment", describe(record)));
        project.thicknesses()
                .forEach(
                        (layer, metres) -> add.accept("thickness", layer + ": " + Numbers.full(1000 * metres) + " mm"));
        addParticulars(project.particulars(), add);
        addBlocks(project.blocks(), add);
        return Table.of("Project", items)
                .text("item", "Item", Map.Entry::getKey)
                .text("value", "Value", Map.Entry::getValue)
                .build();
    }

    private static void addSettings(ImportSettings settings, BiConsumer<String, String> add) {
        ReadOptions reading = settings.reading();
        LengthUnit unit = reading.unit();
        OptionalDouble gap = settings.healing().gap();
        add.accept("unit", unit == null ? "auto" : unit.symbol());
        add.accept("scale", Numbers.full(settings.scale()));
        add.accept("axes", settings.axes().text());
        add.accept("gap", gap.isPresent() ? Numbers.full(gap.getAsDouble()) + " m" : "auto");
        add.accept("close", settings.healing().closing().name().toLowerCase(Locale.ROOT));
        if (settings.healing().mirroring() != Mirroring.AUTO) {
            add.accept("mirror", settings.healing().mirroring().name().toLowerCase(Locale.ROOT));
        }
        add.accept("hidden surfaces", reading.hidden() ? "taken in" : "left out");
        reading.includedLayers().forEach(layer -> add.accept("layer", layer));
        reading.excludedLayers().forEach(layer -> add.accept("excluded layer", layer));
    }

    private static void addParticulars(Particulars ship, BiConsumer<String, String> add) {
        add.accept("perpendiculars", ship.perpendiculars().isEmpty() ? "auto" : ship.perpendicularsText());
        add.accept("water density", Numbers.full(ship.waterDensity()) + " t/m³");
    }

    private static void addBlocks(BlockPlan plan, BiConsumer<String, String> add) {
        plan.cuts().forEach(cut -> add.accept("cut", Planes.text(cut)));
        if (!plan.assemblies().isEmpty()) {
            add.accept("assemblies", plan.assembliesText());
        }
        plan.otherThickness().ifPresent(metres -> add.accept("other thickness", Numbers.full(1000 * metres) + " mm"));
        if (plan.density() != BlockPlan.STEEL) {
            add.accept("plate density", Numbers.full(plan.density()) + " t/m³");
        }
    }

    private static String describe(CompartmentRecord record) {
        return Stream.of(
                        (record.name() + " at " + Numbers.point(record.anchor())).strip(),
                        record.type(),
                        record.contents(),
                        record.density().isPresent()
                                ? Numbers.full(record.density().getAsDouble()) + " t/m³"
                                : "",
                        record.permeability() == 1 ? "" : "permeability " + Numbers.full(record.permeability()),
                        record.group().isEmpty() ? "" : "group " + record.group())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
