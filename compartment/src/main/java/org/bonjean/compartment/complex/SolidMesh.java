package org.bonjean.compartment.complex;

import java.util.Arrays;
import org.bonjean.compartment.Compartment;
import org.bonjean.geometry.mesh.TriangleMesh;

/**
 * A compartment as a closed, outward mesh without degenerate triangles.
 *
 * @param fitsFloats whether the points are single-precision numbers; far from the origin those are too coarse
 * @param volumeError the mesh's volume less the compartment's, as a share of that
 */
public record SolidMesh(TriangleMesh mesh, boolean fitsFloats, double volumeError) {
    // Shares of the compartment's size: the lowest triangle that is kept, and the coarsest rounding.
    private static final double LOWEST = 2e-6;
    private static final double COARSEST = 1e-4;
    // The share of the tolerance that goes to the flat triangles; the rest is for rounding.
    private static final double MESH_SHARE = 0.9;

    /** The tolerance is the relative error allowed in the volume. It is missed if a million triangles are too few. */
    public static SolidMesh of(Compartment compartment, double tolerance) {
        TriangleMesh exact = compartment.mesh(MESH_SHARE * tolerance);
        double volume = compartment.properties().volume();
        double size = compartment.bounds().diagonal();
        double step = Math.ulp(
                (float) Arrays.stream(exact.points()).map(Math::abs).max().orElse(0));
        if (step <= COARSEST * size) {
            double[] rounded =
                    Arrays.stream(exact.points()).map(x -> (float) x + 0f).toArray();
            TriangleMesh mesh =
                    cleaned(new TriangleMesh(rounded, exact.triangles()), Math.max(LOWEST * size, 2 * step));
            double error = volumeOf(mesh) / volume - 1;
            if (Math.abs(error) <= tolerance || Math.abs(volumeOf(exact) / volume - 1) > tolerance) {
                return new SolidMesh(mesh, true, error);
            }
        }
        TriangleMesh mesh = cleaned(exact, LOWEST * size);
        return new SolidMesh(mesh, false, volumeOf(mesh) / volume - 1);
    }

    private static TriangleMesh cleaned(TriangleMesh mesh, double lowest) {
        Zipper zipper = new Zipper(mesh, new int[mesh.pointCount()]);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            zipper.condemn(triangle, lowest);
        }
        zipper.zip(lowest);
        zipper.dropFolds();
        return zipper.mesh(zipper.triangles());
    }

    private static double volumeOf(TriangleMesh mesh) {
        double volume = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            volume += mesh.corner(triangle, 0).minus(mesh.point(0)).dot(mesh.vectorArea(triangle)) / 3;
        }
        return volume;
    }
}
