package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.compartment.section.cut.LoopFinder.Loop;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DoubleList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The loops of a region on the flat tiles, without the graph that they came from. */
public final class Outline {
    // Off the middle, where a stiffener or the edge of a tile is likely to lie.
    private static final double[] HEIGHTS = {0.4713, 0.2291, 0.7877, 0.0619, 0.9433};
    private static final double ALONG = 0.4871;
    private static final double SPARE_ALONG = 0.3119;

    final List<Coordinate[]> rings = new ArrayList<>();
    private final Envelope envelope;

    Outline(List<Loop> loops) {
        envelope = loops.get(0).envelope();
        for (Loop loop : loops) {
            rings.add(loop.points());
        }
    }

    /** The outer loop and then the holes, at a station. Each ends with its first point. */
    public List<List<Vec3>> loops(double x) {
        return rings.stream()
                .map(ring -> Arrays.stream(ring)
                        .map(point -> new Vec3(x, point.x, point.y))
                        .toList())
                .toList();
    }

    /** Further points inside, for when a stiffener stands in the way of the first. */
    public List<Vec3> spares(double x) {
        List<Vec3> spares = new ArrayList<>();
        for (double height : HEIGHTS) {
            double z = envelope.getMinY() + height * envelope.getHeight();
            Interval across = widest(crossings(false, z));
            if (across.length() > 0) {
                spares.add(new Vec3(x, across.at(SPARE_ALONG), z));
            }
        }
        return spares;
    }

    boolean contains(double y, double z) {
        if (!envelope.contains(y, z)) {
            return false;
        }
        boolean inside = false;
        for (double crossing : crossings(false, z)) {
            inside ^= crossing > y;
        }
        return inside;
    }

    /** A point well inside: the middle of the widest span across and up, among a few that are tried. */
    Coordinate inside() {
        Coordinate best = rings.get(0)[0];
        double room = 0;
        for (int i = 0; i < HEIGHTS.length && room < Math.min(envelope.getWidth(), envelope.getHeight()) / 4; i++) {
            double z = envelope.getMinY() + HEIGHTS[i] * envelope.getHeight();
            Interval across = widest(crossings(false, z));
            double y = across.at(ALONG);
            Interval up = around(crossings(true, y), z);
            Interval again = around(crossings(false, up.at(ALONG)), y);
            double least = Math.min(up.length(), 2 * Math.min(y - again.min(), again.max() - y));
            if (least > room) {
                room = least;
                best = new Coordinate(y, up.at(ALONG));
            }
        }
        return best;
    }

    /** Where a level line at a height, or an upright one at a breadth, crosses the loops. */
    private double[] crossings(boolean upright, double position) {
        DoubleList found = new DoubleList();
        for (Coordinate[] ring : rings) {
            double last = (upright ? ring[0].x : ring[0].y) - position;
            for (int i = 1; i < ring.length; i++) {
                double next = (upright ? ring[i].x : ring[i].y) - position;
                if ((last < 0) != (next < 0)) {
                    double from = upright ? ring[i - 1].y : ring[i - 1].x;
                    double to = upright ? ring[i].y : ring[i].x;
                    found.add(from + (to - from) * last / (last - next));
                }
                last = next;
            }
        }
        double[] crossings = found.toArray();
        Arrays.sort(crossings);
        return crossings;
    }

    private static Interval widest(double[] crossings) {
        Interval widest = new Interval(0, 0);
        for (int i = 1; i < crossings.length; i += 2) {
            if (crossings[i] - crossings[i - 1] > widest.length()) {
                widest = new Interval(crossings[i - 1], crossings[i]);
            }
        }
        return widest;
    }

    private static Interval around(double[] crossings, double position) {
        for (int i = 1; i < crossings.length; i += 2) {
            if (crossings[i - 1] <= position && position <= crossings[i]) {
                return new Interval(crossings[i - 1], crossings[i]);
            }
        }
        return new Interval(position, position);
    }
}
