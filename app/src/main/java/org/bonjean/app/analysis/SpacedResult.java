package org.bonjean.app.analysis;

import java.util.List;
import org.bonjean.geometry.solid.MassProperties;

/** The compartments' properties by the trapezoidal rule at one spacing in metres, in the order of their ids. */
public record SpacedResult(double spacing, List<MassProperties> properties) {
    public SpacedResult {
        properties = List.copyOf(properties);
    }

    public MassProperties of(NamedCompartment compartment) {
        return properties.get(compartment.id() - 1);
    }
}
