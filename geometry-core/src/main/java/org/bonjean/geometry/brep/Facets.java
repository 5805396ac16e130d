package org.bonjean.geometry.brep;

import org.bonjean.geometry.Transform;
import org.bonjean.geometry.mesh.TriangleMesh;

/** Plating given as flat triangles, as in an STL file. Corners at the same place share one point of the mesh. */
public record Facets(TriangleMesh mesh, Label label) implements Sheet {
    @Override
    public Facets withLabel(Label other) {
        return new Facets(mesh, other);
    }

    @Override
    public Facets transformed(Transform transform) {
        return new Facets(mesh.transformed(transform), label);
    }
}
