package org.bonjean.geometry.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/**
 * Parts a closed mesh where it touches itself along an edge. An STL names points only by their places, so each wedge of
 * the solid gets a point of its own in the edge's middle, slightly inside it.
 */
public final class Unpincher {
    private final TriangleMesh mesh;
    private final EdgeTable edges;
    private final DoubleList points = new DoubleList();
    private final IntList triangles = new IntList();
    private final BitSet split = new BitSet();

    private Unpincher(TriangleMesh mesh) {
        this.mesh = mesh;
        edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        for (int point = 0; point < mesh.pointCount(); point++) {
            points.add(mesh.point(point));
        }
        triangles.addAll(mesh.triangles());
    }

    /** A triangle is split once at most, so some edges may be left for another call. */
    public static TriangleMesh parted(TriangleMesh mesh, double offset, UnaryOperator<Vec3> rounding) {
        Unpincher unpincher = new Unpincher(mesh);
        for (int edge = 0; edge < unpincher.edges.count(); edge++) {
            if (unpincher.edges.sideCount(edge) > 2) {
                unpincher.part(edge, offset, rounding);
            }
        }
        return new TriangleMesh(unpincher.points.toArray(), unpincher.triangles.toArray());
    }

    private void part(int edge, double offset, UnaryOperator<Vec3> rounding) {
        List<Integer> forward = new ArrayList<>();
        List<Integer> backward = new ArrayList<>();
        for (int i = 0; i < edges.sideCount(edge); i++) {
            int side = edges.side(edge, i);
            (edges.isForward(side) ? forward : backward).add(side);
        }
        Vec3 middle = mesh.point(edges.start(edge)).lerp(mesh.point(edges.end(edge)), 0.5);
        for (int i = 1; i < forward.size() && !backward.isEmpty(); i++) {
            int side = forward.get(i);
            Integer mate = Collections.min(backward, Comparator.comparingDouble(other -> wedge(side, other)));
            backward.remove(mate);
            if (!split.get(side / 3) && !split.get(mate / 3)) {
                Vec3 inward =
                        inward(side).plus(inward(mate)).plus(normal(side), -0.5).unit();
                points.add(rounding.apply(middle.plus(inward, i * offset)));
                split(side);
                split(mate);
            }
        }
    }

    /** The angle from one side's triangle to another's, through the inside. */
    private double wedge(int side, int other) {
        double angle =
                Math.atan2(-inward(other).dot(normal(side)), inward(other).dot(inward(side)));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    private Vec3 normal(int side) {
        return mesh.vectorArea(side / 3).unit();
    }

    /** The direction from a side into its triangle. */
    private Vec3 inward(int side) {
        return normal(side)
                .cross(mesh.point(edges.to(side)).minus(mesh.point(edges.from(side))))
                .unit();
    }

    /** At the newest point. */
    private void split(int side) {
        int point = points.size() / 3 - 1;
        int next = EdgeTable.next(side);
        triangles.add(point, edges.to(side), edges.to(next));
        triangles.set(next, point);
        split.set(side / 3);
    }
}
