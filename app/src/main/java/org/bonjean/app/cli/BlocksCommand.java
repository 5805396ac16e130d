package org.bonjean.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.project.Planes;
import org.bonjean.app.project.Project;
import org.bonjean.app.project.Typed;
import org.bonjean.app.structure.BlockTable;
import org.bonjean.app.structure.Scantlings;
import org.bonjean.app.table.Numbers;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.complex.Block;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Cut the structure into blocks: plate area, weld length, weight and its centre.",
        footer =
                "%nExample:%n  bonjean blocks ship.igs --cut x=60,120 --cut z=10 --thickness Shell=16 --other-thickness 12")
final class BlocksCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--cut",
            paramLabel = "PLANES",
            description = "Where to cut, in metres or frames: x=60,120. Repeatable.")
    private List<String> cuts = new ArrayList<>();

    @Option(names = "--assemble", paramLabel = "A,B", description = "Join the blocks of these numbers. Repeatable.")
    private List<String> assemblies = new ArrayList<>();

    @Mixin
    private ThicknessOptions thicknesses = new ThicknessOptions();

    @Option(
            names = "--other-thickness",
            paramLabel = "MM",
            description = "The thickness of planes, closures and all other layers.")
    private @Nullable String otherThickness;

    @Option(
            names = "--density",
            paramLabel = "D",
            description = "The plates' density in t/m3. Default: 7.85, for steel.")
    private @Nullable String density;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        Project project = thicknesses.applyTo(model.project());
        Scantlings scantlings = new Scantlings(
                project,
                otherThickness == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(positive("--other-thickness", otherThickness) / 1000),
                density == null ? Scantlings.STEEL_DENSITY : positive("--density", density));
        List<Partition> planes = cuts.stream()
                .flatMap(cut -> Planes.parse(cut, project.frames()).stream())
                .toList();
        List<Set<Integer>> groups =
                assemblies.stream().map(BlocksCommand::numbers).toList();
        Analysis analysis = model.analyse(terminal);
        ThicknessOptions.warnOfUnused(project, analysis.imported(), terminal);
        List<Block> blocks = CheckedComplex.of(analysis, terminal).blocks(planes, terminal.monitor());
        Table table = BlockTable.of(blocks, groups, scantlings);
        tellWhatIsLeftOut(Block.assemble(blocks), planes, scantlings, terminal);
        output.write(table, terminal);
        return Outcome.of(analysis.isComplete());
    }

    private static void tellWhatIsLeftOut(
            Block whole, List<Partition> planes, Scantlings scantlings, Terminal terminal) {
        for (Partition plane : planes) {
            if (plane.position() < plane.axis().of(whole.bounds().min())
                    || plane.position() > plane.axis().of(whole.bounds().max())) {
                terminal.warning("The cut at " + Planes.text(plane) + " misses the structure.");
            }
        }
        Block.Weight weight = scantlings.weigh(whole);
        if (weight.mass() == 0) {
            terminal.note("For weights, give --thickness LAYER=MM or --other-thickness MM.");
        } else if (weight.unweighedArea() > 0) {
            terminal.warning("The weights leave out " + Numbers.significant(weight.unweighedArea(), 4)
                    + " m2 of plating that has no thickness; give --thickness or --other-thickness.");
        }
    }

    private static double positive(String flag, String text) {
        return Typed.positive(flag, ModelOptions.number(flag, text));
    }

    private static Set<Integer> numbers(String text) {
        if (!text.matches(" *\\d{1,9}( *[,+] *\\d{1,9})* *")) {
            throw new IllegalArgumentException(
                    "--assemble takes the numbers of blocks, such as 1,2, not '" + text + "'");
        }
        return Arrays.stream(text.split("[,+]"))
                .map(word -> Integer.valueOf(word.strip()))
                .collect(Collectors.toSet());
    }
}
