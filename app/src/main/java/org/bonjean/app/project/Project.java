package org.bonjean.app.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.bonjean.compartment.HealedModel;
import org.bonjean.compartment.Partition;
import org.bonjean.exchange.FileFacts;
import org.bonjean.exchange.LengthUnit;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Label;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to repeat an analysis. Lengths are in metres, in ship axes.
 *
 * @param accuracy the relative error allowed
 * @param thicknesses plate thickness in metres, by the layer's name or number
 */
public record Project(
        List<Path> models,
        ImportSettings settings,
        double accuracy,
        List<Partition> planes,
        FrameTable frames,
        List<CompartmentRecord> compartments,
        Map<String, Double> thicknesses,
        Particulars particulars,
        BlockPlan blocks) {
    public static final double DEFAULT_ACCURACY = HealedModel.USUAL_ACCURACY;

    public Project {
        models = List.copyOf(new LinkedHashSet<>(models));
        planes = List.copyOf(planes);
        compartments = List.copyOf(compartments);
        thicknesses = Collections.unmodifiableMap(new LinkedHashMap<>(thicknesses));
        if (!(accuracy > 0 && accuracy < 1)) {
            throw new IllegalArgumentException("the accuracy is a relative error between 0 and 1, such as 1e-5");
        }
        Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, Double> layer : thicknesses.entrySet()) {
            if (!layers.add(layer.getKey().strip())) {
                throw new IllegalArgumentException("the layer " + layer.getKey() + " has two thicknesses");
            }
            Typed.positive("the thickness of layer " + layer.getKey(), 1000 * layer.getValue());
        }
    }

    public static Project of(List<Path> models) {
        return new Project(
                models,
                ImportSettings.DEFAULT,
                DEFAULT_ACCURACY,
                List.of(),
                FrameTable.NONE,
                List.of(),
                Map.of(),
                Particulars.DEFAULT,
                BlockPlan.DEFAULT);
    }

    public Project withModels(List<Path> newModels) {
        return new Project(
                newModels, settings, accuracy, planes, frames, compartments, thicknesses, particulars, blocks);
    }

    /** The compartments' anchors follow the model to its new scale and axes. For a new unit, see {@link #withUnit}. */
    public Project withSettings(ImportSettings newSettings) {
        return moved(newSettings, anchor -> settings.follow(anchor, newSettings));
    }

    /**
     * The compartments' anchors follow the model to its new size.
     *
     * @param unit null trusts the files
     * @param declared the metres in the files' own unit, which is asked for only if needed; NaN if it is not known
     */
    public Project withUnit(@Nullable LengthUnit unit, DoubleSupplier declared) {
        LengthUnit old = settings.reading().unit();
        if (unit == old || compartments.isEmpty()) {
            return withSettings(settings.withUnit(unit));
        }
        double growth = (unit == null ? declared.getAsDouble() : unit.metres())
                / (old == null ? declared.getAsDouble() : old.metres());
        return moved(settings.withUnit(unit), anchor -> Double.isNaN(growth) ? anchor : anchor.times(growth));
    }

    /** Planes, frames, perpendiculars and cuts were typed in the ship's metres, and stay. */
    private Project moved(ImportSettings newSettings, UnaryOperator<Vec3> move) {
        List<CompartmentRecord> moved = compartments.stream()
                .map(record -> record.withAnchor(move.apply(record.anchor())))
                .toList();
        return new Project(models, newSettings, accuracy, planes, frames, moved, thicknesses, particulars, blocks);
    }

    public Project withAccuracy(double newAccuracy) {
        return new Project(
                models, settings, newAccuracy, planes, frames, compartments, thicknesses, particulars, blocks);
    }

    public Project withPlanes(List<Partition> newPlanes) {
        return new Project(
                models, settings, accuracy, newPlanes, frames, compartments, thicknesses, particulars, blocks);
    }

    /** Adds the planes that it does not have yet. */
    public Project plusPlanes(List<Partition> more) {
        List<Partition> all = new ArrayList<>(planes);
        for (Partition plane : more) {
            if (!Planes.holds(all, plane)) {
                all.add(plane);
            }
        }
        return withPlanes(all);
    }

    public Project withFrames(FrameTable newFrames) {
        return new Project(
                models, settings, accuracy, planes, newFrames, compartments, thicknesses, particulars, blocks);
    }

    public Project withCompartments(List<CompartmentRecord> records) {
        return new Project(models, settings, accuracy, planes, frames, records, thicknesses, particulars, blocks);
    }

    /** Replaces the record that has the same anchor, or adds this one. */
    public Project withCompartment(CompartmentRecord record) {
        List<CompartmentRecord> records = new ArrayList<>(compartments);
        records.replaceAll(old -> old.anchor().equals(record.anchor()) ? record : old);
        if (!records.contains(record)) {
            records.add(record);
        }
        return withCompartments(records);
    }

    public Project withoutCompartment(CompartmentRecord record) {
        return withCompartments(
                compartments.stream().filter(old -> !old.equals(record)).toList());
    }

    public Project withThicknesses(Map<String, Double> newThicknesses) {
        return new Project(
                models, settings, accuracy, planes, frames, compartments, newThicknesses, particulars, blocks);
    }

    public Project withParticulars(Particulars newParticulars) {
        return new Project(
                models, settings, accuracy, planes, frames, compartments, thicknesses, newParticulars, blocks);
    }

    public Project withBlocks(BlockPlan newBlocks) {
        return new Project(
                models, settings, accuracy, planes, frames, compartments, thicknesses, particulars, newBlocks);
    }

    /** The thickness in metres of the plates on a face's layer. */
    public OptionalDouble thickness(Label label) {
        FileFacts.Layer layer = new FileFacts.Layer(label.layer(), label.layerName(), 0, 0);
        return thicknesses.entrySet().stream()
                .filter(entry -> layer.isCalled(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    public List<Path> missingModels() {
        return models.stream().filter(model -> !Files.exists(model)).toList();
    }

    /** Takes a file for the missing model of the same name, or for the only one that is missing. */
    public Project withModelFound(Path found) {
        List<Path> missing = missingModels();
        List<Path> meant = missing.size() == 1
                ? missing
                : missing.stream()
                        .filter(model -> Objects.equals(model.getFileName(), found.getFileName()))
                        .toList();
        if (meant.size() != 1) {
            throw new IllegalArgumentException(
                    missing.isEmpty()
                            ? "no model of the project is missing"
                            : found + " does not have the name of one of the missing models, " + missing);
        }
        return withModels(models.stream()
                .map(model -> meant.contains(model) ? found : model)
                .toList());
    }
}
