package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.complex.CellComplex;
import org.bonjean.compartment.complex.RawPlating;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SewnFace;

/** Each compartment's walls as trimmed NURBS faces on the model's own surfaces, with their normals outward. */
public final class SolidFaces {
    // The grain is the smallest feature of a solid, and how far two faces may part along an edge that they share. It
    // is this share of the side of a cube of the compartment's volume, but CAD systems take at most a millimetre.
    private static final double GRAIN_SHARE = 1e-4;
    private static final double COARSEST_GRAIN = 1e-3;
    // In resolutions: the finest grain, and how far a curve may stray from the points that it stands for.
    private static final double FINEST_GRAIN = 2;
    private static final double STRAY = 0.1;

    private final CellComplex complex;

    private SolidFaces(CellComplex complex) {
        this.complex = complex;
    }

    public static SolidFaces of(Arrangement arrangement, Monitor monitor) {
        return new SolidFaces(CellComplex.withNarrowStrips(arrangement, monitor));
    }

    /** The faces that close a compartment, each with the label of its face in the model. Stiffeners are left out. */
    public List<SewnFace> around(Compartment compartment) {
        RawPlating raw = complex.raw();
        double grain = Math.max(
                FINEST_GRAIN * raw.resolution,
                Math.min(
                        COARSEST_GRAIN,
                        GRAIN_SHARE * Math.cbrt(compartment.properties().volume())));
        List<Panel> panels = Skin.of(complex.sidesOf(compartment.id()), raw, grain);
        // Tidying gives some edges other surfaces, on which they settle the second time.
        for (int round = 0; round < 2; round++) {
            Settler.settle(panels, grain, raw.resolution);
            Tidier.tidy(panels, grain, raw.gap);
        }
        Settler.pinFeet(panels, grain);
        Stitcher stitcher = Stitcher.of(panels, grain, STRAY * raw.resolution);
        List<SewnFace> faces = new ArrayList<>();
        panels.forEach(panel -> faces.addAll(new Trimmer(panel, stitcher, STRAY * raw.resolution).faces()));
        faces.addAll(stitcher.strips());
        return faces;
    }
}
