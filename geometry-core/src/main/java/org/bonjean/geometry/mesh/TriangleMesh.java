package org.bonjean.geometry.mesh;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;

/**
 * Flat triangles that share points. The arrays are not copied, and nobody may change them.
 *
 * @param points x, y, z triples
 * @param triangles three indices of points for each triangle
 */
public record TriangleMesh(double[] points, int[] triangles) {
    public int pointCount() {
        return points.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }

    public Vec3 point(int index) {
        return Vec3.at(points, index);
    }

    /** Corner 0, 1 or 2 of a triangle. */
    public Vec3 corner(int triangle, int corner) {
        return point(triangles[3 * triangle + corner]);
    }

    /** The triangle's normal, with its area as the length. */
    public Vec3 vectorArea(int triangle) {
        Vec3 first = corner(triangle, 0);
        return corner(triangle, 1)
                .minus(first)
                .cross(corner(triangle, 2).minus(first))
                .times(0.5);
    }

    /** The volume inside a closed mesh; positive if its triangles run counter-clockwise as seen from outside. */
    public double volume() {
        double volume = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            volume += corner(triangle, 0).minus(point(0)).dot(vectorArea(triangle)) / 3;
        }
        return volume;
    }

    public Box bounds() {
        return Box.around(points);
    }

    public TriangleMesh transformed(Transform transform) {
        return new TriangleMesh(transform.apply(points), triangles);
    }
}
