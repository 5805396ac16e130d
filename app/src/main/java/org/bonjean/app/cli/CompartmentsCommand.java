package org.bonjean.app.cli;

import java.io.IOException;
import java.util.List;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.CompartmentTable;
import org.bonjean.app.analysis.SectionResults;
import org.bonjean.app.project.Typed;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.section.AreaCurve;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Volume, centroid, moments and inertia of every watertight compartment.",
        footer = "%nExample:%n  bonjean compartments hull.igs --plane x=12,30.5 --plane z=9 -o tanks.xlsx")
final class CompartmentsCommand implements Subcommand {
    /** How the compartments are measured. */
    enum Method {
        SURFACES,
        SECTIONS
    }

    @Option(
            names = "--spacing",
            paramLabel = "H",
            description = "The plain trapezoidal rule instead, on sections H metres apart.")
    private @Nullable Double spacing;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "Meet the accuracy by integrating over the surfaces (the default), or over sections.")
    private @Nullable Method method;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        if (spacing != null && (model.setsAccuracy() || method == Method.SURFACES)) {
            throw new IllegalArgumentException("--spacing fixes the sections, so it cannot go with "
                    + (method == Method.SURFACES ? "--method surfaces" : "--accuracy"));
        }
        Double step = spacing == null ? null : Typed.positive("--spacing", spacing);
        Analysis analysis = model.analyse(terminal);
        output.write(table(analysis, step, terminal), terminal);
        return Outcome.of(analysis.isComplete() && !analysis.compartments().isEmpty());
    }

    private Table table(Analysis analysis, @Nullable Double step, Terminal terminal) {
        if (step == null && method != Method.SECTIONS) {
            return CompartmentTable.of(analysis);
        }
        SectionResults sections = SectionResults.of(analysis, terminal.monitor());
        if (step != null) {
            return CompartmentTable.of(analysis, sections.atSpacing(step, terminal.monitor()));
        }
        List<AreaCurve> curves = sections.adaptive(terminal.monitor());
        double accuracy = analysis.project().accuracy();
        long missed = curves.stream()
                .filter(curve ->
                        !(curve.volumeError() <= accuracy * curve.properties().volume()))
                .count();
        if (missed > 0) {
            terminal.warning("The sections are not certain to the accuracy of " + Numbers.scientific(accuracy, 2)
                    + " for " + missed + " of the compartments; see their volume errors.");
        }
        return CompartmentTable.of(analysis, curves);
    }
}
