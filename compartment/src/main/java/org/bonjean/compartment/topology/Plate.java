package org.bonjean.compartment.topology;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a face: a curved surface or a plane, and the triangles of the plating that cover it. When a face is
 * cut, its parts share one plate.
 *
 * @param reversed those of the triangles whose front is the face's back
 */
public record Plate(
        Source source,
        @Nullable NurbsSurface surface,
        @Nullable Plane plane,
        List<Integer> triangles,
        Set<Integer> reversed,
        double area) {
    /** With another part of the same surface, which faces the same way. */
    Plate with(Plate other) {
        return new Plate(
                source,
                surface,
                plane,
                Stream.concat(triangles.stream(), other.triangles.stream()).toList(),
                Stream.concat(reversed.stream(), other.reversed.stream()).collect(Collectors.toSet()),
                area + other.area);
    }
}
