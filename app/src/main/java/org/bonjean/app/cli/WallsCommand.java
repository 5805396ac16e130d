package org.bonjean.app.cli;

import java.io.IOException;
import java.util.List;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.app.structure.WallTables;
import org.bonjean.compartment.complex.CellComplex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Which spaces touch and over what area, or each compartment's painted area.",
        footer = "%nExample:%n  bonjean walls hull.igs --plane x=12,30.5 --painted")
final class WallsCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(names = "--painted", description = "List each compartment's painted area, and its part on the shell.")
    private boolean painted;

    @Option(names = "--compartment", paramLabel = "NAME", description = "List only this compartment, by name or id.")
    private @Nullable String picked;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        Analysis analysis = model.analyse(terminal);
        NamedCompartment only = picked == null ? null : analysis.called(picked);
        CellComplex complex = CheckedComplex.of(analysis, terminal);
        output.write(
                painted
                        ? WallTables.paintedAreas(only == null ? analysis.compartments() : List.of(only), complex)
                        : WallTables.walls(analysis, only == null ? complex.walls() : complex.wallsOf(only.id())),
                terminal);
        return Outcome.of(analysis.isComplete());
    }
}
