package org.bonjean.compartment.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.bonjean.compartment.tile.Contact;
import org.bonjean.compartment.tile.ContactFinder;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * How a free side misses the plating that it runs along.
 *
 * @param width the greatest distance from the side to the nearest plating, where there is any within range
 * @param length of the part of the side that has plating within range
 * @param onEdge the side's point where the miss is widest, and {@code across} the point that it misses there
 * @param tile the tile that it misses there
 * @param leans whether the side draws away from that plating, as the cut of a snipe does
 */
public record Miss(
        int side,
        double width,
        double length,
        Vec3 onEdge,
        Vec3 across,
        int tile,
        boolean overshootsCurvedPlate,
        boolean leans) {
    private static final String STAGE = "Looking for gaps";
    private static final int RANGE = 64;
    private static final int FEWEST_PROBES = 3;
    private static final int MOST_PROBES = 24;
    // Plating whose nearest point lies further along the side than this, for its distance, has ended before the probe.
    private static final double ABREAST_SINE = 0.5;

    // A side that draws away by more than this per length does not follow its neighbour.
    private static final double STEEPEST_FOLLOWING = 1.0 / 6;

    /** The misses of those sides that have plating within range. */
    public static List<Miss> of(TileIndex index, int[] sides, IntToDoubleFunction range, Monitor monitor) {
        List<Miss> misses = new ArrayList<>();
        Parallel.mapRanges(sides.length, RANGE, STAGE, monitor, (from, to) -> {
                    ContactFinder finder = new ContactFinder(index);
                    List<Miss> found = new ArrayList<>();
                    for (int i = from; i < to; i++) {
                        Miss miss = of(index, finder, sides[i], range.applyAsDouble(sides[i]));
                        if (miss != null) {
                            found.add(miss);
                        }
                    }
                    return found;
                })
                .forEach(misses::addAll);
        return misses;
    }

    private static @Nullable Miss of(TileIndex index, ContactFinder finder, int side, double range) {
        List<Contact> contacts = finder.withOwnPatch(side, range);
        if (contacts.isEmpty()) {
            return null;
        }
        Parabola edge = index.mesh.curve(side);
        double length = index.mesh.chord(side).length();
        int probes = (int) Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, length / index.tolerances.nearMiss()));
        Miss widest = null;
        int inRange = 0;
        for (int i = 0; i < probes; i++) {
            Miss miss = at(edge.at((i + 0.5) / probes), side, contacts, index, finder);
            if (miss != null && miss.width <= range) {
                inRange++;
                widest = widest == null || miss.width > widest.width ? miss : widest;
            }
        }
        if (widest == null) {
            return null;
        }
        Vec3 normal = index.foot(widest.tile, index.mesh.chord(side).at(0.5), new SurfaceEvaluator())
                .normal();
        return widest.along(
                length * inRange / probes,
                Math.abs(normal.dot(index.mesh.chord(side).direction())) > STEEPEST_FOLLOWING * length);
    }

    private static @Nullable Miss at(
            Vec3 point, int side, List<Contact> contacts, TileIndex index, ContactFinder finder) {
        int nearest = -1;
        Vec3 across = Vec3.NOWHERE;
        boolean runsOn = runsOn(point, side, contacts, index);
        for (Contact contact : contacts) {
            Vec3 onTile = index.mesh.triangle(contact.tile()).nearest(point);
            if ((runsOn || contact.cosine() < Tolerances.TANGENT_COSINE)
                    && !(onTile.distance(point) >= across.distance(point))) {
                nearest = contact.tile();
                across = onTile;
            }
        }
        if (nearest < 0) {
            return null;
        }
        Vec3 step = across.minus(point);
        double width = Math.max(
                0, finder.trueDistance(point, nearest) - index.mesh.tileOf(side).borderNoise(side % 3));
        double along = Math.abs(step.dot(index.mesh.chord(side).direction().unit()));
        if (width > index.tolerances.hairline() && along > ABREAST_SINE * step.length()) {
            return null;
        }
        boolean overshoots = index.mesh.tiles.get(nearest).patch().isCurved()
                && index.foot(nearest, point, new SurfaceEvaluator())
                                .point()
                                .minus(point)
                                .dot(index.mesh.outward(side))
                        < 0;
        return new Miss(side, width, 0, point, across, nearest, overshoots, false);
    }

    /** Whether parallel plating goes on ahead of an edge. A twin of the plate, which ends where it does, explains nothing. */
    private static boolean runsOn(Vec3 point, int side, List<Contact> contacts, TileIndex index) {
        Vec3 outward = index.mesh.outward(side);
        for (Contact contact : contacts) {
            if (contact.cosine() >= Tolerances.TANGENT_COSINE) {
                Vec3 ahead = point.plus(outward, index.tolerances.lap());
                if (index.mesh
                                .triangle(contact.tile())
                                .nearest(ahead)
                                .minus(point)
                                .dot(outward)
                        > index.tolerances.gap()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Miss along(double inRange, boolean drawsAway) {
        return new Miss(side, width, inRange, onEdge, across, tile, overshootsCurvedPlate, drawsAway);
    }
}
