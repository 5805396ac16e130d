package org.bonjean.compartment.section.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.section.cut.Region;
import org.bonjean.geometry.Vec3;

/** Regions that are linked to each other, while their size and their neighbours are summed. */
final class Chain {
    /** What two chains share, and a point near its largest part. */
    static final class Wall {
        double area;
        double plugged;
        double largestPart = -1;
        Vec3 place = Vec3.NOWHERE;
    }

    final List<Region> regions = new ArrayList<>();
    final Map<Chain, Wall> neighbours = new LinkedHashMap<>();
    double volume;
    /** The change of area at the step that is being surveyed. */
    double jump;

    Nature nature = Nature.SPACE;
    int space = Spaces.SEA;

    private double walls;
    private double largestArea;

    void add(Region region, double length) {
        regions.add(region);
        volume += length * region.area();
        walls += length * region.wall();
        largestArea = Math.max(largestArea, Math.abs(region.area()));
    }

    void endStep() {
        walls += Math.abs(jump);
        jump = 0;
    }

    void touch(Chain other, double area, double plugged, Vec3 place) {
        if (other != this) {
            Wall wall = neighbours.computeIfAbsent(other, unused -> new Wall());
            other.neighbours.put(this, wall);
            wall.area += area;
            wall.plugged += plugged;
            if (area > wall.largestPart) {
                wall.largestPart = area;
                wall.place = place;
            }
        }
    }

    /** The share of its walls that are only the outlines of plugs. */
    double pluggedShare() {
        return neighbours.values().stream().mapToDouble(wall -> wall.plugged).sum() / walls;
    }

    /** The mean distance between its walls, or its length if that is less. Crossed tiles enclose less than nothing. */
    double thickness() {
        return volume <= 0 ? 0 : Math.min(2 * volume / walls, volume / largestArea);
    }
}
