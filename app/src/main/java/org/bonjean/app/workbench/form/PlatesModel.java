package org.bonjean.app.workbench.form;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.paint.Color;
import org.bonjean.app.analysis.ImportedModel;
import org.bonjean.app.shape.PlateReport;
import org.bonjean.app.workbench.model.Jobs;
import org.bonjean.app.workbench.model.Session;
import org.bonjean.app.workbench.result.Computed;
import org.bonjean.app.workbench.result.Setting;
import org.bonjean.app.workbench.result.Settings;
import org.bonjean.app.workbench.shape.Drawing;
import org.bonjean.app.workbench.shape.Skin;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.tessellate.Tessellator;
import org.bonjean.hullform.meshcurves.MeshCurves;
import org.bonjean.hullform.plates.Plate;
import org.bonjean.hullform.plates.Region;

/** The curvature regions of the open model's faces, with their lines of equal curvature. */
final class PlatesModel {
    static final Map<Region, Color> COLOURS = Map.of(
            Region.CONVEX,
            Color.web("#e2574c"),
            Region.SADDLE,
            Color.web("#4a86e8"),
            Region.DEVELOPABLE,
            Color.web("#57b56f"));
    private static final Color BORDER = Color.web("#26323e");
    private static final Color SELECTED = Color.web("#ffc400");
    private static final double CHORD_PER_STEP = 0.02;
    // Squares of the step's size, in all. More would take long and show no more.
    private static final double MOST_SQUARES = 20_000;

    final Property<Setting> threshold;
    final Property<Setting> levels;
    final Computed<Plates> plates;
    final Computed<List<PlateReport.Line>> lines;
    private final Session session;

    /** Outline i is plate i as a whole. */
    record Plates(ImportedModel model, PlateReport report, Map<Region, Skin> regions, List<Skin> outlines) {}

    PlatesModel(Session session, Supplier<Jobs.Lane> lanes) {
        this.session = session;
        Settings settings = Settings.of(session);
        threshold = settings.add("Threshold");
        levels = settings.add("Lines at K");
        plates = new Computed<>(lanes.get());
        lines = new Computed<>(lanes.get());
    }

    void measure() {
        Setting limit = threshold.getValue();
        plates.ofModel(session, "Measuring plates", (model, monitor) -> {
            PlateReport report = PlateReport.of(model.requireSurfaces(), limit.positive(), monitor);
            List<Plate> all = report.plates();
            double step = Math.max(
                    report.step(),
                    Math.sqrt(all.stream()
                                    .mapToDouble(plate -> plate.areas().total())
                                    .sum()
                            / MOST_SQUARES));
            double chord = CHORD_PER_STEP * step;
            List<Map<Region, TriangleMesh>> meshes = Parallel.map(
                    all.size(), "Drawing the regions", monitor, i -> all.get(i).triangles(chord, step));
            Map<Region, Skin> regions = new EnumMap<>(Region.class);
            for (Region region : Region.values()) {
                regions.put(
                        region,
                        Skin.of(MeshCurves.joined(meshes.stream()
                                .flatMap(plate -> Stream.ofNullable(plate.get(region)))
                                .toList())));
            }
            return new Plates(
                    model,
                    report,
                    regions,
                    Parallel.map(
                            all.size(),
                            "Drawing the plates",
                            monitor,
                            i -> Skin.of(Tessellator.triangles(all.get(i).face(), chord))));
        });
    }

    void trace() {
        Setting curvatures = levels.getValue();
        plates.value()
                .ifPresentOrElse(
                        all -> lines.compute(
                                "Tracing curvature",
                                monitor -> all.report.lines(curvatures.series(() -> List.of(0.0)), monitor)),
                        () -> lines.clear(""));
    }

    Drawing drawing(Collection<Integer> selected) {
        return plates.value()
                .map(all -> {
                    Drawing.Builder drawing = Drawing.over(Drawing.Backdrop.HIDDEN);
                    all.regions.forEach(
                            (region, skin) -> drawing.surface(skin, Objects.requireNonNull(COLOURS.get(region))));
                    all.outlines.forEach(skin -> drawing.lines(skin.lines(), BORDER, Drawing.Stroke.THIN));
                    lines.value()
                            .orElse(List.of())
                            .forEach(line -> drawing.polyline(line.points(), Color.WHITE, Drawing.Stroke.THIN));
                    selected.stream()
                            .filter(plate -> plate < all.outlines.size())
                            .forEach(plate ->
                                    drawing.lines(all.outlines.get(plate).lines(), SELECTED, Drawing.Stroke.ON_TOP));
                    return drawing.build();
                })
                .orElse(Drawing.NONE);
    }

    /** The plate that is nearest by a measure, if any is at a finite distance. */
    Optional<Integer> nearest(ToDoubleFunction<Skin> distance) {
        double[] distances = plates.value().stream()
                .flatMap(all -> all.outlines.stream())
                .mapToDouble(distance)
                .toArray();
        return IntStream.range(0, distances.length)
                .filter(i -> Double.isFinite(distances[i]))
                .boxed()
                .min(Comparator.comparingDouble(i -> distances[i]));
    }
}
