package org.bonjean.compartment.complex;

import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Compartment;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;

/** Each compartment's walls as trimmed NURBS faces on the model's own surfaces, with their normals outward. */
public final class SolidFaces {
    // A healed seam is bridged where a face misses it by this share of the side of a cube of the compartment's volume.
    private static final double WIDEST_MISS = 1e-4;

    private final CellComplex complex;

    private SolidFaces(CellComplex complex) {
        this.complex = complex;
    }

    public static SolidFaces of(Arrangement arrangement, Monitor monitor) {
        return new SolidFaces(CellComplex.withNarrowStrips(arrangement, monitor));
    }

    /** The faces that close a compartment, each with the label of its face in the model. Stiffeners are left out. */
    public SurfaceModel around(Compartment compartment) {
        RawPlating raw = complex.raw();
        double widestMiss = Math.max(
                2 * raw.resolution,
                WIDEST_MISS * Math.cbrt(compartment.properties().volume()));
        return SurfaceModel.of(complex.sidesOf(compartment.id()).stream()
                .filter(side -> side.region() != side.mate().region())
                .flatMap(side -> new Trimmer(side.face, raw).trimmed(side.isFront(), widestMiss).stream())
                .toList());
    }
}
