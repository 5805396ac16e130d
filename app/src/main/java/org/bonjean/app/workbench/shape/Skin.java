package org.bonjean.app.workbench.shape;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DoubleList;

/**
 * Loose triangles and lines, ready to draw.
 *
 * @param corners x, y, z triples, three for each triangle
 * @param normals a triple for each corner
 * @param lines x, y, z triples, two for each line
 */
public record Skin(double[] corners, double[] normals, double[] lines, Box bounds) {
    public static final Skin EMPTY = new Builder().build();

    /** Faces that meet at more than about 30 degrees form an edge. */
    static final double CREASE = 0.86;

    /** A mesh shaded smoothly but for its creases, which are its lines together with its free edges. */
    public static Skin of(TriangleMesh mesh) {
        Builder skin = new Builder();
        SmoothNormals normals = new SmoothNormals(mesh);
        for (int corner = 0; corner < mesh.triangles().length; corner++) {
            skin.corner(mesh.point(mesh.triangles()[corner]), normals.at(corner));
        }
        EdgeTable edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        for (int edge = 0; edge < edges.count(); edge++) {
            if (edges.sideCount(edge) != 2 || normals.isCrease(edges.side(edge, 0) / 3, edges.side(edge, 1) / 3)) {
                skin.line(mesh.point(edges.start(edge)), mesh.point(edges.end(edge)));
            }
        }
        return skin.build();
    }

    public int triangleCount() {
        return corners.length / 9;
    }

    /** The corners that reach furthest along the axes and the diagonals. They frame it more closely than its box. */
    public List<Vec3> extremes() {
        Set<Vec3> points = new LinkedHashSet<>();
        // A flat skin needs some thickness, to have diagonals.
        Vec3 size = bounds.grown(1e-3 * bounds.diagonal()).size();
        for (int way = 0; way < 27 && corners.length > 0; way++) {
            int[] signs = {way % 3 - 1, way / 3 % 3 - 1, way / 9 - 1};
            double x = signs[0] / size.x();
            double y = signs[1] / size.y();
            double z = signs[2] / size.z();
            int best = 0;
            for (int i = 3; i < corners.length; i += 3) {
                double gain = x * (corners[i] - corners[best])
                        + y * (corners[i + 1] - corners[best + 1])
                        + z * (corners[i + 2] - corners[best + 2]);
                best = gain > 0 ? i : best;
            }
            points.add(Vec3.at(corners, best / 3));
        }
        return List.copyOf(points);
    }

    /** The least multiple of the direction at which a ray meets a triangle; infinite if it meets none. */
    public double hit(Vec3 origin, Vec3 direction) {
        double nearest = Double.POSITIVE_INFINITY;
        if (bounds.centre().minus(origin).cross(direction.unit()).length() <= bounds.diagonal() / 2) {
            for (int i = 0; i < corners.length / 3; i += 3) {
                double distance = new Triangle(Vec3.at(corners, i), Vec3.at(corners, i + 1), Vec3.at(corners, i + 2))
                        .hit(origin, direction);
                nearest = distance > 0 ? Math.min(nearest, distance) : nearest;
            }
        }
        return nearest;
    }

    /** Gathers a skin. */
    static final class Builder {
        private final DoubleList corners = new DoubleList();
        private final DoubleList normals = new DoubleList();
        private final DoubleList lines = new DoubleList();

        void corner(Vec3 point, Vec3 normal) {
            corners.add(point);
            normals.add(normal);
        }

        void line(Vec3 from, Vec3 to) {
            lines.add(from);
            lines.add(to);
        }

        void add(Skin other) {
            Arrays.stream(other.corners).forEach(corners::add);
            Arrays.stream(other.normals).forEach(normals::add);
            Arrays.stream(other.lines).forEach(lines::add);
        }

        Skin build() {
            double[] points = corners.toArray();
            double[] ends = lines.toArray();
            return new Skin(points, normals.toArray(), ends, Box.around(points.length > 0 ? points : ends));
        }
    }
}
