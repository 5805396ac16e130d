package org.bonjean.app.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bonjean.app.table.Table;
import org.bonjean.exchange.FreeCurve;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;
import org.bonjean.hullform.plates.Plate;
import org.bonjean.hullform.plates.PlateClass;

/** The curvature regions of a model's faces, in the order of its files. Nothing is mirrored or closed. */
public record PlateReport(List<Plate> plates, double threshold, double size) {
    private static final double STEPS_PER_SIZE = 400;

    /** A line on which Gaussian curvature has a level, on the plate of the given index. */
    public record Line(int plate, double level, List<Vec3> points) {}

    /** Without a threshold, the one that suits the model's size is taken. */
    public static PlateReport of(SurfaceModel model, OptionalDouble threshold, Monitor monitor) {
        List<Face> faces = model.faces();
        if (faces.isEmpty()) {
            throw new IllegalArgumentException(
                    "the model is a mesh, whose flat triangles have no curvature; give the surfaces as IGES");
        }
        double chosen = threshold.orElseGet(() -> Plate.defaultThreshold(faces));
        return new PlateReport(Plate.of(faces, chosen, monitor), chosen, Plate.size(faces));
    }

    /** A distance between points at which lines and regions look smooth when the whole model is shown. */
    public double step() {
        return size / STEPS_PER_SIZE;
    }

    public List<Line> lines(List<Double> levels, Monitor monitor) {
        return Parallel.map(plates.size(), "Tracing curvature", monitor, i -> linesOn(i, levels)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Line> linesOn(int plate, List<Double> levels) {
        List<Line> lines = new ArrayList<>();
        for (double level : levels) {
            plates.get(plate).isocurvature(level, step()).forEach(points -> lines.add(new Line(plate, level, points)));
        }
        return lines;
    }

    /** Row i is plate i. */
    public Table table() {
        return Table.of(
                        "Curvature regions of plates",
                        IntStream.range(0, plates.size()).boxed().toList())
                .integer("face", "Face", i -> i + 1)
                .text("name", "Name", i -> plates.get(i).face().label().name())
                .number(
                        "convex_m2",
                        "Convex",
                        "m²",
                        3,
                        i -> plates.get(i).areas().convex())
                .total()
                .number(
                        "saddle_m2",
                        "Saddle",
                        "m²",
                        3,
                        i -> plates.get(i).areas().saddle())
                .total()
                .number(
                        "developable_m2",
                        "Developable",
                        "m²",
                        3,
                        i -> plates.get(i).areas().developable())
                .total()
                .text("class", "Class", i -> plates.get(i).plateClass().name().toLowerCase(Locale.ROOT))
                .text("forming", "Forming", i -> plates.get(i).forming())
                .number("area_m2", "Area", "m²", 3, i -> plates.get(i).areas().total())
                .total()
                .note("A region counts towards the class from " + Numbers.rounded(100 * PlateClass.LEAST_SHARE, 1)
                        + " % of the plate's area.")
                .note(thresholdNote())
                .build();
    }

    public String thresholdNote() {
        return "Developable means a Gaussian curvature within " + Numbers.scientific(threshold, 2)
                + " 1/m² of zero, that of a sphere of radius " + Numbers.significant(1 / Math.sqrt(threshold), 5)
                + " m.";
    }

    /** One row for each point of each line. */
    public static Table table(List<Line> lines) {
        record Row(int number, Line line, Vec3 point) {}
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            for (Vec3 point : lines.get(i).points) {
                rows.add(new Row(i + 1, lines.get(i), point));
            }
        }
        Table.Builder<Row> table = Table.of("Lines of equal Gaussian curvature", rows)
                .integer("line", "Line", Row::number)
                .integer("face", "Face", row -> row.line.plate + 1)
                .general("curvature_per_m2", "Curvature", "1/m²", row -> row.line.level);
        return table.point(5, Row::point).build();
    }

    /** The lines as polylines, to be written as IGES. */
    public static List<FreeCurve> freeCurves(List<Line> lines) {
        return lines.stream()
                .map(line -> new FreeCurve(
                        NurbsCurve.polyline(line.points.toArray(Vec3[]::new)),
                        Label.named("Face " + (line.plate + 1) + " K=" + Numbers.full(line.level))))
                .toList();
    }
}
