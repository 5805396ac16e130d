package org.bonjean.app.workbench.form;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import org.bonjean.app.workbench.shape.Palette;
import org.bonjean.geometry.Interval;
import org.bonjean.hullform.loft.LinesPlan;
import org.bonjean.hullform.loft.NetworkCurve;

/** The profile over the half-breadth plan, with the body plan beside them. The wheel zooms, and dragging pans. */
final class LinesPlanView extends Pane {
    private static final double MARGIN = 8;
    private static final double TITLE = 16;
    private static final double BODY_SHARE = 0.3;
    private static final double MOST_ZOOM = 200;
    private static final Set<NetworkCurve.Kind> GRID =
            Set.of(NetworkCurve.Kind.SECTION, NetworkCurve.Kind.WATERLINE, NetworkCurve.Kind.BUTTOCK);

    private final Canvas canvas = new Canvas();
    private final ObservableValue<Boolean> dark;
    private Optional<LinesPlan> plan = Optional.empty();
    private double zoom = 1;
    private Point2D shift = Point2D.ZERO;
    private Point2D grip = Point2D.ZERO;

    LinesPlanView(ObservableValue<Boolean> dark) {
        this.dark = dark;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        dark.subscribe(this::requestLayout);
        Tooltip.install(this, new Tooltip("The wheel zooms, dragging pans, and a double click shows all"));
        setOnScroll(event -> {
            double next = new Interval(1, MOST_ZOOM).clamp(zoom * Math.exp(event.getDeltaY() / 200));
            Point2D pointer = new Point2D(event.getX(), event.getY());
            move(
                    next,
                    next == 1
                            ? Point2D.ZERO
                            : pointer.add(shift.subtract(pointer).multiply(next / zoom)));
        });
        setOnMousePressed(event -> grip = new Point2D(event.getX(), event.getY()).subtract(shift));
        setOnMouseDragged(event -> move(zoom, new Point2D(event.getX(), event.getY()).subtract(grip)));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                move(1, Point2D.ZERO);
            }
        });
    }

    void show(Optional<LinesPlan> next) {
        plan = next;
        move(1, Point2D.ZERO);
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        plan.ifPresent(lines -> {
            double left = BODY_SHARE * getWidth();
            double half = getHeight() / 2;
            draw("Body", lines.body(), NetworkCurve.Kind.SECTION, new Rectangle2D(0, 0, left, getHeight()));
            draw(
                    "Profile",
                    lines.profile(),
                    NetworkCurve.Kind.BUTTOCK,
                    new Rectangle2D(left, 0, getWidth() - left, half));
            draw(
                    "Half-breadth",
                    lines.halfBreadth(),
                    NetworkCurve.Kind.WATERLINE,
                    new Rectangle2D(left, half, getWidth() - left, half));
        });
    }

    private void move(double nextZoom, Point2D nextShift) {
        zoom = nextZoom;
        shift = nextShift;
        requestLayout();
    }

    /** Of sections, waterlines and buttocks, one kind shows its shape in a view, and the others are its faint grid. */
    private void draw(String title, List<LinesPlan.Line> lines, NetworkCurve.Kind shaped, Rectangle2D room) {
        DoubleSummaryStatistics across = range(lines, LinesPlan.Point::across);
        DoubleSummaryStatistics up = range(lines, LinesPlan.Point::up);
        double scale = Math.min(
                (room.getWidth() - 2 * MARGIN) / (across.getMax() - across.getMin()),
                (room.getHeight() - 2 * MARGIN - TITLE) / (up.getMax() - up.getMin()));
        if (!(scale > 0)) {
            return;
        }
        double left = shift.getX() + zoom * (room.getMinX() + MARGIN);
        double top = shift.getY() + zoom * (room.getMinY() + MARGIN + TITLE);
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(Palette.ink(dark.getValue()));
        pen.fillText(title, left, top - 6);
        pen.setLineWidth(0.8);
        for (LinesPlan.Line line : lines) {
            boolean faint = line.kind() != shaped && GRID.contains(line.kind());
            pen.setStroke(LoftModel.colour(line.kind(), dark.getValue()).deriveColor(0, 1, 1, faint ? 0.2 : 1));
            pen.beginPath();
            line.points()
                    .forEach(point -> pen.lineTo(
                            left + zoom * scale * (point.across() - across.getMin()),
                            top + zoom * scale * (up.getMax() - point.up())));
            pen.stroke();
        }
    }

    private static DoubleSummaryStatistics range(
            List<LinesPlan.Line> lines, ToDoubleFunction<LinesPlan.Point> coordinate) {
        return lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
    }
}
