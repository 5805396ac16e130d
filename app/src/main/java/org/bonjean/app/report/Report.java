package org.bonjean.app.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.ImportedModel;
import org.bonjean.app.analysis.Notice;
import org.bonjean.app.naval.CapacityTable;
import org.bonjean.app.naval.Chart;
import org.bonjean.app.naval.HullTables;
import org.bonjean.app.naval.NamedTank;
import org.bonjean.app.naval.Series;
import org.bonjean.app.naval.Ship;
import org.bonjean.app.naval.SoundingTable;
import org.bonjean.app.project.Planes;
import org.bonjean.app.project.Project;
import org.bonjean.app.table.Table;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The ship's tables as one page to print, upright and on an even keel but for the cross curves. */
public final class Report {
    private static final int BONJEAN_DRAFTS = 6;
    private static final int MOST_FINDINGS = 60;

    /**
     * What a report holds.
     *
     * @param soundings the rows of each tank's sounding table; null leaves those tables out
     */
    public record Scope(
            String title,
            HullTables hull,
            List<Double> drafts,
            List<Double> displacements,
            List<Double> heels,
            SoundingTable.@Nullable Levels soundings) {}

    private final Analysis analysis;
    private final Scope scope;
    private final Monitor monitor;
    private final List<NamedTank> tanks;
    private final Html html = new Html();

    private Report(Analysis analysis, Scope scope, Monitor monitor) {
        this.analysis = analysis;
        this.scope = scope;
        this.monitor = monitor;
        tanks = NamedTank.all(analysis);
    }

    public static String html(Analysis analysis, Scope scope, Monitor monitor) {
        Report report = new Report(analysis, scope, monitor);
        if (scope.soundings != null) {
            scope.soundings.requireFew(report.tanks);
        }
        report.head();
        report.assumptions();
        report.capacities();
        report.hydrostatics();
        report.areas();
        report.crossCurves();
        report.soundings();
        return report.html.markup("</body></html>\n").toString();
    }

    /** The names of the model's files. */
    public static String files(Analysis analysis) {
        return analysis.imported().sources().stream()
                .map(ImportedModel.Source::name)
                .collect(Collectors.joining(", "));
    }

