package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;

/** Healing may leave points a little off the joints that they belong to. This rates their accuracy, and corrects them. */
final class Points {
    // Below these sines, surfaces are too nearly parallel to fix a point: curved ones, and planes.
    private static final double ROUGH_SINE = 0.5;
    private static final double EXACT_SINE = 0.05;

    private Points() {}

    /** Higher for a point that is more likely exact: first by how many independent surfaces fix it, then by its faces. */
    static int[] ranks(MeasuredPlating measured) {
        Buckets cornersAt = new Buckets(measured.mesh.pointCount(), measured.mesh.triangles());
        int[] ranks = new int[cornersAt.count()];
        Set<Source> sources = new HashSet<>();
        List<Vec3> held = new ArrayList<>();
        for (int point = 0; point < ranks.length; point++) {
            sources.clear();
            held.clear();
            for (int i = 0; i < cornersAt.size(point); i++) {
                int triangle = cornersAt.get(point, i) / 3;
                sources.add(measured.source(triangle));
                Vec3 free =
                        across(measured.isOnSurface(triangle) ? measured.plating.normal(triangle) : Vec3.ZERO, held);
                if (free.length() > ROUGH_SINE) {
                    held.add(free.unit());
                }
            }
            ranks[point] = (held.size() << Short.SIZE) + sources.size();
        }
        return ranks;
    }

    /** The points, with each that has only flat plating round it moved to where the planes meet. */
    static double[] onPlanes(Pieces pieces) {
        double[] points = pieces.mesh.points().clone();
        Buckets cornersAt = new Buckets(pieces.mesh.pointCount(), pieces.mesh.triangles());
        List<Vec3> held = new ArrayList<>();
        for (int point = 0; point < cornersAt.count(); point++) {
            Vec3 place = pieces.mesh.point(point);
            boolean flat = true;
            held.clear();
            for (int i = 0; flat && i < cornersAt.size(point); i++) {
                Plane plane = pieces.measured.plane(pieces.origin(cornersAt.get(point, i) / 3));
                flat = plane != null;
                Vec3 free = plane == null ? Vec3.ZERO : across(plane.normal(), held);
                if (plane != null && free.length() > EXACT_SINE) {
                    place = place.plus(free, -plane.height(place) / free.dot(free));
                    held.add(free.unit());
                }
            }
            if (flat && place.distance(pieces.mesh.point(point)) < 2 * pieces.measured.gap) {
                place.store(points, point);
            }
        }
        return points;
    }

    private static Vec3 across(Vec3 direction, List<Vec3> held) {
        Vec3 free = direction;
        for (Vec3 other : held) {
            free = free.plus(other, -free.dot(other));
        }
        return free;
    }
}
