package org.bonjean.compartment.heal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Recognises one side of a hull by its free edges on the centre plane, and adds the other side. */
public final class Mirror {
    private static final double LEAST_SHARE_ON_ONE_SIDE = 0.9;
    private static final double LEAST_OPEN_SHARE = 0.02;
    private static final double WALL_COSINE = 0.999;
    private static final int PROBES = 4;

    private Mirror() {}

    /** The y of the centre plane, if the mesh is half a hull. */
    public static OptionalDouble centreOfHalf(TileMesh mesh, int[] free, Tolerances tolerances) {
        Box bounds = mesh.bounds();
        if (openLength(mesh, free, 0, false, tolerances) > 0.5 * bounds.size().x() && isOneSided(mesh, 0, tolerances)) {
            return restsOnAWall(mesh, free, 0, tolerances) ? OptionalDouble.empty() : OptionalDouble.of(0);
        }
        // Away from y = 0 only a curved keel from end to end will do: a box that lacks a side is no half hull.
        for (double y : new double[] {bounds.min().y(), bounds.max().y()}) {
            if (openLength(mesh, free, y, true, tolerances)
                            > 0.9 * bounds.size().x()
                    && !restsOnAWall(mesh, free, y, tolerances)) {
                return OptionalDouble.of(y);
            }
        }
        return OptionalDouble.empty();
    }

    public static Finding addOtherSide(TileMesh mesh, double centre) {
        Box half = mesh.bounds();
        Transform reflection = Transform.reflection(new Plane(Vec3.Y, centre));
        TileMesh other = TileMesh.empty();
        mesh.points.forEach(point -> other.add(reflection.apply(point)));
        Map<Patch, Patch> patches = new HashMap<>();
        for (Tile tile : mesh.tiles) {
            Patch patch = patches.computeIfAbsent(
                    tile.patch(),
                    own -> own.mirrored(
                            reflection, new Source(Source.Origin.MIRRORED, own.source.index(), own.source.label())));
            @Nullable Vec3[] bulges = tile.bulges();
            for (int k = 0; k < 3; k++) {
                if (bulges[k] != null) {
                    bulges = bulges.clone();
                    bulges[k] = reflection.applyToDirection(tile.bulge(k));
                }
            }
            other.tiles.add(new Tile(tile.corners(), tile.parameters(), bulges, patch, tile.role(), tile.atPole()));
        }
        mesh.addAll(List.of(other));
        return Finding.of(
                Finding.Severity.NOTE,
                Finding.Kind.MIRRORED,
                new Vec3(half.centre().x(), centre, half.centre().z()),
                half.size().x(),
                "The model is the " + (half.centre().y() > centre ? "port" : "starboard")
                        + " half of a hull: mirrored it about y = " + Numbers.brief(centre));
    }

    /** The sides of both halves that may need sewing: the free ones, and any where doubled plating ends on the plane. */
    public static int[] borders(TileMesh both, int[] freeOfHalf, double centre, Tolerances tolerances) {
        int sidesOfHalf = 3 * both.tiles.size() / 2;
        IntList borders = new IntList();
        for (int side : freeOfHalf) {
            borders.add(side, side + sidesOfHalf);
        }
        for (int side = 0; side < sidesOfHalf; side++) {
            if (both.tileOf(side).isOnBorder() && liesOn(both.chord(side), centre, tolerances)) {
                borders.add(side, side + sidesOfHalf);
            }
        }
        return borders.toArray();
    }

    /** How much of the model's length the free sides on a plane cover. */
    private static double openLength(TileMesh mesh, int[] free, double y, boolean curvedOnly, Tolerances tolerances) {
        List<Interval> stretches = new ArrayList<>();
        for (int side : free) {
            Segment chord = mesh.chord(side);
            if (liesOn(chord, y, tolerances)
                    && (!curvedOnly || mesh.tileOf(side).patch().isCurved())) {
                stretches.add(new Interval(
                        Math.min(chord.from().x(), chord.to().x()),
                        Math.max(chord.from().x(), chord.to().x())));
            }
        }
        stretches.sort(Comparator.comparingDouble(Interval::min));
        double covered = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Interval stretch : stretches) {
            covered += Math.max(0, stretch.max() - Math.max(reached, stretch.min()));
            reached = Math.max(reached, stretch.max());
        }
        return covered;
    }

    private static boolean liesOn(Segment chord, double y, Tolerances tolerances) {
        return Math.abs(chord.from().y() - y) <= tolerances.gap()
                && Math.abs(chord.to().y() - y) <= tolerances.gap();
    }

    private static boolean isOneSided(TileMesh mesh, double y, Tolerances tolerances) {
        double port = 0;
        double starboard = 0;
        for (int tile = 0; tile < mesh.tiles.size(); tile++) {
            // Only what would be seen from abeam counts, as decks and bulkheads often overshoot the centre plane.
            Triangle triangle = mesh.triangle(tile);
            double offset = triangle.centroid().y() - y;
            port += offset > tolerances.gap() ? Math.abs(triangle.vectorArea().y()) : 0;
            starboard +=
                    offset < -tolerances.gap() ? Math.abs(triangle.vectorArea().y()) : 0;
        }
        return Math.max(port, starboard) > LEAST_SHARE_ON_ONE_SIDE * (port + starboard);
    }

    /**
     * A half that is closed by a wall on the centre plane is a whole body. A centre girder or bulkhead is no such wall,
     * as it leaves the ends open.
     */
    private static boolean restsOnAWall(TileMesh mesh, int[] free, double y, Tolerances tolerances) {
        TileMesh wall = new TileMesh(mesh.points, new ArrayList<>());
        for (int tile = 0; tile < mesh.tiles.size(); tile++) {
            if (liesOn(mesh.chord(3 * tile), y, tolerances)
                    && liesOn(mesh.chord(3 * tile + 1), y, tolerances)
                    && Math.abs(mesh.normal(tile).y()) > WALL_COSINE) {
                wall.tiles.add(mesh.tiles.get(tile));
            }
        }
        if (wall.tiles.isEmpty()) {
            return false;
        }
        TileIndex walls = new TileIndex(wall, tolerances);
        double reach = 2 * tolerances.gap();
        double open = 0;
        for (int side : free) {
            Segment chord = mesh.chord(side);
            for (int i = 0; i < PROBES && liesOn(chord, y, tolerances); i++) {
                Vec3 probe = chord.at((i + 0.5) / PROBES);
                boolean covered = Arrays.stream(walls.near(probe, reach))
                        .anyMatch(tile -> wall.triangle(tile).nearest(probe).distance(probe) <= reach);
                open += covered ? 0 : chord.length() / PROBES;
            }
        }
        return open < LEAST_OPEN_SHARE * tolerances.size();
    }
}
