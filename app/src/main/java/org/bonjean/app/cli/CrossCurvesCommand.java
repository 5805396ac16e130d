package org.bonjean.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.naval.HullTables;
import org.bonjean.app.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Righting levers KN by displacement and heel, with free trim.",
        footer = "%nExample:%n  bonjean crosscurves hull.igs --displacements 5000:20000:2500 --heels 10:90:10")
final class CrossCurvesCommand implements Subcommand {
    @Mixin
    private LeverOptions levers = new LeverOptions();

    @Option(
            names = "--vcg",
            paramLabel = "Z",
            description = "The height of the centre of gravity, which bears on the trim alone. Default: 0.")
    private double vcg;

    @Mixin
    private HullOptions model = new HullOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        Function<HullTables, List<Double>> masses = levers.displacements();
        List<Double> heels = levers.heels();
        Analysis analysis = model.analyse(terminal);
        if (analysis.arrangement().bounds().isEmpty()) {
            return Outcome.INCOMPLETE;
        }
        HullTables tables = HullTables.of(analysis);
        Table table = tables.crossCurves(masses.apply(tables), heels, vcg, terminal.monitor());
        HullTables.crossCurveWarnings(table).forEach(terminal::warning);
        output.write(table, terminal);
        return Outcome.of(analysis.isComplete() && !table.hasBlanks("kn_m"));
    }
}
