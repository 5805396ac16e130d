package org.bonjean.geometry.brep;

import java.util.List;
import org.bonjean.geometry.Transform;

/** Loose sheets in metres, which may overshoot, overlap and gape. */
public record SurfaceModel(List<Sheet> sheets) {
    public SurfaceModel {
        sheets = List.copyOf(sheets);
    }

    public static SurfaceModel of(List<? extends Sheet> sheets) {
        return new SurfaceModel(List.copyOf(sheets));
    }

    /** The sheets that are trimmed surfaces, in order. */
    public List<Face> faces() {
        return sheets.stream()
                .filter(Face.class::isInstance)
                .map(Face.class::cast)
                .toList();
    }

    public SurfaceModel transformed(Transform transform) {
        return of(sheets.stream().map(sheet -> sheet.transformed(transform)).toList());
    }
}
