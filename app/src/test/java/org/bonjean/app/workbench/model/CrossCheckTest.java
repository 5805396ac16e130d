package org.bonjean.app.workbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.app.workbench.BargeTest;
import org.bonjean.app.workbench.model.CrossCheck.Verdict;
import org.junit.jupiter.api.Test;

class CrossCheckTest extends BargeTest {
    @Test
    void eachAnalysisIsComparedAndNoVerdictOutlivesItsOwn() throws Exception {
        List<Verdict> verdicts = new ArrayList<>();
        session.crossCheck().state().subscribe(state -> verdicts.add(state.verdict()));
        addBulkhead(2);
        finish();
        assertThat(verdicts).containsExactly(Verdict.AGREE, Verdict.NONE, Verdict.RUNNING, Verdict.AGREE);
    }

    @Test
    void aCancelledComparisonSaysSoAndCanBeStartedAgain() throws Exception {
        session.crossCheck().start();
        jobs.cancelAll();
        assertThat(session.crossCheck().state().getValue().text()).isEqualTo("Not checked by sections");
        session.crossCheck().start();
        finish();
        assertThat(session.crossCheck().state().getValue().text()).isEqualTo("Sections agree");
    }
}
