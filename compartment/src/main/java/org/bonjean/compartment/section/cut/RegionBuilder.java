package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.section.cut.LoopFinder.Loop;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Step 6: makes a region of each counter-clockwise loop, less the clockwise loops that lie directly inside it. */
final class RegionBuilder {
    private RegionBuilder() {}

    /** Each region's loops, the outer one first. Every edge is told the region to its left. */
    static List<List<Loop>> build(List<Loop> loops) {
        List<List<Loop>> regions = new ArrayList<>();
        for (Loop loop : loops) {
            if (loop.area() > 0) {
                mark(loop, regions.size());
                regions.add(new ArrayList<>(List.of(loop)));
            }
        }
        for (Loop loop : loops) {
            if (loop.area() <= 0) {
                int around = smallestAround(loop, regions);
                mark(loop, around);
                if (around != Station.SEA) {
                    regions.get(around).add(loop);
                }
            }
        }
        return regions;
    }

    private static int smallestAround(Loop hole, List<List<Loop>> regions) {
        Coordinate point = hole.points()[0];
        int smallest = Station.SEA;
        double least = Double.POSITIVE_INFINITY;
        for (int region = 0; region < regions.size(); region++) {
            Loop outer = regions.get(region).get(0);
            if (outer.area() < least
                    && outer.envelope().covers(hole.envelope())
                    && PointLocation.locateInRing(point, outer.points()) == Location.INTERIOR) {
                smallest = region;
                least = outer.area();
            }
        }
        return smallest;
    }

    private static void mark(Loop loop, int region) {
        for (Edge edge : loop.edges()) {
            edge.region = region;
        }
    }
}
