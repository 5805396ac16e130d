package org.bonjean.geometry.polygon;

import java.util.function.IntFunction;
import org.bonjean.geometry.Vec3;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/** Measures a polygon in the x-y plane, given as its number of corners and a way to get each. The last joins the first. */
public final class Polygons {
    private Polygons() {}

    /** Positive if the corners run counter-clockwise. */
    public static double signedArea(int count, IntFunction<Vec3> corner) {
        double twice = 0;
        for (int i = 2; i < count; i++) {
            Vec3 first = corner.apply(0);
            twice += corner.apply(i - 1)
                    .minus(first)
                    .cross(corner.apply(i).minus(first))
                    .z();
        }
        return twice / 2;
    }

    /** Whether a point lies inside or on the outline. */
    public static boolean contains(int count, IntFunction<Vec3> corner, Vec3 point) {
        RayCrossingCounter crossings = new RayCrossingCounter(coordinate(point));
        Coordinate from = coordinate(corner.apply(count - 1));
        for (int i = 0; i < count; i++) {
            Coordinate to = coordinate(corner.apply(i));
            crossings.countSegment(from, to);
            from = to;
        }
        return crossings.isPointInPolygon();
    }

    private static Coordinate coordinate(Vec3 point) {
        return new Coordinate(point.x(), point.y());
    }
}
