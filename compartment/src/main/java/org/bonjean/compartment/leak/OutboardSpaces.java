package org.bonjean.compartment.leak;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.divide.Spaces;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.geometry.text.Numbers;

/**
 * Untrimmed inner walls can close a space on the outside of a shaped shell. It is watertight as drawn, so it stays in the
 * table, but it has no wall of its own, as a sponson or a deckhouse would.
 */
final class OutboardSpaces {
    /** The tiles of one face in one panel, which all look the same way. */
    private record Plate(Source source, int panel) {}

    private final Subdivision subdivision;
    private final PlatingAccount account;
    // For each tile, how much more of its plate's front is in the sea than in spaces, and then the same for the back.
    private final double[][] wetness;

    private OutboardSpaces(Subdivision subdivision, PlatingAccount account) {
        this.subdivision = subdivision;
        this.account = account;
        TileIndex index = subdivision.shell().index();
        Map<Plate, double[]> plates = new HashMap<>();
        wetness = new double[index.mesh.tiles.size()][];
        Arrays.setAll(
                wetness,
                tile -> plates.computeIfAbsent(
                        new Plate(index.source(tile), index.panels().at(tile)), plate -> new double[2]));
    }

    static List<Finding> find(Subdivision subdivision, PlatingAccount account) {
        if (IntStream.range(0, account.dividing.length).noneMatch(account::isOvershootingInnerWall)) {
            return List.of();
        }
        OutboardSpaces finder = new OutboardSpaces(subdivision, account);
        int[] walls = IntStream.range(0, subdivision.cells().triangleCount())
                .filter(triangle -> subdivision.front(triangle) != subdivision.back(triangle)
                        && finder.tile(triangle) < finder.wetness.length)
                .toArray();
        for (int wall : walls) {
            for (int side = 0; side < 2; side++) {
                finder.wetness[finder.tile(wall)][side] +=
                        (finder.space(wall, side) == Spaces.SEA ? 1 : -1) * subdivision.cells().triangleAreas[wall];
            }
        }
        return finder.among(walls);
    }

    private List<Finding> among(int[] walls) {
        double[] areas = subdivision.cells().triangleAreas;
        // By space: its area on the outside of the shell, and that of a shell of its own.
        double[] outside = new double[subdivision.spaces().count()];
        double[] own = new double[outside.length];
        int[] largest = new int[outside.length];
        Arrays.fill(largest, -1);
        for (int wall : walls) {
            double[] wet = wetness[tile(wall)];
            boolean isInnerWall =
                    account.isOvershootingInnerWall(subdivision.index().panels().at(tile(wall)));
            // The triangles of a mesh or a lid may face either way, so their sides tell nothing.
            Patch patch = subdivision.cells().tile(wall).patch();
            boolean isOriented = patch.source.isDrawn() && !patch.isFacet;
            for (int side = 0; side < 2; side++) {
                int space = space(wall, side);
                if (!isInnerWall && isOriented && wet[side] > 0 && wet[1 - side] < 0) {
                    outside[space] += areas[wall];
                    largest[space] = largest[space] < 0 || areas[wall] > areas[largest[space]] ? wall : largest[space];
                } else if (!isInnerWall && (!isOriented || wet[1 - side] > 0)) {
                    own[space] += areas[wall];
                }
            }
        }
        double least = Math.pow(subdivision.tolerances().gap(), 2);
        int[] found = IntStream.range(1, outside.length)
                .filter(space -> outside[space] > least
                        && own[space] < least
                        && !subdivision.spaces().steel().get(space))
                .toArray();
        double[] volumes =
                found.length == 0 ? new double[0] : subdivision.spaces().volumes(subdivision.cells());
        return Arrays.stream(found)
                .mapToObj(space -> warning(largest[space], volumes[space]))
                .toList();
    }

    private Finding warning(int wall, double volume) {
        return Finding.of(
                Finding.Severity.WARNING,
                Finding.Kind.OUTSIDE_SHELL,
                subdivision.cells().triangle(wall).centroid(),
                Math.cbrt(volume),
                "A compartment of about " + Numbers.brief(volume) + " m3 lies on the outside of "
                        + subdivision.cells().tile(wall).patch().source.address()
                        + ", and is closed only by inner walls that overshoot; if it is not meant, trim them to the shell");
    }

    private int tile(int triangle) {
        return subdivision.cells().division.parents()[triangle];
    }

    private int space(int triangle, int side) {
        return side == 0 ? subdivision.front(triangle) : subdivision.back(triangle);
    }
}
