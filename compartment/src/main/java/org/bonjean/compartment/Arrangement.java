package org.bonjean.compartment;

import java.util.List;
import java.util.Optional;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.measure.Body;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.result.Survey;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Solid;
import org.jspecify.annotations.Nullable;

/** The compartments of a model, and what was found on the way to them. */
public final class Arrangement {
    private final Subdivision layout;
    private final Survey survey;
    private final List<Compartment> compartments;
    private final List<Finding> findings;
    private @Nullable Body envelope;
    private @Nullable Plating plating;

    Arrangement(Subdivision layout, Survey survey, List<Finding> findings) {
        this.layout = layout;
        this.survey = survey;
        compartments = List.copyOf(survey.compartments);
        findings.sort((a, b) -> a.severity().compareTo(b.severity()));
        this.findings = List.copyOf(findings);
    }

    /** From aft to fore, by centroid; a compartment's place is its id less one. */
    public List<Compartment> compartments() {
        return compartments;
    }

    /** Errors first, then warnings, then notes. */
    public List<Finding> findings() {
        return findings;
    }

    /** False if a space is open to the sea or could not be measured, or nothing is enclosed. */
    public boolean isComplete() {
        return findings.isEmpty() || findings.get(0).severity() != Finding.Severity.ERROR;
    }

    /** All that the sea cannot reach, as one solid. */
    public synchronized Solid envelope() {
        if (envelope == null) {
            envelope = survey.envelope();
        }
        return envelope.solid();
    }

    /** The compartment that holds a point. */
    public Optional<Compartment> at(Vec3 point) {
        return compartments.stream()
                .filter(compartment -> compartment.bounds().contains(point)
                        && compartment.solid().contains(point))
                .findFirst();
    }

    /** All the plating, split where it crosses, with the compartment on either side. It is built on the first call. */
    public synchronized Plating plating() {
        if (plating == null) {
            plating = new Plating(layout, survey);
        }
        return plating;
    }
}
