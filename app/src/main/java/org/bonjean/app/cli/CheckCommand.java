package org.bonjean.app.cli;

import java.io.IOException;
import java.util.List;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.Notice;
import org.bonjean.app.analysis.SectionResults;
import org.bonjean.compartment.Finding;
import org.bonjean.geometry.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Leaks, near misses, closed gaps, doubled faces and slivers, with their positions.",
        footer =
                "%nThe compartments are found again from sections along x. Any difference is an error.%nExits with 1 if there is an error or a warning.%n%nExample:%n  bonjean check hull.igs --gap 0.02")
final class CheckCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Outcome run(Terminal terminal) throws IOException {
        Analysis analysis = model.analysis(model.project(), terminal);
        Briefing.tellGap(analysis, terminal);
        SectionResults sections = SectionResults.of(analysis, terminal.monitor());
        List<Notice> compared = sections.notices();
        List<Notice> notices = SectionResults.merged(analysis, compared);
        output.write(Notice.table(notices), terminal);
        terminal.note("The sections find " + Numbers.count(sections.comparison().spaceCount(), "compartment") + " at "
                + Numbers.count(sections.sections().stations().size(), "station") + ", and "
                + (SectionResults.disagreements(compared) == 0 ? "agree" : "disagree") + " with the surfaces.");
        long errors = count(notices, Finding.Severity.ERROR);
        long warnings = count(notices, Finding.Severity.WARNING);
        terminal.note("Compartments: " + analysis.compartments().size() + ". Errors: " + errors + ". Warnings: "
                + warnings + ".");
        return Outcome.of(errors + warnings == 0);
    }

    private static long count(List<Notice> notices, Finding.Severity severity) {
        return notices.stream().filter(notice -> notice.severity() == severity).count();
    }
}
