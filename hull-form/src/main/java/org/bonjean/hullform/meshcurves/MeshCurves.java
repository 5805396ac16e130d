package org.bonjean.hullform.meshcurves;

import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.mesh.PointWelder;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;

/** Finds the boundary curves of a mesh. */
public final class MeshCurves {
    private static final String STAGE = "Finding curves";

    private MeshCurves() {}

    /** The triangles need share no points, and may face either way. */
    public static List<MeshCurve> extract(TriangleMesh mesh, CurveOptions options, Monitor monitor) {
        monitor.progress(STAGE, 0);
        TriangleMesh welded = PointWelder.weld(mesh, options.tolerance());
        monitor.checkCancelled();
        List<Chain> borders = new BorderFinder(welded, options).find();
        monitor.checkCancelled();
        ChainSplitter splitter = new ChainSplitter(welded.points(), options);
        int[] edges = new ChainMerger(welded.points(), splitter.split(borders), options).merge();
        List<Chain> chains = splitter.split(Chainer.chain(welded.points(), edges, options));
        return Parallel.map(chains.size(), STAGE, monitor, i -> MeshCurve.through(chains.get(i), welded.points()));
    }

    /** Several meshes as one, such as the parts of an assembly. */
    public static TriangleMesh joined(List<TriangleMesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        DoubleList points = new DoubleList();
        IntList triangles = new IntList();
        for (TriangleMesh mesh : meshes) {
            int first = points.size() / 3;
            Arrays.stream(mesh.points()).forEach(points::add);
            Arrays.stream(mesh.triangles()).forEach(corner -> triangles.add(first + corner));
        }
        return new TriangleMesh(points.toArray(), triangles.toArray());
    }
}
