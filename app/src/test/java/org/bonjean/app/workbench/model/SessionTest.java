package org.bonjean.app.workbench.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.bonjean.app.analysis.CompartmentTable;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.app.analysis.Quantity;
import org.bonjean.app.project.FrameTable;
import org.bonjean.app.project.Project;
import org.bonjean.app.workbench.TestModels;
import org.bonjean.compartment.Partition;
import org.bonjean.geometry.Axis;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test's own thread stands in for the window's. */
class SessionTest {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Jobs jobs = new Jobs(window::add, message -> {
        throw new AssertionError(message);
    });
    private final Session session = new Session(jobs, window::add);
    private final Selection selection = new Selection(session.analysis());

    @BeforeEach
    void openTheBarge(@TempDir Path folder) throws Exception {
        Project project = Project.of(List.of(TestModels.barge(folder, 0)));
        session.open(project, project, Optional.empty());
        finish();
    }

    @Test
    void onlyTheNewestEditIsShown() throws Exception {
        addBulkhead(2);
        addBulkhead(14);
        finish();
        assertThat(compartments())
                .extracting(named -> Math.round(named.properties().volume()))
                .containsExactly(80L, 240L, 240L, 240L);
    }

    @Test
    void cancellingLeavesNoNumbersOfTheProjectBefore() throws Exception {
        addBulkhead(2);
        jobs.cancelAll();
        assertThat(session.analysis().getValue()).isEmpty();
        assertThat(session.shapes().getValue().spaces()).isEmpty();
        assertThat(session.failure().getValue()).contains(Failure.CANCELLED);
        session.reload();
        finish();
        assertThat(compartments()).hasSize(3);
    }

    @Test
    void undoingBackToWhatWasOpenedLeavesNothingUnsaved() {
        addBulkhead(2);
        assertThat(session.unsaved().get()).isTrue();
        session.undo();
        assertThat(session.unsaved().get()).isFalse();
        assertThat(session.redoTitle()).contains("a plane");
        addBulkhead(3);
        assertThat(session.redoTitle()).isEmpty();
    }

    @Test
    void twoQuickEditsOfACompartmentBothCount() throws Exception {
        NamedCompartment hold = compartments().get(1);
        session.edit("name", hold, record -> record.withName("Hold"));
        session.edit("contents", hold, record -> record.withContents("Grain"));
        finish();
        assertThat(compartments().get(1))
                .extracting(NamedCompartment::name, NamedCompartment::contents)
                .containsExactly("Hold", "Grain");
        assertThatThrownBy(() -> session.edit("name", compartments().get(0), record -> record.withName("hold")))
                .hasMessageContaining("already called");
    }

    @Test
    void selectedAndHiddenCompartmentsFollowTheirNewIds() throws Exception {
        selection.select(List.of(2));
        selection.setVisible(Set.of(1, 2), false);
        addBulkhead(2);
        finish();
        assertThat(selection.ids().getValue()).containsExactly(3);
        assertThat(selection.hidden().getValue()).containsExactly(3);
    }

    @Test
    void aStudyGoesWhenTheShapeChanges() throws Exception {
        StudyModel model = new StudyModel(session, jobs.lane());
        model.run(StudyModel.spacings("1, 0.5"));
        finish();
        // The trapezoidal rule on x² over a length L errs by h² L / 6, against L³ / 12.
        assertThat(StudyModel.largestErrors(model.study().getValue().orElseThrow(), Quantity.IYY, Set.of())
                        .get(1.0))
                .isCloseTo(100 * 2.0 / (8 * 8 + 5 * 5), within(1e-4));
        addBulkhead(2);
        finish();
        assertThat(model.study().getValue()).isEmpty();
    }

    @Test
    void aLimitedDeckDividesOnlyItsOwnHold() throws Exception {
        PlaneDraft deck = new PlaneDraft(Axis.Z, "1", Map.of(Axis.X, new PlaneDraft.Range("#16", "")));
        session.edit("a deck", project -> project.plusPlanes(deck.planes(FrameTable.parse(0, "0.5"))));
        finish();
        assertThat(compartments())
                .extracting(named -> Math.round(named.properties().volume()))
                .containsExactlyInAnyOrder(320L, 96L, 384L);
    }

    @Test
    void totalsFollowTheFilter() {
        TableRows rows =
                new TableRows(CompartmentTable.of(session.analysis().getValue().orElseThrow()));
        assertThat(rows.matching(" X8..20 ")).containsExactly(1);
        assertThat(rows.only(List.of(1)).totals().get(0).get(2).number()).isCloseTo(480, within(1e-6));
    }

    private void addBulkhead(double x) {
        session.edit("a plane", project -> project.plusPlanes(List.of(Partition.at(Axis.X, x))));
    }

    private List<NamedCompartment> compartments() {
        return session.analysis().getValue().orElseThrow().compartments();
    }

    private void finish() throws InterruptedException {
        while (!jobs.isIdle()) {
            Objects.requireNonNull(window.poll(3, TimeUnit.MINUTES), "the job never ended")
                    .run();
        }
    }
}
