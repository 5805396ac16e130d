package org.bonjean.app.workbench.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.structure.JointTables;
import org.bonjean.app.structure.WallTables;
import org.bonjean.app.table.Table;
import org.bonjean.app.workbench.model.Jobs;
import org.bonjean.app.workbench.model.Session;
import org.bonjean.app.workbench.result.Computed;
import org.bonjean.app.workbench.shape.Drawing;
import org.bonjean.app.workbench.shape.Palette;
import org.bonjean.app.workbench.shape.Skin;
import org.bonjean.compartment.complex.CellComplex;
import org.bonjean.compartment.complex.Joint;
import org.bonjean.compartment.complex.Wall;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.text.Numbers;

/** The tables of the cell complex, each with the way to show some of its rows in the 3D view. */
final class StructureModel {
    static final Map<Joint.Kind, Color> JOINT_COLOURS = Map.of(
            Joint.Kind.FREE,
            Color.web("#e07b1a"),
            Joint.Kind.BUTT,
            Color.web("#2f9e5b"),
            Joint.Kind.FILLET,
            Palette.ACCENT);

    final Computed<Listing> listing;
    final Computed<Drawing> drawing;
    private final Session session;

    /** Something that is worked out from the complex. */
    interface Subject {
        Listing list(Analysis analysis, CellComplex complex, Monitor monitor);
    }

    /** A table, what the user should know about it, and the drawing of its selected rows. */
    record Listing(Table table, String remark, Function<List<Integer>, Drawing> artist) {}

    StructureModel(Session session, Supplier<Jobs.Lane> lanes) {
        this.session = session;
        listing = new Computed<>(lanes.get());
        drawing = new Computed<>(lanes.get());
    }

    void list(Subject subject) {
        listing.ofAnalysis(session, "Joining the plating", (analysis, monitor) -> {
            CellComplex complex = session.derived().complex(analysis, monitor);
            Listing plain = subject.list(analysis, complex, monitor);
            return new Listing(plain.table, (warnings(complex) + plain.remark).strip(), plain.artist);
        });
    }

    void draw(List<Integer> rows) {
        listing.value()
                .ifPresentOrElse(
                        shown -> drawing.glide("Drawing", monitor -> shown.artist.apply(rows)),
                        () -> drawing.clear(""));
    }

    static Listing walls(Analysis analysis, List<Wall> walls) {
        Plating plating = analysis.arrangement().plating();
        return new Listing(WallTables.walls(analysis, walls), "", rows -> {
            Set<Set<Integer>> pairs = rows.stream()
                    .map(walls::get)
                    .map(wall -> Set.of(wall.a(), wall.b()))
                    .collect(Collectors.toSet());
            return highlight(
                    plating,
                    rows,
                    triangle -> plating.front(triangle) != plating.back(triangle)
                            && pairs.contains(Set.of(plating.front(triangle), plating.back(triangle))));
        });
    }

    static Listing joints(List<Joint> joints) {
        return new Listing(JointTables.joints(joints), "", rows -> {
            Drawing.Builder lines = Drawing.over(Drawing.Backdrop.FADED);
            joints.forEach(joint ->
                    trace(joint, lines, Objects.requireNonNull(JOINT_COLOURS.get(joint.kind())), Drawing.Stroke.THIN));
            rows.forEach(row -> trace(joints.get(row), lines, Palette.ALERT, Drawing.Stroke.ON_TOP));
            return lines.build();
        });
    }

    static Skin skin(Plating plating, IntStream triangles) {
        TriangleMesh mesh = plating.mesh();
        int[] corners = triangles
                .flatMap(triangle -> Arrays.stream(mesh.triangles(), 3 * triangle, 3 * triangle + 3))
                .toArray();
        return Skin.of(new TriangleMesh(mesh.points(), corners));
    }

    private static Drawing highlight(Plating plating, List<Integer> rows, IntPredicate test) {
        if (rows.isEmpty()) {
            return Drawing.NONE;
        }
        Skin skin =
                skin(plating, IntStream.range(0, plating.mesh().triangleCount()).filter(test));
        return Drawing.over(Drawing.Backdrop.FADED)
                .surface(skin, Palette.colour(1))
                .lines(skin.lines(), Palette.ALERT, Drawing.Stroke.BOLD)
                .build();
    }

    private static void trace(Joint joint, Drawing.Builder lines, Color colour, Drawing.Stroke stroke) {
        joint.arcs().forEach(arc -> lines.arc(arc, colour, stroke));
    }

    private static String warnings(CellComplex complex) {
        return (complex.faults().isEmpty()
                        ? ""
                        : "The plating could not be joined cleanly everywhere, so some joints may be wrong. ")
                + (complex.overshootArea() > 0
                        ? Numbers.significant(complex.overshootArea(), 4) + " m² of overshoot is set aside. "
                        : "");
    }
}
