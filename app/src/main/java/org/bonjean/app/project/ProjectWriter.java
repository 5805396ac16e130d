package org.bonjean.app.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.bonjean.app.table.JsonText;
import org.bonjean.compartment.Mirroring;
import org.bonjean.compartment.Partition;
import org.bonjean.exchange.LengthUnit;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;

/** Lays a project out as JSON with one plane or compartment a line, to be read, edited and compared by people. */
final class ProjectWriter {
    private ProjectWriter() {}

    static String text(Project project, List<String> modelPaths) {
        List<String> thicknesses = project.thicknesses().entrySet().stream()
                .map(layer -> member(layer.getKey(), number(1000 * layer.getValue())))
                .toList();
        List<String> records =
                project.compartments().stream().map(ProjectWriter::compartment).toList();
        List<String> members = new ArrayList<>(List.of(
                member("format", JsonText.quoted(ProjectFile.FORMAT)),
                member("version", number(ProjectFile.VERSION)),
                member("models", strings(modelPaths)),
                member("import", block("{", settings(project.settings()), "}")),
                member("accuracy", number(project.accuracy())),
                member("frames", frames(project.frames())),
                member("planes", planes(project.planes())),
                member("compartments", block("[", records, "]")),
                member("thickness_mm", block("{", thicknesses, "}"))));
        if (!project.particulars().equals(Particulars.DEFAULT)) {
            members.add(member("ship", particulars(project.particulars())));
        }
        if (!project.blocks().equals(BlockPlan.DEFAULT)) {
            members.add(member("blocks", blocks(project.blocks())));
        }
        return block("{", members, "}") + "\n";
    }

    private static List<String> settings(ImportSettings settings) {
        ReadOptions reading = settings.reading();
        LengthUnit unit = reading.unit();
        List<String> members = new ArrayList<>(List.of(
                member("unit", unit == null ? "null" : JsonText.quoted(unit.symbol())),
                member("scale", number(settings.scale())),
                member("axes", JsonText.quoted(settings.axes().text())),
                member("gap_m", number(settings.healing().gap().orElse(Double.NaN))),
                member(
                        "close",
                        JsonText.quoted(settings.healing().closing().name().toLowerCase(Locale.ROOT))),
                member("hidden", Boolean.toString(reading.hidden())),
                member("layers", strings(reading.includedLayers())),
                member("exclude_layers", strings(reading.excludedLayers()))));
        // Left out when it is the default, so that the first release can still open the file.
        if (settings.healing().mirroring() != Mirroring.AUTO) {
            members.add(member(
                    "mirror",
                    JsonText.quoted(settings.healing().mirroring().name().toLowerCase(Locale.ROOT))));
        }
        return members;
    }

    private static String frames(FrameTable frames) {
        List<String> zones = frames.zones().stream()
                .map(zone -> line(List.of(
                        member("from", number(zone.firstFrame())), member("spacing_m", number(zone.spacing())))))
                .toList();
        return block(
                "{",
                List.of(member("origin_m", number(frames.origin())), member("zones", block("[", zones, "]"))),
                "}");
    }

    private static String particulars(Particulars ship) {
        String marks = ship.perpendiculars()
                .map(both -> numbers(both.aft(), both.fore()))
                .orElse("null");
        return line(
                List.of(member("perpendiculars_m", marks), member("water_density_t_m3", number(ship.waterDensity()))));
    }

    private static String blocks(BlockPlan plan) {
        List<String> members = List.of(
                member("cuts", planes(plan.cuts())),
                member("assemblies", plan.assemblies().toString()),
                member("other_thickness_mm", number(1000 * plan.otherThickness().orElse(Double.NaN))),
                member("density_t_m3", number(plan.density())));
        return block("{", members, "}");
    }

    private static String planes(List<Partition> planes) {
        return block("[", planes.stream().map(ProjectWriter::plane).toList(), "]");
    }

    private static String plane(Partition plane) {
        List<String> members = new ArrayList<>(List.of(
                member("axis", JsonText.quoted(Planes.letter(plane.axis()))),
                member("at_m", number(plane.position()))));
        Planes.limits(plane)
                .forEach((axis, range) ->
                        members.add(member(Planes.letter(axis) + "_m", numbers(range.min(), range.max()))));
        return line(members);
    }

    private static String compartment(CompartmentRecord record) {
        List<String> members = new ArrayList<>();
        Vec3 at = record.anchor();
        addText(members, "name", record.name());
        members.add(member("at_m", numbers(at.x(), at.y(), at.z())));
        addText(members, "type", record.type());
        addText(members, "contents", record.contents());
        record.density().ifPresent(density -> members.add(member("density_t_m3", number(density))));
        if (record.permeability() != 1) {
            members.add(member("permeability", number(record.permeability())));
        }
        addText(members, "group", record.group());
        return line(members);
    }

    private static void addText(List<String> members, String key, String text) {
        if (!text.isEmpty()) {
            members.add(member(key, JsonText.quoted(text)));
        }
    }

    private static String block(String open, List<String> lines, String close) {
        return lines.isEmpty()
                ? open + close
                : open + "\n" + String.join(",\n", lines).indent(2) + close;
    }

    private static String line(List<String> members) {
        return "{" + String.join(", ", members) + "}";
    }

    private static String member(String key, String value) {
        return JsonText.quoted(key) + ": " + value;
    }

    private static String strings(List<String> texts) {
        return texts.stream().map(JsonText::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(ProjectWriter::number).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.full(value) : "null";
    }
}
