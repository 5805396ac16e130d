package org.bonjean.app.workbench;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.workbench.control.Controls;
import org.bonjean.app.workbench.model.CrossCheck;
import org.bonjean.app.workbench.model.Jobs;
import org.bonjean.app.workbench.model.Wording;
import org.bonjean.app.workbench.tool.Services;
import org.bonjean.geometry.text.Numbers;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The line at the foot of the window: what was done, the work under way, and the result in brief. */
final class StatusBar {
    private StatusBar() {}

    static Node of(Services services) {
        ObservableValue<Optional<Jobs.Progress>> progress = services.jobs().progress();
        Label message = Controls.named("status", new Label());
        message.textProperty().bind(services.dialogs().status());
        Label stage = Controls.label("");
        ProgressBar bar = new ProgressBar(0);
        bar.setPrefWidth(160);
        progress.subscribe(now -> {
            stage.setText(now.map(Jobs.Progress::stage).orElse(""));
            // An endless animation would have the whole window drawn again and again.
            bar.setProgress(Math.max(0, now.map(Jobs.Progress::fraction).orElse(0.0)));
        });
        HBox work = new HBox(
                8,
                stage,
                bar,
                Controls.named("cancel", Controls.icon(Feather.X_CIRCLE, "Cancel", services.jobs()::cancelAll)));
        work.setAlignment(Pos.CENTER);
        Label summary = Controls.named("summary", Controls.label(""));
        summary.textProperty()
                .bind(services.session()
                        .current()
                        .map(result -> result.map(StatusBar::summary).orElse("")));
        HBox line = Controls.bar(
                message,
                Controls.spacer(),
                Controls.when(lasting(progress.map(Optional::isPresent)), work),
                summary,
                verdict(services.session().crossCheck()));
        line.getStyleClass().add("status-bar");
        return line;
    }

    private static Node verdict(CrossCheck check) {
        FontIcon icon = new FontIcon();
        Label label = Controls.named("verdict", Controls.label(""));
        label.setGraphic(icon);
        Tooltip tip = new Tooltip();
        label.setTooltip(tip);
        check.state().subscribe(state -> {
            label.setText(state.text());
            icon.setIconCode(
                    switch (state.verdict()) {
                        case AGREE -> Feather.CHECK_CIRCLE;
                        case DISAGREE -> Feather.ALERT_OCTAGON;
                        case NONE, RUNNING, STOPPED -> Feather.CIRCLE;
                    });
            icon.getStyleClass().remove("severity-error");
            if (state.verdict() == CrossCheck.Verdict.DISAGREE) {
                icon.getStyleClass().add("severity-error");
            }
            tip.setText(
                    state.reason().isEmpty()
                            ? "The compartments are found again from sections along x. Findings lists any difference."
                            : Wording.sentence(state.reason()));
        });
        return Controls.when(check.state().map(state -> state.verdict() != CrossCheck.Verdict.NONE), label);
    }

    /** Work that is over at once would only make the bar flicker. */
    private static ObservableValue<Boolean> lasting(ObservableValue<Boolean> busy) {
        BooleanProperty lasting = new SimpleBooleanProperty();
        PauseTransition wait = new PauseTransition(Duration.millis(200));
        wait.setOnFinished(event -> lasting.set(busy.getValue()));
        busy.subscribe(now -> {
            lasting.set(false);
            wait.playFromStart();
        });
        return lasting;
    }

    private static String summary(Analysis analysis) {
        double volume = analysis.compartments().stream()
                .mapToDouble(compartment -> compartment.properties().volume())
                .sum();
        return Numbers.count(analysis.compartments().size(), "compartment") + "  ·  " + Numbers.significant(volume, 7)
                + " m³";
    }
}
