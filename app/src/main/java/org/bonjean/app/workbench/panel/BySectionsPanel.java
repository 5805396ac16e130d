package org.bonjean.app.workbench.panel;

import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.Node;
import org.bonjean.app.analysis.CompartmentTable;
import org.bonjean.app.analysis.SectionResults;
import org.bonjean.app.table.Table;
import org.bonjean.app.workbench.control.Controls;
import org.bonjean.app.workbench.control.DataTable;
import org.bonjean.app.workbench.control.Form;
import org.bonjean.app.workbench.model.Session;
import org.bonjean.app.workbench.result.Computed;
import org.bonjean.app.workbench.result.Layout;
import org.bonjean.app.workbench.result.Setting;
import org.bonjean.app.workbench.result.Settings;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.app.workbench.tool.Tool;
import org.kordamp.ikonli.feather.Feather;

/** The main table again, but measured from sections: at one spacing, or placed adaptively. */
public final class BySectionsPanel {
    public static final Tool TOOL = Tool.of(
            "By sections",
            Feather.BAR_CHART_2,
            "The compartment table from sections, at one spacing or placed adaptively",
            BySectionsPanel::build);

    private BySectionsPanel() {}

    private static Node build(Bench bench) {
        Property<Setting> spacing = Settings.of(bench.session()).add("Spacing");
        Computed<Table> measured = new Computed<>(bench.lane());
        DataTable table = bench.table("by-sections");
        Runnable follow = Layout.linkCompartments(table, bench);
        bench.watchAnalysis(() -> measure(bench.session(), spacing.getValue(), measured), spacing);
        bench.watch(() -> Layout.show(table, measured, Function.identity()), measured.state());
        bench.watch(follow, measured.state(), bench.selection().ids());
        Form form = new Form();
        Layout.row(form, spacing, "adaptive", "m", "The distance between the stations of the plain trapezoidal rule");
        return Layout.of(
                table,
                form,
                Controls.hint("For comparison only: the other panels keep the values from the surfaces. "));
    }

    static void measure(Session session, Setting spacing, Computed<Table> measured) {
        measured.ofAnalysis(session, "Taking sections", (analysis, monitor) -> {
            OptionalDouble step = spacing.positive();
            return step.isPresent()
                    ? CompartmentTable.of(
                            analysis,
                            session.derived().sections(analysis, monitor).atSpacing(step.getAsDouble(), monitor))
                    : CompartmentTable.of(SectionResults.accurate(analysis, monitor));
        });
    }
}
