package org.bonjean.app.analysis;

import java.util.OptionalDouble;
import org.bonjean.app.project.CompartmentRecord;
import org.bonjean.app.project.Project;
import org.bonjean.compartment.Compartment;
import org.bonjean.geometry.solid.MassProperties;
import org.jspecify.annotations.Nullable;

/**
 * A compartment with what the project says about it.
 *
 * @param name the user's name for it, or its closed body's, or else the default; no other compartment has it
 * @param defaultName one that says where it lies
 * @param saved the project's record for it, if it has one
 */
public record NamedCompartment(
        Compartment compartment,
        String name,
        String defaultName,
        @Nullable CompartmentRecord saved) {
    public int id() {
        return compartment.id();
    }

    public MassProperties properties() {
        return compartment.properties();
    }

    public String type() {
        return saved == null ? "" : saved.type();
    }

    public String contents() {
        return saved == null ? "" : saved.contents();
    }

    /** Of the contents, in tonnes per cubic metre. */
    public OptionalDouble density() {
        return saved == null ? OptionalDouble.empty() : saved.density();
    }

    public double permeability() {
        return saved == null ? 1 : saved.permeability();
    }

    public String group() {
        return saved == null ? "" : saved.group();
    }

    /** The record to edit and hand to {@link Project#withCompartment}: the saved one, or a blank one anchored inside. */
    public CompartmentRecord record() {
        return saved == null ? CompartmentRecord.at(Anchors.inside(compartment)) : saved;
    }
}
