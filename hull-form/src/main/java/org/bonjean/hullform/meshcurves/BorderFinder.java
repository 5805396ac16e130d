package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.IntList;

/** Follows the free, non-manifold and sharp edges round each smooth piece of a mesh. */
final class BorderFinder {
    private final TriangleMesh mesh;
    private final EdgeTable edges;
    private final CurveOptions options;
    private final boolean[] bounding;

    BorderFinder(TriangleMesh mesh, CurveOptions options) {
        this.mesh = mesh;
        this.options = options;
        edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        bounding = new boolean[mesh.triangles().length];
    }

    /** Closed chains. An edge is in one of them for each triangle that it has. */
    List<Chain> find() {
        markBoundingSides();
        List<Chain> borders = new ArrayList<>();
        boolean[] followed = new boolean[bounding.length];
        for (int side = 0; side < bounding.length; side++) {
            if (bounding[side] && !followed[side]) {
                borders.add(follow(side, followed));
            }
        }
        return borders;
    }

    private void markBoundingSides() {
        double[] normals = normals();
        double leastCosine = options.leastCosine();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.sideCount(edge) != 2
                    || foldCosine(edges.side(edge, 0), edges.side(edge, 1), normals) < leastCosine) {
                for (int i = 0; i < edges.sideCount(edge); i++) {
                    bounding[edges.side(edge, i)] = true;
                }
            }
        }
    }

    /** A triangle without area has no normal, so none of its edges counts as sharp. */
    private double foldCosine(int side, int other, double[] normals) {
        double cosine = facing(side, other) * Vec3.at(normals, side / 3).dot(Vec3.at(normals, other / 3));
        return Double.isNaN(cosine) ? 1 : cosine;
    }

    /** One if the triangles of two sides of an edge are wound alike, else minus one. */
    private int facing(int side, int other) {
        return edges.from(side) == edges.from(other) ? -1 : 1;
    }

    /** Rounding alone decides the normal of a needle, so it takes that of the triangle beyond its longest side. */
    private double[] normals() {
        double[] normals = new double[3 * mesh.triangleCount()];
        IntList needles = new IntList();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 area = mesh.vectorArea(triangle);
            double size = area.length();
            int longest = longestSide(triangle);
            boolean needle = 2 * size <= options.tolerance() * Math.sqrt(squaredLength(longest));
            area.times(needle ? Double.NaN : 1 / size).store(normals, triangle);
            if (needle && edges.sideCount(edges.edgeOf(longest)) == 2) {
                needles.add(longest);
            }
        }
        for (boolean spread = true; spread; ) {
            spread = false;
            for (int i = 0; i < needles.size(); i++) {
                int side = needles.get(i);
                int other = opposite(side);
                if (Double.isNaN(normals[side / 3 * 3]) && !Double.isNaN(normals[other / 3 * 3])) {
                    Vec3.at(normals, other / 3).times(facing(side, other)).store(normals, side / 3);
                    spread = true;
                }
            }
        }
        return normals;
    }

    private int longestSide(int triangle) {
        int side = 3 * triangle;
        double first = squaredLength(side);
        double second = squaredLength(side + 1);
        if (squaredLength(side + 2) > Math.max(first, second)) {
            return side + 2;
        }
        return first >= second ? side : side + 1;
    }

    private double squaredLength(int side) {
        Vec3 step = mesh.point(edges.to(side)).minus(mesh.point(edges.from(side)));
        return step.dot(step);
    }

    private Chain follow(int first, boolean[] followed) {
        IntList nodes = new IntList();
        int node = edges.from(first);
        nodes.add(node);
        boolean free = false;
        for (int side = first; !followed[side]; side = nextAround(side, node)) {
            followed[side] = true;
            free |= edges.sideCount(edges.edgeOf(side)) == 1;
            node = edges.from(side) + edges.to(side) - node;
            nodes.add(node);
        }
        return Chain.of(nodes.toArray(), free);
    }

    /** Turns about a node, through the smooth piece, to the next bounding side. */
    private int nextAround(int start, int node) {
        int side = otherSideAt(start, node);
        while (!bounding[side]) {
            side = otherSideAt(opposite(side), node);
        }
        return side;
    }

    private int otherSideAt(int side, int node) {
        return edges.to(side) == node ? EdgeTable.next(side) : EdgeTable.next(EdgeTable.next(side));
    }

    private int opposite(int side) {
        int edge = edges.edgeOf(side);
        return edges.side(edge, 0) + edges.side(edge, 1) - side;
    }
}
