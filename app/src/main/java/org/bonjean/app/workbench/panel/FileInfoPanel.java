package org.bonjean.app.workbench.panel;

import javafx.scene.Node;
import org.bonjean.app.analysis.InfoTable;
import org.bonjean.app.workbench.control.DataTable;
import org.bonjean.app.workbench.model.Jobs;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.app.workbench.tool.Tool;
import org.kordamp.ikonli.feather.Feather;

/** What the files say about themselves, and which of their entities were read. */
public final class FileInfoPanel {
    public static final Tool TOOL = Tool.of(
            "File info",
            Feather.FILE_TEXT,
            "Exporter, unit, extents, layers and entities of the files",
            FileInfoPanel::build);

    private FileInfoPanel() {}

    private static Node build(Bench bench) {
        DataTable table = new DataTable(bench.dialogs());
        Jobs.Lane lane = bench.lane();
        bench.watch(
                () -> {
                    lane.cancel();
                    table.clear("");
                    bench.session()
                            .imported()
                            .getValue()
                            .ifPresent(model -> lane.run(
                                    "Measuring the model",
                                    monitor -> InfoTable.of(model, model.bounds(monitor)),
                                    table::show));
                },
                bench.session().imported());
        return table;
    }
}
