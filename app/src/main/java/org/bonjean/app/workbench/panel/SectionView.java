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
import org.bonjean.geometry.Box;

/** A section seen from ahead, at one scale for the whole ship. A click selects. */
final class SectionView extends ZoomCanvas {
    private static final double MARGIN = 12;
    // The next station stands this share of the breadth to the right, and of the depth higher.
    private static final double NEXT_ACROSS = 1.08;
    private static final double NEXT_UP = 0.25;

    private final Bench bench;

    private Computed.State<NamedSection> section = new Computed.State<>(Optional.empty(), "");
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

    void show(Computed.State<NamedSection> next) {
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
            SectionPainter painter = painter(shown);
            painter.paint(stage, placement(1));
            pen.setFill(painter.ink().deriveColor(0, 1, 1, 0.7));
            pen.setTextBaseline(VPos.BOTTOM);
            pen.setTextAlign(TextAlignment.LEFT);
            pen.fillText("Starboard", 8, getHeight() - 3);
            pen.setTextAlign(TextAlignment.RIGHT);
            pen.fillText("Port", getWidth() - 8, getHeight() - 3);
            pen.setTextAlign(TextAlignment.CENTER);
            pen.fillText(stage.caption(shown.section()), getWidth() / 2, getHeight() - 3);
        });
    }

    private void select(double x, double y) {
        bench.selection()
                .select(section.value().stream()
                        .flatMap(shown -> shown.section().regions().stream()
                                .filter(region -> {
                                    painter(shown).trace(region);
                                    return pen().isPointInPath(x, y);
                                })
                                .map(region -> shown.compartment(region.space())))
                        .filter(id -> id != NamedSection.NO_COMPARTMENT)
                        .toList());
    }

    private SectionPainter painter(NamedSection shown) {
        return new SectionPainter(
                pen(),
                placement(0),
                Palette.ink(bench.display().dark.get()),
                bench.shapes()::colour,
                bench.selection().ids().getValue(),
                shown);
    }

    /** Of this station, which is number 0, or of the next. The two share the canvas while the links are shown. */
    private Affine placement(int station) {
        Box ship = bench.shapes().bounds();
        double across = stage == SectionStage.LINKS ? NEXT_ACROSS * ship.size().y() : 0;
        double up = stage == SectionStage.LINKS ? NEXT_UP * ship.size().z() : 0;
        double height = getHeight() - MARGIN;
        double scale = Math.min(
                (getWidth() - 2 * MARGIN) / (ship.size().y() + across),
                (height - MARGIN) / (ship.size().z() + up));
        Affine placement = new Affine(
                scale,
                0,
                getWidth() / 2 - scale * (ship.centre().y() - (station - 0.5) * across),
                0,
                -scale,
                height / 2 + scale * (ship.centre().z() - (station - 0.5) * up));
        placement.prepend(zoom());
        return placement;
    }
}
