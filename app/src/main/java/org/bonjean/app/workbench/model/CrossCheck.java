package org.bonjean.app.workbench.model;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.Notice;
import org.bonjean.app.analysis.SectionResults;
import org.bonjean.geometry.text.Numbers;

/** The comparison with Park's method, which follows each analysis in the background. */
public final class CrossCheck {
    /** How far the comparison has come. */
    public enum Verdict {
        /** There is no analysis to compare. */
        NONE,
        RUNNING,
        /** It was cancelled, or it failed. */
        STOPPED,
        AGREE,
        DISAGREE
    }

    /** The reason says why it stopped, if it did. */
    public record State(Verdict verdict, List<Notice> notices, String reason) {
        /** A few words to stand beside the total. */
        public String text() {
            return switch (verdict) {
                case NONE -> "";
                case RUNNING -> "Checking by sections…";
                case STOPPED -> "Not checked by sections";
                case AGREE -> "Sections agree";
                case DISAGREE ->
                    "Sections disagree in " + Numbers.count(SectionResults.disagreements(notices), "place");
            };
        }
    }

    private final ObservableValue<Optional<Analysis>> current;
    private final Derived derived;
    private final Jobs.Lane lane;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State(Verdict.NONE, List.of(), ""));

    CrossCheck(ObservableValue<Optional<Analysis>> current, Derived derived, Jobs.Lane lane) {
        this.current = current;
        this.derived = derived;
        this.lane = lane;
        current.subscribe((was, now) -> start());
    }

    /** It is never that of an earlier analysis. */
    public ObservableValue<State> state() {
        return state;
    }

    public void start() {
        lane.cancel();
        Optional<Analysis> analysis = current.getValue();
        state.set(new State(analysis.isEmpty() ? Verdict.NONE : Verdict.RUNNING, List.of(), ""));
        analysis.ifPresent(subject -> lane.run(
                "Taking sections",
                monitor -> derived.sections(subject, monitor).notices(),
                found -> state.set(new State(
                        SectionResults.disagreements(found) == 0 ? Verdict.AGREE : Verdict.DISAGREE, found, "")),
                failure -> state.set(new State(Verdict.STOPPED, List.of(), failure.message()))));
    }
}
