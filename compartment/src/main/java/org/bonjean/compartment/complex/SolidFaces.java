package org.bonjean.compartment.complex;

import org.bonjean.compartment.Arrangement;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;

/** Each compartment's walls as trimmed NURBS faces on the model's own surfaces, with their normals outward. */
public final class SolidFaces {
    private final CellComplex complex;

    private SolidFaces(CellComplex complex) {
        this.complex = complex;
    }

    public static SolidFaces of(Arrangement arrangement, Monitor monitor) {
        return new SolidFaces(CellComplex.withNarrowStrips(arrangement, monitor));
    }

    /** The faces that close a compartment, each with the label of its face in the model. Stiffeners are left out. */
    public SurfaceModel around(int compartment) {
        return SurfaceModel.of(complex.sidesOf(compartment).stream()
                .filter(side -> side.region() != side.mate().region())
                .flatMap(side -> new Trimmer(side.face, complex.raw()).trimmed(side.isFront()).stream())
                .toList());
    }
}
