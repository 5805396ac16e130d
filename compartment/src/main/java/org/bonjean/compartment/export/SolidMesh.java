package org.bonjean.compartment.export;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.bonjean.compartment.Compartment;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.mesh.Unpincher;
import org.bonjean.geometry.mesh.Zipper;

/**
 * A compartment as a closed, outward mesh: no two points are the same, each triangle has an area, and each edge has two.
 *
 * @param fitsFloats whether the points are single-precision numbers; far from the origin those are too coarse
 * @param volumeError the mesh's volume less the compartment's, as a share of that
 * @param flaws how many edges and triangles are not as they should be; none, unless mending failed
 */
public record SolidMesh(TriangleMesh mesh, boolean fitsFloats, double volumeError, int flaws) {
    // Shares of the compartment's size: the lowest triangle that is kept, and the coarsest rounding.
    private static final double LOWEST = 2e-6;
    private static final double COARSEST = 1e-4;
    // The share of the tolerance that goes to the flat triangles; the rest is for rounding.
    private static final double MESH_SHARE = 0.9;
    private static final int MOST_ROUNDS = 8;

    /** The tolerance is the relative error allowed in the volume. It is missed if a million triangles are too few. */
    public static SolidMesh of(Compartment compartment, double tolerance) {
        TriangleMesh exact = compartment.mesh(MESH_SHARE * tolerance);
        double volume = compartment.properties().volume();
        double size = compartment.bounds().diagonal();
        double step = Math.ulp(
                (float) Arrays.stream(exact.points()).map(Math::abs).max().orElse(0));
        if (step <= COARSEST * size) {
            TriangleMesh mesh = mended(exact, Math.max(LOWEST * size, 2 * step), SolidMesh::inFloats);
            double error = mesh.volume() / volume - 1;
            if (Math.abs(error) <= tolerance || Math.abs(exact.volume() / volume - 1) > tolerance) {
                return new SolidMesh(mesh, true, error, flawsOf(mesh));
            }
        }
        TriangleMesh mesh = mended(exact, LOWEST * size, point -> point.plus(Vec3.ZERO));
        return new SolidMesh(mesh, false, mesh.volume() / volume - 1, flawsOf(mesh));
    }

    // Adding zero makes a negative zero positive, so that the two weld.
    private static Vec3 inFloats(Vec3 point) {
        return new Vec3((float) point.x() + 0f, (float) point.y() + 0f, (float) point.z() + 0f);
    }

    /** Removing thin triangles can pinch the mesh, and parting a pinch can make thin triangles, so the two alternate. */
    private static TriangleMesh mended(TriangleMesh exact, double lowest, UnaryOperator<Vec3> rounding) {
        TriangleMesh mesh = zipped(welded(exact, rounding), lowest, lowest);
        for (int round = 0; round < MOST_ROUNDS && flawsOf(mesh) > 0; round++) {
            mesh = zipped(mesh, lowest, lowest * Math.pow(4, round));
            for (int i = 0; i < 3; i++) {
                mesh = welded(Unpincher.parted(mesh, lowest, rounding), rounding);
            }
        }
        return mesh;
    }

    private static TriangleMesh welded(TriangleMesh mesh, UnaryOperator<Vec3> rounding) {
        PointWelder welder = PointWelder.exact();
        double[] corners = new double[9];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int k = 0; k < 3; k++) {
                rounding.apply(mesh.corner(triangle, k)).store(corners, k);
            }
            welder.add(corners);
        }
        return welder.mesh();
    }

    private static TriangleMesh zipped(TriangleMesh mesh, double lowest, double shortest) {
        Zipper zipper = Zipper.of(mesh, new int[mesh.pointCount()]);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            zipper.mark(triangle, lowest);
        }
        zipper.zip(shortest);
        zipper.dropFolds();
        return zipper.snapshot().mesh();
    }

    private static int flawsOf(TriangleMesh mesh) {
        EdgeTable edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        int flaws = 0;
        for (int edge = 0; edge < edges.count(); edge++) {
            boolean sound = edges.sideCount(edge) == 2
                    && edges.isForward(edges.side(edge, 0)) != edges.isForward(edges.side(edge, 1));
            flaws += sound ? 0 : 1;
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            flaws += mesh.vectorArea(triangle).length() > 0 ? 0 : 1;
        }
        return flaws;
    }

    /** About how many triangles a tolerance takes. Their error falls as their number grows. */
    public static double trianglesFor(Compartment compartment, double tolerance) {
        TriangleMesh coarsest = compartment.mesh(Double.POSITIVE_INFINITY);
        double error = Math.abs(coarsest.volume() - compartment.properties().volume()) - compartment.volumeError();
        return coarsest.triangleCount()
                * Math.max(1, error / compartment.properties().volume() / tolerance);
    }
}
