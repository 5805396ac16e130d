package org.bonjean.app.analysis;

import java.util.Optional;
import org.bonjean.app.project.Axes;
import org.bonjean.app.project.ImportSettings;
import org.bonjean.compartment.Finding;
import org.bonjean.geometry.text.Numbers;

/** Names the flag that mends a finding, since the engine knows of none. */
public final class Advice {
    private Advice() {}

    /** The axes that would stand the model upright, if the finding is that it does not. */
    public static Optional<Axes> axes(Finding finding, ImportSettings settings) {
        return finding.turn().map(settings.axes()::then);
    }

    /** The end of the finding's sentence; it may be empty. */
    static String on(Finding finding, ImportSettings settings) {
        if (finding.closingGap().isPresent()) {
            return "; --gap " + Numbers.brief(finding.closingGap().getAsDouble()) + " would close it";
        }
        return switch (finding.kind()) {
            case AXES ->
                axes(finding, settings)
                        .map(axes -> "; --axes=" + axes.text() + " would turn it")
                        .orElse("");
            case NOT_MIRRORED -> "; --mirror yes would add the other side, and --mirror no says that it is whole";
            default -> "";
        };
    }
}
