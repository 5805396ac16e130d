package org.bonjean.app.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.bonjean.app.analysis.Analyser;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.app.analysis.Quantity;
import org.bonjean.app.analysis.SpacedResult;
import org.bonjean.app.project.Project;
import org.bonjean.app.table.Cell;
import org.bonjean.app.table.Grid;
import org.bonjean.app.table.Table;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.junit.jupiter.api.Test;

class StudyTest {
    private static final Analyser ANALYSER = new Analyser();

    private static List<NamedCompartment> submersible() throws IOException {
        return ANALYSER.analyse(Project.of(List.of(Path.of("../samples/submersible.igs"))), Monitor.SILENT)
                .compartments();
    }

    @Test
    void theSampleAgreesWithItsTable() throws IOException {
        Study study =
                Study.of(submersible(), List.of(), ReferenceTable.read(Path.of("../samples/submersible-cad.csv")));
        assertThat(study.warnings()).isEmpty();
        assertThat(study.entries())
                .hasSize(12 * 16)
                .allMatch(Study.Entry::fromCad)
                .noneMatch(entry -> Math.abs(entry.errorPercent()) > 1e-3);
    }

    @Test
    void matchesByNameThenCentroidThenVolume() throws IOException {
        List<NamedCompartment> compartments = submersible();
        String table = "Name,Volume,X,Y,Z\n" + compartments.get(0).name()
                + ",160,,,\nPod,44,30.3,-5.8,0\nBox,62,,,\nStray,9999,90,0,0";
        Study study = Study.of(compartments, List.of(), ReferenceTable.of(Grid.parse("cad", table)));
        assertThat(study.matching().matches())
                .map(match -> match.compartment().id() + " " + match.key())
                .containsExactly("1 NAME", "4 VOLUME", "11 CENTROID");
        assertThat(study.warnings())
                .containsExactly("cad: row 5 (Stray) matches no compartment by name, centroid or volume.");
    }

    @Test
    void withoutCadValuesTheAdaptiveResultIsTheReference() throws IOException {
        List<NamedCompartment> compartments = submersible();
        MassProperties unit = new MassProperties(1, Vec3.ZERO, 1, 1, 1, 0, 0, 0);
        Study study = Study.of(
                compartments, List.of(new SpacedResult(0.5, Collections.nCopies(12, unit))), ReferenceTable.NONE);
        Table table = study.table(Set.of(Quantity.VOLUME));
        assertThat(table.cell(6, "spacing_m").number()).isEqualTo(0.5);
        assertThat(table.cell(6, "error_percent").number()).isCloseTo(100 * (1 - 61.92) / 61.92, within(1e-6));
        assertThat(table.cell(7, "spacing_m")).isEqualTo(Cell.BLANK);
    }
}
