package org.bonjean.app.structure;

import java.util.OptionalDouble;
import org.bonjean.app.project.Project;
import org.bonjean.compartment.block.Block;
import org.bonjean.compartment.tile.Source;

/** What the plates weigh, by a project's thicknesses and density. */
public final class Scantlings {
    private final Project project;

    private Scantlings(Project project) {
        this.project = project;
    }

    public static Scantlings of(Project project) {
        return new Scantlings(project);
    }

    public Block.Weight weigh(Block block) {
        return block.weight(this::thickness, project.blocks().density());
    }

    /** Planes and closures lie on no layer, though their labels say layer 0. */
    private OptionalDouble thickness(Source source) {
        boolean drawn = source.origin() == Source.Origin.MODEL || source.origin() == Source.Origin.MIRRORED;
        OptionalDouble own = drawn ? project.thickness(source.label()) : OptionalDouble.empty();
        return own.isPresent() ? own : project.blocks().otherThickness();
    }
}
