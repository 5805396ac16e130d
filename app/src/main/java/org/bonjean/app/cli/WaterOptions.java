package org.bonjean.app.cli;

import org.bonjean.app.naval.Ship;
import picocli.CommandLine.Option;

/** The water that a hull floats in. */
final class WaterOptions {
    @Option(names = "--density", paramLabel = "D", description = "Of the sea, in t/m3. Default: 1.025.")
    private String density = Double.toString(Ship.SEA_WATER);

    double density() {
        return Ship.density(ModelOptions.number("--density", density));
    }
}
