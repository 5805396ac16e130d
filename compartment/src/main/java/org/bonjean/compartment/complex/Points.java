package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;

/** Judges and mends the places of points, which healing may have left a little off the joints that they belong to. */
final class Points {
    // Surfaces that part by less than these sines do not tell where they meet: curved ones, and planes.
    private static final double ROUGH_SINE = 0.5;
    private static final double EXACT_SINE = 0.05;

    private Points() {}

    /** A point is the more surely in its place the more directions true surfaces hold it in, and the more faces meet. */
    static int[] ranks(RawPlating raw) {
        Buckets cornersAt = new Buckets(raw.mesh.pointCount(), raw.mesh.triangles());
        int[] ranks = new int[cornersAt.count()];
        Set<Source> sources = new HashSet<>();
        List<Vec3> held = new ArrayList<>();
        for (int point = 0; point < ranks.length; point++) {
            sources.clear();
            held.clear();
            for (int i = 0; i < cornersAt.size(point); i++) {
                int triangle = cornersAt.get(point, i) / 3;
                sources.add(raw.source(triangle));
                Vec3 free = across(raw.isOnSurface(triangle) ? raw.plating.normal(triangle) : Vec3.ZERO, held);
                if (free.length() > ROUGH_SINE) {
                    held.add(free.unit());
                }
            }
            ranks[point] = (held.size() << Short.SIZE) + sources.size();
        }
        return ranks;
    }

    /** Moves each point that has only flat plating round it to where the planes meet. */
    static void settle(Pieces pieces) {
        Buckets cornersAt = new Buckets(pieces.mesh.pointCount(), pieces.mesh.triangles());
        List<Vec3> held = new ArrayList<>();
        for (int point = 0; point < cornersAt.count(); point++) {
            Vec3 place = pieces.mesh.point(point);
            boolean flat = true;
            held.clear();
            for (int i = 0; flat && i < cornersAt.size(point); i++) {
                Plane plane = pieces.raw.plane(pieces.origin(cornersAt.get(point, i) / 3));
                flat = plane != null;
                Vec3 free = plane == null ? Vec3.ZERO : across(plane.normal(), held);
                if (plane != null && free.length() > EXACT_SINE) {
                    place = place.plus(free, -plane.height(place) / free.dot(free));
                    held.add(free.unit());
                }
            }
            if (flat && place.distance(pieces.mesh.point(point)) < 2 * pieces.raw.gap) {
                pieces.zipper.move(point, place);
            }
        }
    }

    private static Vec3 across(Vec3 direction, List<Vec3> held) {
        Vec3 free = direction;
        for (Vec3 other : held) {
            free = free.plus(other, -free.dot(other));
        }
        return free;
    }
}
