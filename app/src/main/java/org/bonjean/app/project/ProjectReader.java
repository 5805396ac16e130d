package org.bonjean.app.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.bonjean.app.file.FileException;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.naval.Perpendiculars;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;

/** Turns the JSON of a project file into a project. */
final class ProjectReader {
    private ProjectReader() {}

    static Project read(JsonValue root, Path folder) throws FileException {
        checkVersion(root);
        root.withOnly(
                "format",
                "version",
                "models",
                "import",
                "accuracy",
                "frames",
                "planes",
                "compartments",
                "thickness_mm",
                "ship",
                "blocks");
        List<Path> models = new ArrayList<>();
        for (JsonValue model : root.get("models").items()) {
            models.add(model.made(
                    () -> folder.resolve(model.string().replace('\\', '/')).normalize()));
        }
        Project project = Project.of(models);
        for (JsonValue member : root.members()) {
            Project before = project;
            project = member.isNull() ? project : member.made(() -> with(before, member));
        }
        // These come last, in whatever order the file has them: they may refer to frames.
        FrameTable frames = project.frames();
        List<CompartmentRecord> records = new ArrayList<>();
        for (JsonValue record : root.items("compartments")) {
            records.add(record.made(() -> compartment(record, frames)));
        }
        return project.withPlanes(planes(root.items("planes"), frames))
                .withCompartments(records)
                .withParticulars(root.member("ship", Particulars.DEFAULT, ship -> particulars(ship, frames)))
                .withBlocks(root.member("blocks", BlockPlan.DEFAULT, blocks -> blocks(blocks, frames)));
    }

    private static void checkVersion(JsonValue root) throws FileException {
        if (root.find("format")
                .filter(format -> format.text().equals(ProjectFile.FORMAT))
                .isEmpty()) {
            throw new FileException(
                    root.file(), "this is not a Bonjean project: it lacks \"format\": \"" + ProjectFile.FORMAT + "\"");
        }
        JsonValue version = root.get("version");
        if (version.number() > ProjectFile.VERSION) {
            throw new FileException(
                    root.file(),
                    "the project was saved by a newer Bonjean, in format version " + version.text()
                            + "; this one reads version " + ProjectFile.VERSION + ". Update Bonjean to open it");
        }
        if (version.number() != ProjectFile.VERSION) {
            throw version.fault("there is no format version " + version.text());
        }
    }

    private static Project with(Project project, JsonValue member) throws FileException {
        return switch (member.key()) {
            case "import" -> project.withSettings(settings(member));
            case "accuracy" -> project.withAccuracy(member.number());
            case "frames" -> project.withFrames(frames(member));
            case "thickness_mm" -> project.withThicknesses(thicknesses(member));
            default -> project;
        };
    }

    private static ImportSettings settings(JsonValue json) throws FileException {
        json.withOnly("unit", "scale", "axes", "gap_m", "close", "mirror", "hidden", "layers", "exclude_layers");
        ImportSettings settings = ImportSettings.DEFAULT.withReading(
                ReadOptions.DEFAULT.withLayers(strings(json.items("layers")), strings(json.items("exclude_layers"))));
        for (JsonValue member : json.members()) {
            ImportSettings before = settings;
            settings = member.isNull() ? settings : member.made(() -> withSetting(before, member));
        }
        return settings;
    }

    private static ImportSettings withSetting(ImportSettings settings, JsonValue member) throws FileException {
        return switch (member.key()) {
            case "unit" -> settings.withUnit(Typed.unit(member.string()));
            case "scale" -> settings.withScale(member.number());
            case "axes" -> settings.withAxes(Axes.parse(member.string()));
            case "gap_m" -> settings.withGap(OptionalDouble.of(member.number()));
            case "close" -> settings.withClosing(Typed.closing(member.string()));
            case "mirror" -> settings.withMirroring(Typed.mirroring(member.text()));
            case "hidden" -> settings.withReading(settings.reading().withHidden(member.truth()));
            default -> settings;
        };
    }

    private static FrameTable frames(JsonValue json) throws FileException {
        List<FrameTable.Zone> zones = new ArrayList<>();
        for (JsonValue zone : json.withOnly("origin_m", "zones").items("zones")) {
            int first = zone.withOnly("from", "spacing_m").get("from").whole();
            zones.add(zone.made(
                    () -> new FrameTable.Zone(first, zone.get("spacing_m").number())));
        }
        return new FrameTable(json.number("origin_m").orElse(0), zones);
    }

