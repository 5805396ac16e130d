package org.bonjean.app.cli;

import java.util.List;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.naval.Series;
import org.bonjean.app.naval.Ship;
import org.bonjean.compartment.naval.Perpendiculars;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The perpendiculars, for every command that trims the ship. */
final class ShipOptions {
    @Option(
            names = "--perpendiculars",
            paramLabel = "AFT,FWD",
            description = "The x of the perpendiculars, in metres or frames. Default: the hull's ends.")
    private @Nullable String perpendiculars;

    Perpendiculars marks(Analysis analysis) {
        if (perpendiculars == null) {
            return Ship.ends(analysis);
        }
        List<Double> both = Series.parse(
                "--perpendiculars", perpendiculars, analysis.project().frames()::position);
        if (both.size() != 2) {
            throw new IllegalArgumentException("--perpendiculars takes two places, such as 0,230");
        }
        return Perpendiculars.at(both.get(0), both.get(1));
    }
}
