package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.complex.CellComplex;
import org.bonjean.compartment.complex.MeasuredPlating;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SewnFace;

/** Each compartment's walls as trimmed NURBS faces on the model's own surfaces, with their normals outward. */
public final class SolidFaces {
    // The sewing tolerance is the smallest feature of a solid, and how far two faces may part along a shared edge. It
    // is
    // this share of the cube root of the volume, but at most the millimetre that CAD systems accept.
    private static final double TOLERANCE_SHARE = 1e-4;
    private static final double COARSEST_TOLERANCE = 1e-3;
    // In resolutions: the finest tolerance, and how far a curve may stray from the points that it stands for.
    private static final double FINEST_TOLERANCE = 2;
    private static final double CURVE_TOLERANCE = 0.1;

    private final CellComplex complex;

    private SolidFaces(CellComplex complex) {
        this.complex = complex;
    }

    public static SolidFaces of(Arrangement arrangement, Monitor monitor) {
        return new SolidFaces(CellComplex.withNarrowStrips(arrangement, monitor));
    }

    /** The faces that close a compartment, each with the label of its face in the model. Stiffeners are left out. */
    public List<SewnFace> around(Compartment compartment) {
        MeasuredPlating measured = complex.measured();
        double tolerance = Math.max(
                FINEST_TOLERANCE * measured.resolution,
                Math.min(
                        COARSEST_TOLERANCE,
                        TOLERANCE_SHARE * Math.cbrt(compartment.properties().volume())));
        List<ShellFace> shellFaces = ShellBuilder.of(complex.sidesOf(compartment.id()), measured, tolerance);
        // Cleaning gives some edges other surfaces, to which they are fitted in the second round.
        for (int round = 0; round < 2; round++) {
            EdgeFitter.fit(shellFaces, tolerance, measured.resolution);
            ShellCleaner.clean(shellFaces, tolerance, measured.gap);
        }
        EdgeFitter.pinFeet(shellFaces, tolerance);
        Stitcher stitcher = Stitcher.of(shellFaces, tolerance, CURVE_TOLERANCE * measured.resolution);
        List<SewnFace> faces = new ArrayList<>();
        shellFaces.forEach(shellFace ->
                faces.addAll(new Trimmer(shellFace, stitcher, CURVE_TOLERANCE * measured.resolution).faces()));
        faces.addAll(stitcher.strips());
        return faces;
    }
}
