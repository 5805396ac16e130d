package org.bonjean.compartment.complex;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.spline.SurfaceProjector;

/**
 * Tells doubled faces that are one surface from those that only lie close. An exported solid may use either face of
 * the first kind, but swapping faces of the second kind would change its volume.
 */
final class Coincidence {
    private Coincidence() {}

    /** The triangles whose face leaves the surface of their host's face anywhere. */
    static List<Integer> wronglyHosted(Plating plating, int[] hosts) {
        int[] hosted =
                IntStream.range(0, hosts.length).filter(t -> hosts[t] != t).toArray();
        Set<List<Object>> unlike = new HashSet<>();
        for (int triangle : hosted) {
            List<Object> pair = pair(plating, triangle, hosts[triangle]);
            Vec3 own = nearest(
                    plating, triangle, Triangle.of(plating.mesh(), triangle).centroid());
            if (!unlike.contains(pair) && nearest(plating, hosts[triangle], own).distance(own) > plating.resolution()) {
                unlike.add(pair);
            }
        }
        return IntStream.of(hosted)
                .filter(triangle -> unlike.contains(pair(plating, triangle, hosts[triangle])))
                .boxed()
                .toList();
    }

    private static List<Object> pair(Plating plating, int one, int other) {
        return List.of(plating.source(one), plating.source(other));
    }

    /** The nearest point of the true surface under a triangle. */
    private static Vec3 nearest(Plating plating, int triangle, Vec3 point) {
        return plating.surface(triangle)
                .map(surface -> SurfaceProjector.of(surface, 1, plating.resolution()))
                .map(projector -> projector.point(projector.foot(point, plating.parameters(3 * triangle))))
                .or(() -> plating.plane(triangle).map(plane -> plane.project(point)))
                .orElse(point);
    }
}
