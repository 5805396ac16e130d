package org.bonjean.geometry.mesh;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/** Gives points that lie together one index. Each joins an earlier point within the tolerance, which stays put. */
public final class PointWelder {
    // Cells far wider than the tolerance spare most points a look into the neighbouring ones.
    private static final double CELL_PER_TOLERANCE = 64;
    private static final double LEAST_CELL_SHARE = 1e-9;

    private final double tolerance;
    private final double cellsPerUnit;
    private final DoubleList kept = new DoubleList();
    // Chains of a hash table, as indices of kept points plus one.
    private final IntList earlier = new IntList();
    private final IntList triangles = new IntList();
    private int[] latest = new int[64];

    /** The distinct points as x, y, z triples, and the index among them of each point that was given. */
    public record Welded(double[] points, int[] indices) {}

    private PointWelder(double tolerance, double largestCoordinate) {
        this.tolerance = tolerance;
        cellsPerUnit =
                1 / Math.max(CELL_PER_TOLERANCE * tolerance, LEAST_CELL_SHARE * largestCoordinate + Double.MIN_NORMAL);
    }

    /** Welds equal points as their triangles are added, so that the unwelded corners need no memory. */
    public static PointWelder exact() {
        return new PointWelder(0, 0);
    }

    /** Adds the triangle of nine coordinates, unless it collapses. */
    public void add(double[] corners) {
        add(indexOf(Vec3.at(corners, 0)), indexOf(Vec3.at(corners, 1)), indexOf(Vec3.at(corners, 2)));
    }

    public TriangleMesh mesh() {
        return new TriangleMesh(kept.toArray(), triangles.toArray());
    }

    public static Welded weld(double[] points, double tolerance) {
        PointWelder welder = suiting(points, tolerance);
        int[] indices = welder.indicesOf(points);
        return new Welded(welder.kept.toArray(), indices);
    }

    /** The mesh on its distinct points, without the triangles that collapse. */
    public static TriangleMesh weld(TriangleMesh mesh, double tolerance) {
        PointWelder welder = suiting(mesh.points(), tolerance);
        int[] indices = welder.indicesOf(mesh.points());
        int[] given = mesh.triangles();
        for (int i = 0; i < given.length; i += 3) {
            welder.add(indices[given[i]], indices[given[i + 1]], indices[given[i + 2]]);
        }
        return welder.mesh();
    }

    private static PointWelder suiting(double[] points, double tolerance) {
        double largest = 0;
        for (double coordinate : points) {
            largest = Math.abs(coordinate) > largest ? Math.abs(coordinate) : largest;
        }
        return new PointWelder(tolerance, largest);
    }

    private void add(int a, int b, int c) {
        if (a != b && b != c && c != a) {
            triangles.add(a, b, c);
        }
    }

    private int[] indicesOf(double[] points) {
        int[] indices = new int[points.length / 3];
        Arrays.setAll(indices, i -> indexOf(Vec3.at(points, i)));
        return indices;
    }

    private int indexOf(Vec3 point) {
        for (long i = cell(point.x() - tolerance); i <= cell(point.x() + tolerance); i++) {
            for (long j = cell(point.y() - tolerance); j <= cell(point.y() + tolerance); j++) {
                for (long k = cell(point.z() - tolerance); k <= cell(point.z() + tolerance); k++) {
                    for (int at = latest[slot(i, j, k)]; at > 0; at = earlier.get(at - 1)) {
                        Vec3 step = kept.point(at - 1).minus(point);
                        if (step.dot(step) <= tolerance * tolerance) {
                            return at - 1;
                        }
                    }
                }
            }
        }
        int index = earlier.size();
        if (2 * index > latest.length) {
            latest = new int[4 * latest.length];
            for (int i = 0; i < index; i++) {
                enter(i);
            }
        }
        kept.add(point);
        earlier.add(0);
        enter(index);
        return index;
    }

    private void enter(int index) {
        Vec3 point = kept.point(index);
        int slot = slot(cell(point.x()), cell(point.y()), cell(point.z()));
        earlier.set(index, latest[slot]);
        latest[slot] = index + 1;
    }

    /** Cells are centred on zero, so that the many points on a coordinate plane lie on no cell boundary. */
    private long cell(double coordinate) {
        if (tolerance == 0) {
            // Each number is a cell of its own. Adding zero turns -0 into 0.
            return Double.hashCode(coordinate + 0.0);
        }
        return (long) Math.rint(coordinate * cellsPerUnit);
    }

    private int slot(long i, long j, long k) {
        long hash = i * 0x9E3779B97F4A7C15L + j * 0xC2B2AE3D27D4EB4FL + k * 0x165667B19E3779F9L;
        return (int) (((hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 33) & (latest.length - 1);
    }
}
