package org.bonjean.app.workbench.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.app.analysis.SectionResults;
import org.bonjean.app.naval.Series;
import org.bonjean.app.workbench.control.Controls;
import org.bonjean.app.workbench.control.Field;
import org.bonjean.app.workbench.control.Plot;
import org.bonjean.app.workbench.control.PlotView;
import org.bonjean.app.workbench.model.Display;
import org.bonjean.app.workbench.result.Computed;
import org.bonjean.app.workbench.result.Layout;
import org.bonjean.app.workbench.shape.Drawing;
import org.bonjean.app.workbench.shape.Palette;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.app.workbench.tool.Tool;
import org.bonjean.compartment.section.AreaCurve;
import org.bonjean.compartment.section.Section;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.text.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** The section at a station, in 2D and in the 3D view, beside the selected compartment's area curve. */
public final class SectionPanel {
    public static final Tool TOOL = Tool.of(
                    "Section",
                    Feather.COLUMNS,
                    "The section at a station, and the area along x",
                    bench -> new SectionPanel(bench).node)
            .pin();

    private static final double ROUNDING = 0.001;
    private static final Duration PAUSE = Duration.millis(120);

    private final Bench bench;
    private final Computed<NamedSection> section;
    private final Computed<Plot> areas;
    private final Slider station =
            Controls.named("station-slider", Controls.tipped(new Slider(0, 0, 0), "Moves the station along the ship"));
    private final Field position;
    private final Label frame = Controls.label("m");
    private final SectionView view;
    private final PlotView chart = Controls.named("area-chart", new PlotView());
    private final BooleanProperty cutOpen = new SimpleBooleanProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private final Node node;

    private SectionPanel(Bench bench) {
        this.bench = bench;
        section = new Computed<>(bench.lane());
        areas = new Computed<>(bench.lane());
        view = Controls.named("section", new SectionView(bench));
        position = new Field("", "The station in metres, or a frame such as #42", this::moveTo);
        cutOpen.subscribe((was, now) -> clip());
        bench.display().clip.subscribe((old, clip) -> cutOpen.set(cutOpen.get() && clip.isPresent()));
        chart.onPoint(station::setValue);
        pause.setOnFinished(event -> playing.set(playing.get() && stepForward()));
        playing.subscribe((was, now) -> play(now));

        node = new VBox(
                Controls.bar(
                        stages(),
                        Controls.named(
                                "previous-station",
                                Controls.icon(Feather.SKIP_BACK, "The station before", this::stepBack)),
                        Controls.named(
                                "play-stations",
                                Controls.toggle("", Feather.PLAY, "Play through the stations, forward", playing)),
                        Controls.named(
                                "next-station",
                                Controls.icon(Feather.SKIP_FORWARD, "The next station", this::stepForward)),
                        Controls.label("x"),
                        Controls.growing(station),
                        Controls.named("station", position),
                        frame,
                        Controls.named(
                                "cut-open",
                                Controls.toggle("", Feather.SCISSORS, "Cut the 3D view open at the station", cutOpen))),
                Controls.growing(Layout.beside(view, chart, 0.42)));
        bench.watch(this::range, bench.session().shapes());
        bench.watchAnalysis(this::cut, station.valueProperty());
        bench.watchAnalysis(this::chart, bench.selection().ids());
        bench.watch(this::showSection, section.state());
        bench.watch(() -> areas.value().ifPresentOrElse(chart::show, () -> chart.clear(areas.reason())), areas.state());
    }

    private Node stages() {
        ToggleGroup group = new ToggleGroup();
        HBox row = new HBox(2);
        for (SectionStage stage : SectionStage.values()) {
            ToggleButton button = Controls.tipped(new ToggleButton(stage.title), stage.description);
            button.getStyleClass().add("tool");
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setToggleGroup(group);
            button.setSelected(stage == SectionStage.REGIONS);
            button.setOnAction(event -> {
                button.setSelected(true);
                view.show(stage);
            });
            row.getChildren().add(button);
        }
        return row;
    }

    private void moveTo(String text) {
        double x = bench.project().frames().position(text);
        if (x < station.getMin() - ROUNDING || x > station.getMax() + ROUNDING) {
            throw new IllegalArgumentException("the model lies between x = " + Numbers.rounded(station.getMin(), 3)
                    + " and " + Numbers.rounded(station.getMax(), 3) + " m");
        }
        station.setValue(x);
    }

    /** Returns whether there was a station to go to. */
    private boolean stepForward() {
        Optional<Double> next = section.value().flatMap(shown -> shown.next(station.getMax()));
        next.ifPresent(station::setValue);
        return next.isPresent();
    }