    private static Particulars particulars(JsonValue json, FrameTable frames) throws FileException {
        json.withOnly("perpendiculars_m", "water_density_t_m3");
        Particulars particulars = new Particulars(
                json.member("perpendiculars_m", Optional.empty(), both -> Optional.of(perpendiculars(both, frames))),
                Particulars.SEA_WATER);
        return json.member(
                "water_density_t_m3", particulars, density -> particulars.withWaterDensity(density.number()));
    }

    private static Perpendiculars perpendiculars(JsonValue json, FrameTable frames) throws FileException {
        List<JsonValue> both = json.items();
        if (both.size() != 2) {
            throw json.fault("the perpendiculars are [aft, forward]");
        }
        return Perpendiculars.at(position(Axis.X, both.get(0), frames), position(Axis.X, both.get(1), frames));
    }

    private static BlockPlan blocks(JsonValue json, FrameTable frames) throws FileException {
        json.withOnly("cuts", "assemblies", "other_thickness_mm", "density_t_m3");
        BlockPlan cut = BlockPlan.DEFAULT.withCuts(planes(json.items("cuts"), frames));
        BlockPlan joined = json.member("assemblies", cut, all -> cut.withAssemblies(assemblies(all)));
        BlockPlan plated = json.member(
                "other_thickness_mm", joined, mm -> joined.withOtherThickness(OptionalDouble.of(mm.number() / 1000)));
        return json.member("density_t_m3", plated, density -> plated.withDensity(density.number()));
    }

    private static List<Set<Integer>> assemblies(JsonValue json) throws FileException {
        List<Set<Integer>> assemblies = new ArrayList<>();
        for (JsonValue assembly : json.items()) {
            Set<Integer> numbers = new HashSet<>();
            for (JsonValue number : assembly.items()) {
                numbers.add(number.whole());
            }
            assemblies.add(numbers);
        }
        return assemblies;
    }

    private static List<Partition> planes(List<JsonValue> items, FrameTable frames) throws FileException {
        List<Partition> planes = new ArrayList<>();
        for (JsonValue plane : items) {
            planes.add(plane.made(() -> plane(plane, frames)));
        }
        return planes;
    }

    private static Partition plane(JsonValue json, FrameTable frames) throws FileException {
        Axis axis = Typed.axis(
                json.withOnly("axis", "at_m", "x_m", "y_m", "z_m").get("axis").string());
        Map<Axis, Interval> limits = new EnumMap<>(Axis.class);
        for (Axis along : Axis.values()) {
            JsonValue range = json.find(Planes.letter(along) + "_m").orElse(null);
            if (range != null) {
                List<JsonValue> ends = range.items();
                if (ends.size() != 2) {
                    throw range.fault("limits are [from, to], with null for an open end");
                }
                limits.put(
                        along,
                        new Interval(
                                ends.get(0).isNull() ? Double.NEGATIVE_INFINITY : position(along, ends.get(0), frames),
                                ends.get(1).isNull()
                                        ? Double.POSITIVE_INFINITY
                                        : position(along, ends.get(1), frames)));
            }
        }
        return Planes.of(axis, position(axis, json.get("at_m"), frames), limits);
    }

    private static CompartmentRecord compartment(JsonValue json, FrameTable frames) throws FileException {
        json.withOnly("name", "at_m", "type", "contents", "density_t_m3", "permeability", "group");
        List<JsonValue> at = json.get("at_m").items();
        if (at.size() != 3) {
            throw json.get("at_m").fault("a point is [x, y, z]");
        }
        return new CompartmentRecord(
                new Vec3(
                        position(Axis.X, at.get(0), frames),
                        at.get(1).number(),
                        at.get(2).number()),
                json.string("name", ""),
                json.string("type", ""),
                json.string("contents", ""),
                json.number("density_t_m3"),
                json.number("permeability").orElse(1),
                json.string("group", ""));
    }

    private static Map<String, Double> thicknesses(JsonValue json) throws FileException {
        Map<String, Double> thicknesses = new LinkedHashMap<>();
        for (JsonValue layer : json.members()) {
            thicknesses.put(layer.key(), layer.number() / 1000);
        }
        return thicknesses;
    }

    private static double position(Axis axis, JsonValue json, FrameTable frames) throws FileException {
        return json.isText() ? json.made(() -> Planes.position(axis, json.text(), frames)) : json.number();
    }

    private static List<String> strings(List<JsonValue> items) throws FileException {
        List<String> strings = new ArrayList<>();
        for (JsonValue item : items) {
            strings.add(item.string());
        }
        return strings;
    }
}
