package org.bonjean.app.workbench.shape;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;

/** Normals for shading a mesh: at each corner the mean of the triangles around it, short of any crease. */
final class SmoothNormals {
    private static final int MOST_AROUND = 32;

    private final TriangleMesh mesh;
    private final Vec3[] flat;
    private final double[] angles;
    // The corners at each point, as a linked list.
    private final int[] first;
    private final int[] next;

    SmoothNormals(TriangleMesh mesh) {
        this.mesh = mesh;
        flat = new Vec3[mesh.triangleCount()];
        Arrays.setAll(flat, triangle -> mesh.vectorArea(triangle).unit());
        first = new int[mesh.pointCount()];
        Arrays.fill(first, -1);
        next = new int[mesh.triangles().length];
        angles = new double[next.length];
        for (int corner = 0; corner < next.length; corner++) {
            int point = mesh.triangles()[corner];
            next[corner] = first[point];
            first[point] = corner;
            Vec3 ahead = mesh.corner(corner / 3, (corner + 1) % 3).minus(mesh.point(point));
            Vec3 behind = mesh.corner(corner / 3, (corner + 2) % 3).minus(mesh.point(point));
            angles[corner] = Math.atan2(ahead.cross(behind).length(), ahead.dot(behind));
        }
    }

    Vec3 at(int corner) {
        Vec3 own = flat[corner / 3];
        Vec3 sum = own.times(1e-6);
        int other = first[mesh.triangles()[corner]];
        for (int count = 0; other >= 0 && count < MOST_AROUND; count++, other = next[other]) {
            double agreement = own.dot(flat[other / 3]);
            if (Math.abs(agreement) > Skin.CREASE) {
                sum = sum.plus(flat[other / 3], Math.copySign(angles[other], agreement));
            }
        }
        return sum.unit();
    }

    boolean isCrease(int triangle, int other) {
        return Math.abs(flat[triangle].dot(flat[other])) < Skin.CREASE * flat[triangle].length() * flat[other].length();
    }
}