    private void head() {
        html.markup("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .element("title", scope.title)
                .markup("\n<style>\n" + style() + "</style></head>\n<body>")
                .element("h1", scope.title)
                .notes(List.of("Capacities, hydrostatics, cross curves and soundings, by Bonjean."))
                .markup("<nav>");
        for (String part :
                List.of("Assumptions", "Tank plan", "Capacities", "Hydrostatics", "Bonjean curves", "Cross curves")) {
            link(part);
        }
        if (scope.soundings != null) {
            link("Soundings");
        }
        html.markup("</nav>\n");
        if (!analysis.isComplete()) {
            html.element(
                    "p class=\"alarm\"",
                    "These tables are incomplete: a space is open to the sea, or a surface could not be read."
                            + " See the findings below.");
        }
    }

    private void assumptions() {
        Project project = analysis.project();
        Box box = Ship.bounds(analysis);
        heading("Assumptions");
        html.markup("<ul>");
        item("Model: " + files(analysis) + ", at a scale of "
                + Numbers.full(project.settings().scale())
                + ", with the axes " + project.settings().axes().text() + ". Its "
                + analysis.compartments().size()
                + " compartments reach from (" + Numbers.point(box.min()).replace(",", ", ") + ") to ("
                + Numbers.point(box.max()).replace(",", ", ") + ") m.");
        item("Gaps up to " + Numbers.significant(analysis.healed().gap(), 3)
                + " m count as closed. The accuracy asked for is " + Numbers.scientific(project.accuracy(), 2)
                + ". All volumes are moulded: plating has no thickness.");
        if (!project.planes().isEmpty()) {
            item("Added planes: " + project.planes().stream().map(Planes::text).collect(Collectors.joining("; "))
                    + ".");
        }
        if (!project.frames().isEmpty()) {
            item("Frame spacings, each from its first frame: "
                    + project.frames().text() + ", with frame 0 at x = "
                    + Numbers.full(project.frames().origin()) + " m.");
        }
        item(Ship.SIGNS + " A draught is a z coordinate.");
        item("Buoyancy is all that the sea cannot reach. The sea has a density of " + Numbers.full(scope.hull.density())
                + " t/m³.");
        NamedTank.assumptions(tanks).forEach(this::item);
        html.markup("</ul>\n");
        List<Notice> notices = analysis.notices();
        if (!notices.isEmpty()) {
            html.element("h3", "Findings")
                    .table(Notice.table(notices.subList(0, Math.min(notices.size(), MOST_FINDINGS))));
        }
        if (notices.size() > MOST_FINDINGS) {
            html.notes(List.of(
                    "These are the gravest of " + notices.size() + " findings; 'bonjean check' lists them all."));
        }
    }

    private void capacities() {
        heading("Tank plan");
        new TankPlan(tanks, Ship.bounds(analysis), html).draw();
        heading("Capacities");
        table(CapacityTable.of(analysis, tanks, monitor));
    }

    private void hydrostatics() {
        Table table = scope.hull.hydrostatics(scope.drafts, 0, monitor);
        heading("Hydrostatics");
        charts(
                Chart.byLevel("Displacement", table, "draft_m", "displacement_t"),
                Chart.byLevel("Areas", table, "draft_m", "waterplane_m2", "wetted_m2"),
                Chart.byLevel("Centres of buoyancy and flotation", table, "draft_m", "lcb_m", "lcf_m"),
                Chart.byLevel("Coefficients of form", table, "draft_m", "cb", "cp", "cm", "cwp"));
        table(table);
    }

    private void areas() {
        HullTables hull = scope.hull;
        Box box = hull.hull().bounds();
        List<Double> some = Series.levels(
                new Interval(box.min().z(), box.max().z()),
                Series.roundStep(box.size().z(), BONJEAN_DRAFTS));
        List<Double> stations = hull.usualStations();
        List<Double> everyOther = IntStream.range(0, stations.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(stations::get)
                .toList();
        Table table = hull.areas(some, 0, stations, analysis.project().frames());
        Table fine = hull.areas(scope.drafts, 0, everyOther, analysis.project().frames());
        heading("Bonjean curves");
        charts(
                Chart.family("Sectional areas, by draught", table, "x_m", "area_m2", "draft_m"),
                Chart.family("Bonjean curves, by x", fine, "area_m2", "draft_m", "x_m"));
        html.element("h3", "Immersed area by x and draught (m)");
        table(Pivot.of(table, "x_m", "draft_m", "area_m2"));
    }

    private void crossCurves() {
        Table table = scope.hull.crossCurves(scope.displacements, scope.heels, 0, monitor);
        heading("Cross curves");
        charts(
                Chart.family("KN against displacement", table, "displacement_t", "kn_m", "heel_deg"),
                Chart.family("KN against heel", table, "heel_deg", "kn_m", "displacement_t"));
        html.element("h3", "KN by displacement and heel");
        table(Pivot.of(table, "displacement_t", "heel_deg", "kn_m"));
    }

    private void soundings() {
        SoundingTable.Levels levels = scope.soundings;
        if (levels == null) {
            return;
        }
        SoundingTable tables = new SoundingTable(analysis, scope.hull.marks(), 0, 0);
        List<Table> all = Parallel.map(
                tanks.size(),
                "Sounding tanks",
                monitor,
                i -> tables.of(tanks.get(i), tables.gauge(tanks.get(i)), levels));
        heading("Soundings");
        html.notes(all.get(0).notes().subList(1, all.get(0).notes().size()));
        for (int i = 0; i < all.size(); i++) {
            html.element("h3", tanks.get(i).ids() + ": " + tanks.get(i).name());
            html.notes(all.get(i).notes().subList(0, 1)).table(all.get(i));
        }
    }

    private void link(String part) {
        html.element("a href=\"#" + part.replace(' ', '-') + "\"", part).markup(" ");
    }

    private void heading(String part) {
        html.element("h2 id=\"" + part.replace(' ', '-') + "\"", part).markup("\n");
    }

    private void item(String sentence) {
        html.element("li", sentence);
    }

    private void table(Table table) {
        html.notes(table.notes()).table(table);
    }

    private void charts(Chart... charts) {
        html.markup("<div class=\"charts\">");
        for (Chart chart : charts) {
            ChartDrawing.draw(chart, html);
        }
        html.markup("</div>\n");
    }

    private static String style() {
        try (InputStream stream = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
