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
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.section.Region;
import org.bonjean.compartment.section.Section;
import org.bonjean.compartment.section.SectionEdge;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Vec3;

/** Draws one stage of a section. The placement takes y and z to the canvas. */
record SectionPainter(
        GraphicsContext pen, Affine placement, Color ink, IntFunction<Color> colours, Set<Integer> selected) {
    private static final double ARROW_SPACING = 46;
    private static final double LOOP_INSET = 5;

    void paint(Section section, SectionStage stage) {
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.setLineJoin(StrokeLineJoin.ROUND);
        switch (stage) {
            case RAW ->
                section.sliced()
                        .forEach(edge -> stroke(
                                List.of(edge),
                                Palette.colour(5 * edge.source().index()
                                        + (edge.source().origin() == Source.Origin.MODEL ? 0 : 1)),
                                2));
            case SPLIT -> {
                stroke(section.split(), ink, 1);
                junctions(section.split());
            }
            case DROPPED -> {
                stroke(section.split(), faint(), 1);
                stroke(section.dangling(), Palette.ALERT, 2.5);
                stroke(section.doubled(), Color.ORANGE, 2.5);
            }
            case LOOPS -> section.regions().forEach(this::loops);
            case REGIONS -> {
                stroke(section.dangling(), faint(), 1);
                section.regions().forEach(this::fill);
                section.regions().stream()
                        .filter(region -> selected.contains(region.compartment()))
                        .forEach(region -> stroke(edges(region), ink, 2));
                section.regions().forEach(this::label);
            }
        }
    }

    /** Makes the region's outline the pen's path. */
    void trace(Region region) {
        pen.beginPath();
        for (List<SectionEdge> loop : Stream.concat(Stream.of(region.outer()), region.holes().stream())
                .toList()) {
            moveTo(loop.get(0));
            loop.forEach(this::curveTo);
            pen.closePath();
        }
    }

    private void fill(Region region) {
        trace(region);
        if (region.compartment() != Plating.OUTSIDE) {
            boolean full = selected.isEmpty() || selected.contains(region.compartment());
            pen.setFill(colours.apply(region.compartment()).deriveColor(0, 1, 1, full ? 1 : 0.35));
            pen.fill();
        }
        pen.setStroke(ink);
        pen.setLineWidth(0.8);
        pen.stroke();
    }

    private void label(Region region) {
        double scale = placement.getMxx();
        if (region.compartment() != Plating.OUTSIDE && region.area() * scale * scale > 500) {
            Point2D place = place(region.inside());
            pen.setFill(selected.isEmpty() || selected.contains(region.compartment()) ? Color.BLACK : ink);
            pen.setTextAlign(TextAlignment.CENTER);
            pen.setTextBaseline(VPos.CENTER);
            pen.fillText(Integer.toString(region.compartment()), place.getX(), place.getY());
        }
    }

    /** The arrows stand a little inside their region, so that two loops which share a wall can be told apart. */
    private void loops(Region region) {
        Color colour = colours.apply(region.compartment());
        trace(region);
        pen.setFill(colour.deriveColor(0, 1, 1, 0.15));
        pen.fill();
        stroke(edges(region), ink, 0.8);
        pen.setFill(colour.deriveColor(0, 1.3, 0.85, 1));
        double run = ARROW_SPACING / 2;
        for (SectionEdge edge : edges(region)) {
            Point2D chord = place(edge.curve().to()).subtract(place(edge.curve().from()));
            Point2D ahead = chord.normalize();
            Point2D left = new Point2D(ahead.getY(), -ahead.getX());
            Point2D start = place(edge.curve().from()).add(left.multiply(LOOP_INSET));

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
    private void junctions(List<SectionEdge> edges) {
        pen.setFill(Palette.ACCENT);
        edges.stream()
                .flatMap(edge -> Stream.of(edge.curve().from(), edge.curve().to()))
                .collect(Collectors.groupingBy(this::place, Collectors.counting()))
                .forEach((place, count) -> {
                    if (count != 2) {
                        pen.fillOval(place.getX() - 2.5, place.getY() - 2.5, 5, 5);
                    }
                });
    }

    private void stroke(List<SectionEdge> edges, Color colour, double width) {
        pen.beginPath();
        for (SectionEdge edge : edges) {
            moveTo(edge);
            curveTo(edge);
        }
        pen.setStroke(colour);
        pen.setLineWidth(width);
        pen.stroke();
    }

    private void moveTo(SectionEdge edge) {
        Point2D start = place(edge.curve().from());
        pen.moveTo(start.getX(), start.getY());
    }

    private void curveTo(SectionEdge edge) {
        Point2D control = place(edge.curve().middle().plus(edge.curve().bulge()));
        Point2D end = place(edge.curve().to());
        pen.quadraticCurveTo(control.getX(), control.getY(), end.getX(), end.getY());
    }

    private static List<SectionEdge> edges(Region region) {
        return Stream.concat(region.outer().stream(), region.holes().stream().flatMap(List::stream))
                .toList();
    }

    private Color faint() {
        return ink.deriveColor(0, 1, 1, 0.4);
    }

    private Point2D place(Vec3 point) {
        return placement.transform(point.y(), point.z());
    }
}
