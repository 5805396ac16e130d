package org.bonjean.app.workbench.panel;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.bonjean.app.analysis.Advice;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.Notice;
import org.bonjean.app.project.ImportSettings;
import org.bonjean.app.project.Project;
import org.bonjean.app.workbench.control.Controls;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.Mirroring;
import org.bonjean.geometry.text.Numbers;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that mend what a notice is about. */
record Remedies(Bench bench) {
    private static final String UNDO = " Ctrl+Z takes it back.";

    Optional<Button> of(Notice notice) {
        Finding finding = notice.finding();
        if (finding == null) {
            return notice.kind().equals("unused_record") ? Optional.of(forgetter()) : Optional.empty();
        }
        if (finding.closingGap().isPresent()) {
            OptionalDouble gap = finding.closingGap();
            return Optional.of(button(
                    "close-gap",
                    "Close all gaps up to " + Numbers.length(gap.getAsDouble()),
                    Feather.LINK,
                    "Widens the gap tolerance for the whole model. Openings that were drawn stay open.",
                    "closing gaps",
                    settings -> settings.withGap(gap)));
        }
        if (finding.kind() == Finding.Kind.NOT_MIRRORED) {
            return Optional.of(button(
                    "mirror-it",
                    "Add the other side",
                    Feather.COPY,
                    "Mirrors the model about y = 0.",
                    "mirroring",
                    settings -> settings.withMirroring(Mirroring.YES)));
        }
        return Advice.axes(finding, bench.project().settings())
                .map(axes -> button(
                        "turn-it",
                        "Turn the model",
                        Feather.ROTATE_CCW,
                        "Sets the axes to " + axes.text() + ".",
                        "turning the model",
                        settings -> settings.withAxes(axes)));
    }

    static Project withUsedRecords(Analysis analysis) {
        return analysis.project()
                .withCompartments(analysis.compartments().stream()
                        .flatMap(compartment -> Stream.ofNullable(compartment.saved()))
                        .toList());
    }

    private Button forgetter() {
        return Controls.button(
                "Forget unused records",
                Feather.TRASH_2,
                "Removes every name and use that no compartment has." + UNDO,
                () -> bench.analysis()
                        .ifPresent(analysis ->
                                bench.session().edit("forgetting records", project -> withUsedRecords(analysis))));
    }

    private Button button(
            String style, String text, Feather icon, String tip, String step, UnaryOperator<ImportSettings> change) {
        Button button = Controls.button(
                text,
                icon,
                tip + UNDO,
                () -> bench.session().edit(step, project -> project.withSettings(change.apply(project.settings()))));
        button.getStyleClass().addAll(Styles.ACCENT, style);
        return button;
    }
}
