package org.bonjean.compartment.complex;

import java.util.List;
import org.bonjean.compartment.Source;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.jspecify.annotations.Nullable;

/** The shape of a face: a curved surface or a plane, and the triangles of the plating that cover it. */
record Plate(
        Source source,
        @Nullable NurbsSurface surface,
        @Nullable Plane plane,
        List<Integer> triangles,
        double area) {}
