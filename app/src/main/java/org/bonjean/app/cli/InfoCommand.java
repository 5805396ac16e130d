package org.bonjean.app.cli;

import java.io.IOException;
import org.bonjean.app.analysis.ImportedModel;
import org.bonjean.app.analysis.InfoTable;
import org.bonjean.app.analysis.SizeHint;
import org.bonjean.geometry.Box;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "What a model file holds: exporter, unit, extents, layers and entities.",
        footer = "%nExample:%n  bonjean info hull.igs")
final class InfoCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        ImportedModel imported = model.load(terminal);
        Box bounds = imported.bounds(terminal.monitor());
        output.write(InfoTable.of(imported, bounds), terminal);
        SizeHint.of(imported, bounds).ifPresent(hint -> terminal.note(hint.message()));
        return Outcome.of(imported.isComplete());
    }
}
