package org.bonjean.app.cli;

import java.io.IOException;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.structure.JointTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Every edge as free, butt or fillet, and the weld length.",
        footer = "%nExample:%n  bonjean joints hull.igs --plane x=12,30.5 -o welds.xlsx")
final class JointsCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        Analysis analysis = model.analyse(terminal);
        output.write(JointTables.joints(CheckedComplex.of(analysis, terminal).joints()), terminal);
        return Outcome.of(analysis.isComplete());
    }
}
