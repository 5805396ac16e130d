package org.bonjean.app.workbench.panel;

import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import javafx.scene.transform.Affine;
import org.bonjean.app.workbench.control.ZoomCanvas;
import org.bonjean.app.workbench.result.Computed;
import org.bonjean.app.workbench.shape.Palette;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.section.Section;
import org.bonjean.geometry.Box;

/** A section seen from ahead, at one scale for the whole ship. A click selects. */
final class SectionView extends ZoomCanvas {
    private static final double MARGIN = 12;

    private final Bench bench;

    private Computed.State<Section> section = new Computed.State<>(Optional.empty(), "");
    private SectionStage stage = SectionStage.REGIONS;

    SectionView(Bench bench) {
        this.bench = bench;
        setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                select(event.getX(), event.getY());
            }
        });
        bench.watch(this::requestLayout, bench.selection().ids(), bench.display().dark);
        bench.watch(this::showAll, bench.session().imported());
    }

    void show(Computed.State<Section> next) {
        section = next;
        requestLayout();
    }

    void show(SectionStage next) {
        stage = next;
        requestLayout();
    }

    @Override
    protected void paint() {
        GraphicsContext pen = pen();
        pen.setFont(Font.font(11));
        pen.setFill(Palette.ink(bench.display().dark.get()));
        pen.setTextAlign(TextAlignment.CENTER);
        pen.fillText(section.reason(), getWidth() / 2, getHeight() / 2, getWidth());
        section.value().ifPresent(shown -> {
            SectionPainter painter = painter();
            painter.paint(shown, stage);
            pen.setFill(painter.ink().deriveColor(0, 1, 1, 0.7));
            pen.setTextBaseline(VPos.BOTTOM);
            pen.setTextAlign(TextAlignment.LEFT);
            pen.fillText("Starboard", 8, getHeight() - 3);
            pen.setTextAlign(TextAlignment.RIGHT);
            pen.fillText("Port", getWidth() - 8, getHeight() - 3);
            pen.setTextAlign(TextAlignment.CENTER);
            pen.fillText(stage.caption(shown), getWidth() / 2, getHeight() - 3);
        });
    }

    private void select(double x, double y) {
        SectionPainter painter = painter();
        bench.selection()
                .select(section.value().stream()
                        .flatMap(shown -> shown.regions().stream())
                        .filter(region -> {
                            painter.trace(region);
                            return region.compartment() != Plating.OUTSIDE
                                    && painter.pen().isPointInPath(x, y);
                        })
                        .map(region -> region.compartment())
                        .toList());
    }

    private SectionPainter painter() {
        Box ship = bench.shapes().bounds();
        double height = getHeight() - MARGIN;
        double scale = Math.min(
                (getWidth() - 2 * MARGIN) / ship.size().y(),
                (height - MARGIN) / ship.size().z());
        Affine placement = new Affine(
                scale,
                0,
                getWidth() / 2 - scale * ship.centre().y(),
                0,
                -scale,
                height / 2 + scale * ship.centre().z());
        placement.prepend(zoom());
        return new SectionPainter(
                pen(),
                placement,
                Palette.ink(bench.display().dark.get()),
                bench.shapes()::colour,
                bench.selection().ids().getValue());
    }
}
