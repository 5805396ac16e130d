package org.bonjean.app.workbench.view3d;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.bonjean.app.workbench.model.Selection;

/** The mouse in the 3D view: a drag orbits or pans, the wheel zooms, and a click picks. */
final class Navigation {
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final double ZOOM_PER_PIXEL = 0.005;
    private static final double CLICK_PIXELS = 4;

    Consumer<Point2D> onMenu = place -> {};
    private final Viewport view;
    private final Selection selection;
    private Point2D last = Point2D.ZERO;
    private Point2D lastClick = new Point2D(-100, -100);
    private boolean dragged;

    Navigation(Viewport view, Selection selection) {
        this.view = view;
        this.selection = selection;
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(this::drag);
        view.setOnMouseReleased(this::release);
        view.setOnScroll(event -> view.zoom(Math.exp(-ZOOM_PER_PIXEL * event.getDeltaY()), event.getX(), event.getY()));
        view.setOnZoom(event -> view.zoom(1 / event.getZoomFactor(), event.getX(), event.getY()));
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        last = place(event);
        dragged = false;
    }

    private void drag(MouseEvent event) {
        Point2D step = place(event).subtract(last);
        dragged |= step.magnitude() > CLICK_PIXELS;
        if (dragged) {
            last = place(event);
            boolean turning = event.isPrimaryButtonDown() && !event.isShiftDown();
            view.move(orbit -> turning
                    ? orbit.turned(-RADIANS_PER_PIXEL * step.getX(), RADIANS_PER_PIXEL * step.getY())
                    : orbit.panned(step.getX() / view.getHeight(), step.getY() / view.getHeight()));
        }
    }

    private void release(MouseEvent event) {
        if (dragged || event.getButton() == MouseButton.MIDDLE) {
            return;
        }
        List<Integer> under = view.compartmentsAt(event.getX(), event.getY());
        if (event.getButton() == MouseButton.SECONDARY) {
            if (!under.isEmpty() && Collections.disjoint(under, selection.ids().getValue())) {
                selection.select(under.subList(0, 1));
            }
            onMenu.accept(new Point2D(event.getScreenX(), event.getScreenY()));
        } else if (event.isShortcutDown() || event.isShiftDown()) {
            under.stream().findFirst().ifPresent(selection::toggle);
        } else if (place(event).distance(lastClick) <= CLICK_PIXELS) {
            selection.pick(under);
        } else {
            selection.select(under.stream().limit(1).toList());
        }
        lastClick = place(event);
    }

    private static Point2D place(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}
