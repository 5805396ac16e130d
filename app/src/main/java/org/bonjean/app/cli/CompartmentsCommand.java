package org.bonjean.app.cli;

import java.io.IOException;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.CompartmentTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Volume, centroid, moments and inertia of every watertight compartment.",
        footer = "%nExample:%n  bonjean compartments hull.igs --plane x=12,30.5 --plane z=9 -o tanks.xlsx")
final class CompartmentsCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        Analysis analysis = model.analyse(terminal);
        output.write(CompartmentTable.of(analysis), terminal);
        return Outcome.of(analysis.isComplete());
    }
}
