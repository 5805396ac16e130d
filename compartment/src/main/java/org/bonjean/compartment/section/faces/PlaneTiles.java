package org.bonjean.compartment.section.faces;

import java.util.Arrays;
import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;

/** Makes each typed plane a rectangle that reaches past the model, or to its limits. */
final class PlaneTiles {
    // Each plane stops its own number of gaps outside the model, so that none rests on the model or on another.
    private static final Vec3 GAPS_OUTSIDE = new Vec3(4, 8, 12);

    private PlaneTiles() {}

    static TriangleMesh after(TriangleMesh model, List<Partition> planes, Box bounds, Tolerances tolerances) {
        double[] points = Arrays.copyOf(model.points(), model.points().length + 12 * planes.size());
        int[] corners = Arrays.copyOf(model.triangles(), model.triangles().length + 6 * planes.size());
        int point = model.pointCount();
        int corner = model.triangles().length;
        for (Partition plane : planes) {
            Axis axis = plane.axis();
            Axis first = axis == Axis.X ? Axis.Y : Axis.X;
            Axis second = axis == Axis.Z ? Axis.Y : Axis.Z;
            Box around = bounds.grown(axis.of(GAPS_OUTSIDE) * Math.max(tolerances.gap(), 5 * tolerances.chord()));
            Interval u = extent(around, plane, first);
            Interval v = extent(around, plane, second);
            boolean inRange = plane.position() > axis.of(around.min()) && plane.position() < axis.of(around.max());
            if (inRange && u.length() > tolerances.gap() && v.length() > tolerances.gap()) {
                for (int k = 0; k < 4; k++) {
                    axis.direction()
                            .times(plane.position())
                            .plus(first.direction(), k == 1 || k == 2 ? u.max() : u.min())
                            .plus(second.direction(), k >= 2 ? v.max() : v.min())
                            .store(points, point + k);
                }
                for (int k : new int[] {0, 1, 2, 0, 2, 3}) {
                    corners[corner++] = point + k;
                }
                point += 4;
            }
        }
        return new TriangleMesh(Arrays.copyOf(points, 3 * point), Arrays.copyOf(corners, corner));
    }

    private static Interval extent(Box around, Partition plane, Axis axis) {
        Box limits = plane.limits() == null ? around : plane.limits();
        return new Interval(
                Math.max(axis.of(around.min()), axis.of(limits.min())),
                Math.min(axis.of(around.max()), axis.of(limits.max())));
    }
}
