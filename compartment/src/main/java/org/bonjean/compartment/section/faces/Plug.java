package org.bonjean.compartment.section.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A bar around a side that just misses a face. It fills the miss, so nothing passes there, but it takes no volume.
 *
 * @param axes along the side, outwards in its tile's plane, and along its tile's normal
 * @param extent from the origin along each of the axes
 */
public record Plug(Vec3 origin, List<Vec3> axes, Box extent) {
    // A quarter more than the miss, so that the bar crosses the face instead of resting on it.
    private static final double RADIUS_PER_MISS = 1.25;

    static double radius(double miss, Lengths lengths) {
        return RADIUS_PER_MISS * miss + 2 * lengths.clearance();
    }

    /** Around a stretch of a side, given in metres from its start, and reaching some way outwards. */
    static Plug around(TiledFaces faces, int side, Interval stretch, double radius, double outwards) {
        Segment segment = faces.segment(side);
        Vec3 along = segment.direction().unit();
        Vec3 outward = along.cross(faces.normal(side / 3)).unit();
        outward = outward.dot(outward) > 0 ? outward : along.perpendicular();
        return new Plug(
                segment.from(),
                List.of(along, outward, outward.cross(along)),
                new Box(new Vec3(stretch.min(), -radius, -radius), new Vec3(stretch.max(), outwards, radius)));
    }

    /** The fractions of a segment that lie within a margin of the bar, or null. */
    public @Nullable Interval clip(Segment segment, double margin) {
        Stretch stretch = new Stretch(segment);
        for (int k = 2; k >= 0; k--) {
            if (!stretch.keepBetween(
                    origin,
                    axes.get(k),
                    extent.min().get(k) - margin,
                    extent.max().get(k) + margin)) {
                return null;
            }
        }
        return stretch.fractions();
    }

    /** The corners of its section at a station, in order; none if the station passes it by. */
    public List<Vec3> section(double x) {
        Vec3[] corners = corners();
        List<Vec3> crossings = new ArrayList<>();
        Vec3 sum = Vec3.ZERO;
        for (int from = 0; from < corners.length; from++) {
            for (int bit = 1; bit < corners.length; bit <<= 1) {
                Vec3 one = corners[from];
                Vec3 other = corners[from | bit];
                if ((one.x() < x) != (other.x() < x)) {
                    Vec3 crossing = one.lerp(other, (x - one.x()) / (other.x() - one.x()));
                    crossings.add(crossing);
                    sum = sum.plus(crossing);
                }
            }
        }
        Vec3 centre = sum.times(1.0 / crossings.size());
        crossings.sort(Comparator.comparingDouble(point -> Math.atan2(point.z() - centre.z(), point.y() - centre.y())));
        return crossings;
    }

    Box bounds() {
        Box bounds = Box.EMPTY;
        for (Vec3 corner : corners()) {
            bounds = bounds.including(corner);
        }
        return bounds;
    }

    private Vec3[] corners() {
        Vec3[] corners = new Vec3[8];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = origin;
            for (int k = 0; k < 3; k++) {
                corners[i] = corners[i].plus(axes.get(k), ((i >> k & 1) == 0 ? extent.min() : extent.max()).get(k));
            }
        }
        return corners;
    }
}
