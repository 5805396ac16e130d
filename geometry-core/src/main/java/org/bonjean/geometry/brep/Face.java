package org.bonjean.geometry.brep;

import java.util.List;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.jspecify.annotations.Nullable;

/** The part of a surface inside an outer loop and outside its holes. Without an outer loop, the whole domain counts. */
public record Face(NurbsSurface surface, @Nullable Loop outer, List<Loop> holes, Label label) implements Sheet {
    public Face {
        holes = List.copyOf(holes);
    }

    public static Face untrimmed(NurbsSurface surface, Label label) {
        return new Face(surface, null, List.of(), label);
    }

    @Override
    public Face withLabel(Label other) {
        return new Face(surface, outer, holes, other);
    }

    @Override
    public Face transformed(Transform transform) {
        return new Face(surface.transformed(transform), outer, holes, label);
    }
}
