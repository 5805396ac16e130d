package org.bonjean.hullform.loft;

import java.util.List;
import java.util.stream.Stream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;

/**
 * A lofted hull, in metres.
 *
 * @param faces both sides, with the bottom, transom and deck: a closed hull
 * @param curves the network of the port side
 * @param largestMiss the furthest that the surface passes from an offset or a given curve, in metres
 * @param largestJoinAngle the largest angle across a join that is no knuckle, in degrees
 * @param knuckles how many joins between patches of one side are knuckles
 */
public record LoftedHull(
        List<Face> faces, List<NetworkCurve> curves, Extreme largestMiss, Extreme largestJoinAngle, int knuckles) {
    /** The largest value of a measure, and where it was found. */
    public record Extreme(double value, Vec3 position) {
        static final Extreme NONE = new Extreme(0, Vec3.ZERO);

        Extreme max(double other, Vec3 where) {
            return other > value ? new Extreme(other, where) : this;
        }
    }

    public LoftedHull {
        faces = List.copyOf(faces);
        curves = List.copyOf(curves);
    }

    /** The box around the network, on both sides. */
    public Box bounds() {
        return curves.stream()
                .flatMap(curve -> curve.points().stream())
                .flatMap(point -> Stream.of(point, new Vec3(point.x(), -point.y(), point.z())))
                .reduce(Box.EMPTY, Box::including, Box::union);
    }
}
