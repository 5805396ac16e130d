package org.bonjean.app.workbench.panel;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import javafx.scene.transform.Affine;
import org.bonjean.app.workbench.shape.Palette;
import org.bonjean.compartment.section.Section;
import org.bonjean.compartment.section.Section.Part;
import org.bonjean.compartment.section.cut.Steps;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/** Draws one stage of a section. The placement takes y and z to the canvas. */
record SectionPainter(
        GraphicsContext pen,
        Affine placement,
        Color ink,
        IntFunction<Color> colours,
        Set<Integer> selected,
        NamedSection named) {
    private static final double ARROW_SPACING = 46;
    private static final double LOOP_INSET = 5;
    private static final double SMALLEST_LABELLED_AREA = 500;

    /** The next station is drawn by its own placement. */
    void paint(SectionStage stage, Affine ofNext) {
        Section section = named.section();
        Steps steps = section.steps();
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.setLineJoin(StrokeLineJoin.ROUND);
        switch (stage) {
            case RAW ->
                steps.sliced()
                        .forEach(slice -> stroke(List.of(slice.edge()), Palette.colour(5 * Math.abs(slice.face())), 2));
            case SPLIT -> {
                stroke(steps.split(), ink, 1);
                stroke(steps.joins(), Palette.ALERT, 1.5);
                junctions(steps.split());
            }
            case DROPPED -> {
                stroke(steps.split(), faint(), 1);
                stroke(steps.dangling(), Palette.ALERT, 2.5);
                stroke(steps.doubled(), Color.ORANGE, 2.5);
            }
            case LOOPS -> section.regions().forEach(this::loops);
            case REGIONS -> {
                stroke(steps.dangling(), faint(), 1);
                regions(section.regions(), 1);
                section.regions().forEach(this::label);
            }
            case LINKS -> {
                SectionPainter behind = new SectionPainter(pen, ofNext, ink, colours, selected, named);
                behind.regions(section.next(), 0.55);
                regions(section.regions(), 0.55);
                section.links().forEach(link -> link(link, behind));
            }
        }
    }

    /** Makes the region's outline the pen's path. */
    void trace(Part region) {
        pen.beginPath();
        for (List<Vec3> loop : region.loops()) {
            moveTo(loop.get(0));
            loop.forEach(this::lineTo);
            pen.closePath();
        }
    }

    private void regions(List<Part> regions, double opacity) {
        for (Part region : regions) {
            int id = named.compartment(region.space());
            trace(region);
            if (id != NamedSection.NO_COMPARTMENT) {
                pen.setFill(colours.apply(id).deriveColor(0, 1, 1, isInFront(id) ? opacity : 0.35 * opacity));
                pen.fill();
            }
            pen.setStroke(ink);
            pen.setLineWidth(selected.contains(id) ? 2 : 0.8);
            pen.stroke();
        }
    }

    private void link(Section.Witness link, SectionPainter behind) {
        int id = named.compartment(link.space());
        Point2D from = place(link.line().from());
        Point2D to = behind.place(link.line().to());
        pen.setStroke(isInFront(id) ? ink : faint());
        pen.setLineWidth(selected.contains(id) ? 2 : 1);
        pen.strokeLine(from.getX(), from.getY(), to.getX(), to.getY());
        pen.setFill(colour(id));
        for (Point2D end : List.of(from, to)) {
            pen.fillOval(end.getX() - 3, end.getY() - 3, 6, 6);
            pen.strokeOval(end.getX() - 3, end.getY() - 3, 6, 6);
        }
    }

    private void label(Part region) {
        int id = named.compartment(region.space());
        double scale = placement.getMxx();
        if (id != NamedSection.NO_COMPARTMENT && region.area() * scale * scale > SMALLEST_LABELLED_AREA) {
            Point2D place = place(region.inside());
            pen.setFill(isInFront(id) ? Color.BLACK : ink);
            pen.setTextAlign(TextAlignment.CENTER);
            pen.setTextBaseline(VPos.CENTER);
            pen.fillText(Integer.toString(id), place.getX(), place.getY());
        }
    }

    /** The arrows stand a little inside their region, so that two loops which share a wall can be told apart. */
    private void loops(Part region) {
        Color colour = colour(named.compartment(region.space()));
        trace(region);
        pen.setFill(colour.deriveColor(0, 1, 1, 0.15));
        pen.fill();
        pen.setStroke(ink);
        pen.setLineWidth(0.8);
        pen.stroke();
        pen.setFill(colour.deriveColor(0, 1.3, 0.85, 1));
        region.loops().forEach(this::arrows);
    }

    private void arrows(List<Vec3> loop) {
        double run = ARROW_SPACING / 2;
        for (int i = 1; i < loop.size(); i++) {
            Point2D chord = place(loop.get(i)).subtract(place(loop.get(i - 1)));
            Point2D ahead = chord.normalize();
            Point2D left = new Point2D(ahead.getY(), -ahead.getX());
            Point2D start = place(loop.get(i - 1)).add(left.multiply(LOOP_INSET));
            for (; run < chord.magnitude(); run += ARROW_SPACING) {
                Point2D tip = start.add(ahead.multiply(run + 4));
                Point2D a = tip.subtract(ahead.multiply(9)).add(left.multiply(3.5));
                Point2D b = a.subtract(left.multiply(7));
                pen.fillPolygon(
                        new double[] {tip.getX(), a.getX(), b.getX()},
                        new double[] {tip.getY(), a.getY(), b.getY()},
                        3);
            }
            run -= chord.magnitude();
        }
    }

    /** The points at which other than two edges meet. */
    private void junctions(List<Segment> edges) {
        pen.setFill(Palette.ACCENT);
        edges.stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .collect(Collectors.groupingBy(this::place, Collectors.counting()))
                .forEach((place, count) -> {
                    if (count != 2) {
                        pen.fillOval(place.getX() - 2.5, place.getY() - 2.5, 5, 5);
                    }
                });
    }

    private void stroke(List<Segment> edges, Color colour, double width) {
        pen.beginPath();
        for (Segment edge : edges) {
            moveTo(edge.from());
            lineTo(edge.to());
        }
        pen.setStroke(colour);
        pen.setLineWidth(width);
        pen.stroke();
    }

    private void moveTo(Vec3 point) {
        Point2D place = place(point);
        pen.moveTo(place.getX(), place.getY());
    }

    private void lineTo(Vec3 point) {
        Point2D place = place(point);
        pen.lineTo(place.getX(), place.getY());
    }

    private boolean isInFront(int id) {
        return selected.isEmpty() || selected.contains(id);
    }

    private Color colour(int id) {
        return id == NamedSection.NO_COMPARTMENT ? Color.GRAY : colours.apply(id);
    }

    private Color faint() {
        return ink.deriveColor(0, 1, 1, 0.4);
    }

    private Point2D place(Vec3 point) {
        return placement.transform(point.y(), point.z());
    }
}
