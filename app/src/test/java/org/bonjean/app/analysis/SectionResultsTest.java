package org.bonjean.app.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bonjean.geometry.Monitor.SILENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bonjean.app.project.Project;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.section.Section;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.junit.jupiter.api.Test;

class SectionResultsTest {
    @Test
    void noRegionIsLostWhereSealsFoldOverEachOtherAndTheMethodsAgree() throws IOException {
        Analysis ship = new Analyser().analyse(Project.of(List.of(Path.of("..", "samples", "ship.igs"))), SILENT);
        SectionResults results = SectionResults.of(ship, SILENT);
        for (double x : new double[] {1.99667646, 19.96748157, 100.1, 230.3}) {
            Section section = results.sections().at(x);
            for (Compartment compartment : ship.arrangement().compartments()) {
                double area =
                        compartment.solid().cut(new Plane(Vec3.X, x)).section().volume();
                assertThat(section.area(compartment.id())).isCloseTo(area, within(2e-3));
            }
        }
        assertThat(results.checkedNotices(SILENT)).isEqualTo(ship.notices());
    }
}
