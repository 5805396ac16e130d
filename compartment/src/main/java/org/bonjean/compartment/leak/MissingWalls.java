package org.bonjean.compartment.leak;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Where plates overshoot each other, a wall that is missing altogether leaves no rim. It leaves a tray on the next wall,
 * far deeper than the trays that overshoot makes on every outer wall. Square bulkheads and decks make deep trays on a
 * shaped shell too, so the floor must be flat, square to the sides, and overshoot as they do.
 */
final class MissingWalls {
    private static final double DEPTH_IN_OVERSHOOTS = 3;
    private static final double OPPOSITE_COSINE = -0.9;
    private static final double SQUARE_COSINE = 0.02;
    private static final int RAYS = 8;
    // A recess that is meant has compartments behind its sides.
    private static final int LEAST_RAYS_TO_SEA = 3;

    /** How far a free side stands beyond the last plate that its face crosses. */
    private record Overshoot(Source face, Vec3 outward, double length, double width) {}

    private final Subdivision layout;
    private final TileIndex surroundings;
    private final Tolerances tolerances;
    private final List<Overshoot> overshoots = new ArrayList<>();
    private final Set<Source> overshooting = new HashSet<>();

    /** The given sides are free and lie in the sea. */
    MissingWalls(Subdivision layout, int[] atSea, Tolerances tolerances) {
        this.layout = layout;
        this.tolerances = tolerances;
        surroundings = layout.surroundings();
        for (int side : atSea) {
            Vec3 middle = surroundings.mesh.chord(side).at(0.5);
            Vec3 outward = surroundings.mesh.outward(side);
            Vec3 beside = surroundings.normal(side / 3).times(tolerances.gap());
            double width = Math.min(
                    clearance(middle.plus(beside), outward.times(-1)),
                    clearance(middle.minus(beside), outward.times(-1)));
            if (Double.isFinite(width)) {
                Source face = surroundings.mesh.tileOf(side).patch().source;
                overshoots.add(new Overshoot(
                        face, outward, surroundings.mesh.chord(side).length(), width));
                overshooting.add(face);
            }
        }
        overshoots.sort(Comparator.comparingDouble(Overshoot::width));
    }

    List<Finding> find() {
        List<Finding> findings = new ArrayList<>();
        for (int floor : overshoots.isEmpty() ? List.<Integer>of() : outerWalls()) {
            Finding found = trayOn(floor);
            if (found != null
                    && findings.stream()
                            .noneMatch(other -> other.position().distance(found.position()) < other.size())) {
                findings.add(found);
            }
        }
        return findings;
    }

    /** For each flat, overshooting face that parts a compartment from the sea, the largest triangle that does. */
    private Collection<Integer> outerWalls() {
        double[] areas = layout.cells().triangleAreas;
        Map<Source, Integer> largest = new LinkedHashMap<>();
        for (int triangle = 0; triangle < areas.length; triangle++) {
            if ((layout.front(triangle) == 0) != (layout.back(triangle) == 0)) {
                Patch patch = layout.cells().tile(triangle).patch();
                Integer known = largest.get(patch.source);
                if (patch.plane != null
                        && overshooting.contains(patch.source)
                        && (known == null || areas[triangle] > areas[known])) {
                    largest.put(patch.source, triangle);
                }
            }
        }
        return largest.values();
    }

    private @Nullable Finding trayOn(int floor) {
        Vec3 up = layout.cells().normal(floor).times(layout.front(floor) == 0 ? 1 : -1);
        Vec3 foot = layout.cells().centroid(floor).plus(up, tolerances.gap());

        if (firstHit(foot, up) != null) {
            return null;
        }
        Source face = layout.cells().tile(floor).patch().source;
        // A model may overshoot further one way than another, but then at both ends.
        double usual = Math.max(
                Math.max(median(any -> true), median(own -> own.face().equals(face))),
                median(other -> other.outward().dot(up) < OPPOSITE_COSINE));
        double depth = Math.max(DEPTH_IN_OVERSHOOTS * usual, tolerances.nearMiss());
        Vec3 centre = foot.plus(up, depth);
        double mouth = span(centre, up);
        if (Double.isInfinite(mouth) || raysToSea(centre, up) < LEAST_RAYS_TO_SEA) {
            return null;
        }
        return Finding.of(
                Finding.Severity.WARNING,
                Finding.Kind.LEFT_OPEN,
                centre,
                mouth,
                "Plating stands more than " + Numbers.length(depth) + " beyond "
                        + face.name() + " all round, and elsewhere about "
                        + Numbers.length(usual)
                        + ": a wall may be missing, and the space behind it is not in the table");
    }

    /** The width of a circle about a point that holds the tray; infinite if a side is open there, or is not square to the floor. */
    private double span(Vec3 point, Vec3 up) {
        double span = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            TileIndex.Hit hit = firstHit(point, across(up, ray));
            if (hit == null || Math.abs(surroundings.normal(hit.tile()).dot(up)) > SQUARE_COSINE) {
                return Double.POSITIVE_INFINITY;
            }
            span = Math.max(span, 2 * hit.distance());
        }
        return span;
    }

    private int raysToSea(Vec3 point, Vec3 up) {
        int count = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            Vec3 across = across(up, ray);
            count += layout.spaceAt(point.plus(across, clearance(point, across) + tolerances.nearMiss())) == 0 ? 1 : 0;
        }
        return count;
    }

    /** A little askew, so that no ray runs along a wall or into a corner. */
    private static Vec3 across(Vec3 up, int ray) {
        double angle = 2 * Math.PI * (ray + 0.2) / RAYS;
        Vec3 first = up.perpendicular();
        return first.times(Math.cos(angle)).plus(up.cross(first), Math.sin(angle));
    }

    private double clearance(Vec3 origin, Vec3 direction) {
        TileIndex.Hit hit = firstHit(origin, direction);
        return hit == null ? Double.POSITIVE_INFINITY : hit.distance();
    }

    private TileIndex.@Nullable Hit firstHit(Vec3 origin, Vec3 direction) {
        List<TileIndex.Hit> hits = surroundings.hits(origin, direction);
        return hits.isEmpty() ? null : hits.get(0);
    }

    /** The width that half the length of some overshoots exceeds. */
    private double median(Predicate<Overshoot> chosen) {
        double left = 0;
        for (Overshoot overshoot : overshoots) {
            left += chosen.test(overshoot) ? overshoot.length() / 2 : 0;
        }
        for (Overshoot overshoot : overshoots) {
            left -= chosen.test(overshoot) ? overshoot.length() : 0;
            if (left < 0) {
                return overshoot.width();
            }
        }
        return 0;
    }
}
