package org.bonjean.app.workbench.panel;

import java.util.stream.Collectors;
import javafx.scene.Node;
import org.bonjean.app.analysis.CompartmentTable;
import org.bonjean.app.workbench.control.Controls;
import org.bonjean.app.workbench.control.DataTable;
import org.bonjean.app.workbench.model.Selection;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.app.workbench.tool.Tool;
import org.kordamp.ikonli.feather.Feather;

/** The main table, whose selection is that of the view and the tree. */
public final class CompartmentsPanel {
    public static final Tool TOOL = Tool.of(
                    "Compartments",
                    Feather.GRID,
                    "Volume, centroid, moments and inertia of every compartment",
                    CompartmentsPanel::build)
            .pin();

    private CompartmentsPanel() {}

    private static Node build(Bench bench) {
        Selection selection = bench.selection();
        DataTable table = Controls.named("compartments", new DataTable(bench.dialogs()));
        Runnable follow = () -> table.select(
                selection.ids().getValue().stream().map(id -> id - 1).collect(Collectors.toSet()));
        table.colourRows(row -> bench.shapes().colour(row + 1));
        table.onSelect(
                rows -> selection.select(rows.stream().map(row -> row + 1).toList()));
        table.disableProperty().bind(bench.session().analysing());
        bench.watch(
                () -> {
                    bench.analysis()
                            .map(CompartmentTable::of)
                            .ifPresentOrElse(table::show, () -> table.clear(bench.whyNoAnalysis()));
                    follow.run();
                },
                bench.session().analysis(),
                bench.session().analysing());
        bench.watch(follow, selection.ids());
        return table;
    }
}