    private void stepBack() {
        section.value()
                .flatMap(shown -> shown.previous(station.getValue(), station.getMin()))
                .ifPresent(station::setValue);
    }

    /** From the last station it starts again aft. Each section that is shown then asks for the next. */
    private void play(boolean on) {
        pause.stop();
        if (on && !stepForward()) {
            station.setValue(station.getMin());
        }
    }

    private void range() {
        Box ship = bench.shapes().bounds();
        if (!ship.isEmpty()) {
            double x = station.getValue();
            boolean keep = x > ship.min().x() && x < ship.max().x() && station.getMin() < station.getMax();
            station.setMin(ship.min().x());
            station.setMax(ship.max().x());
            station.setBlockIncrement(
                    Series.roundStep(Math.max(1e-6, ship.size().x()), 100));
            station.setValue(keep ? x : ship.centre().x());
        }
    }

    private void cut() {
        double x = station.getValue();
        position.show(Numbers.fixed(x, 3));
        frame.setText(("m  " + bench.project().frames().show(x)).strip());
        chart.setCursorAt(x);
        if (cutOpen.get()) {
            clip();
        }
        bench.session()
                .current()
                .getValue()
                .ifPresentOrElse(
                        analysis -> section.glide(
                                "Cutting the section",
                                monitor -> NamedSection.at(x, bench.derived().sections(analysis, monitor))),
                        () -> section.clear(bench.session().whyNoResult()));
    }

    private void clip() {
        bench.display()
                .clip
                .set(
                        cutOpen.get()
                                ? Optional.of(new Display.Clip(Axis.X, station.getValue(), false))
                                : Optional.empty());
    }

    private void showSection() {
        view.show(section.state().getValue());
        bench.draw(section.value().map(shown -> drawing(shown.section())).orElse(Drawing.NONE));
        if (playing.get()) {
            pause.playFromStart();
        }
    }

    private Drawing drawing(Section cut) {
        Box ship = bench.shapes().bounds();
        Drawing.Builder drawing = Drawing.over(Drawing.Backdrop.SOLID)
                .sheet(Axis.X, cut.x(), ship.grown(0.015 * ship.diagonal()), Palette.ALERT);
        for (Section.Part region : cut.regions()) {
            if (region.space() != Section.SEA) {
                region.loops().forEach(loop -> drawing.polyline(loop, Palette.ALERT, Drawing.Stroke.ON_TOP));
            }
        }
        return drawing.build();
    }

    private void chart() {
        List<NamedCompartment> all =
                bench.analysis().map(Analysis::compartments).orElse(List.of());
        Optional<NamedCompartment> chosen =
                all.size() == 1 ? Optional.of(all.get(0)) : bench.selection().single();
        if (chosen.isEmpty()) {
            areas.clear(all.isEmpty() ? "" : "Select a compartment to see its area along x.");
            return;
        }
        NamedCompartment named = chosen.get();
        Color colour = bench.shapes().colour(named.id());
        areas.ofAnalysis(
                bench.session(),
                "Taking sections",
                (analysis, monitor) -> plot(named, colour, bench.derived().sections(analysis, monitor)));
    }

    /** A compartment is one space, unless the two methods disagree. */
    private static Plot plot(NamedCompartment named, Color colour, SectionResults results) {
        List<Plot.Series> series = new ArrayList<>();
        for (int space : results.comparison().spacesOf(named.id())) {
            List<AreaCurve.Ordinate> ordinates =
                    results.sections().areaCurve(space).ordinates();
            series.add(new Plot.Series(
                    named.name() + ", " + Numbers.count(ordinates.size(), "station"),
                    colour,
                    Plot.Style.LINE_AND_DOTS,
                    ordinates.stream().mapToDouble(AreaCurve.Ordinate::x).toArray(),
                    ordinates.stream().mapToDouble(AreaCurve.Ordinate::area).toArray()));
            series.add(end(ordinates.get(0), colour));
            series.add(end(ordinates.get(ordinates.size() - 1), colour));
        }
        if (series.isEmpty()) {
            throw new IllegalArgumentException("the sections do not find this compartment; see the findings");
        }
        return new Plot(
                Plot.Scale.linear("x (m)"), Plot.Scale.linear("Area (m²)").fromZero(), series);
    }

    private static Plot.Series end(AreaCurve.Ordinate end, Color colour) {
        return new Plot.Series(
                "", colour, Plot.Style.LINE, new double[] {end.x(), end.x()}, new double[] {0, end.area()});
    }
}
