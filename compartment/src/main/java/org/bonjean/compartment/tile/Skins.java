package org.bonjean.compartment.tile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;

/** Measures across plating that is drawn with two skins, or that has a thin space behind it. */
public final class Skins {
    // Flat skins are parallel to a milliradian. Curved ones are fitted or faceted apart, and agree only to 3 degrees.
    private static final double FLAT_SINE = 1e-3;
    private static final double CURVED_SINE = 0.05;
    private static final int PROBES = 40;
    // If less of the curved plating has a second skin, it is a doubler or a lap, and not worth a finer mesh.
    private static final double LEAST_SHARE = 0.2;
    // Tiles that stray by a fifth of the thickness neither cross nor seem to touch. Each halving costs twice the tiles.
    private static final double CHORDS_PER_THICKNESS = 5;
    private static final double MOST_REFINEMENT = 16;

    private Skins() {}

    /** The finer chord at which the tiles of curved plates with two skins stay apart, if the present ones do not. */
    public static OptionalDouble chordToKeepApart(TileIndex index) {
        Tolerances tolerances = index.tolerances;
        int[] tiles = AreaSample.of(
                index.allTiles(), tile -> index.mesh.tiles.get(tile).patch().isCurved() ? index.area(tile) : 0, PROBES);
        double range = Math.min(tolerances.thickestPlate(), CHORDS_PER_THICKNESS * tolerances.chord());
        List<Double> found = new ArrayList<>();
        for (int i = 0; i < tiles.length; i++) {
            Vec3 place = index.mesh.triangle(tiles[i]).at(AreaSample.weights(i));
            for (int sign = -1; sign <= 1; sign += 2) {
                double apart =
                        distance(index, tiles[i], place, index.normal(tiles[i]).times(sign), range);
                if (apart >= Tolerances.THINNEST_PLATE && apart <= range) {
                    found.add(apart);
                }
            }
        }
        return found.size() <= LEAST_SHARE * PROBES
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Math.max(tolerances.chord() / MOST_REFINEMENT, Collections.min(found) / CHORDS_PER_THICKNESS));
    }

    /** The true distance from a place on a tile to the next plating on one side; NaN if that is not parallel and near. */
    public static double distance(TileIndex index, int tile, Vec3 place, Vec3 direction, double range) {
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        Foot own = index.foot(tile, place, evaluator);
        double stray = 2 * index.tolerances.chord();
        double nearest = Double.POSITIVE_INFINITY;
        boolean parallel = false;
        for (TileIndex.Hit hit : index.hits(place.plus(direction, -stray), direction, range + 3 * stray)) {
            Foot other = index.foot(hit.tile(), own.point(), evaluator);
            Vec3 step = other.point().minus(own.point());
            if (!index.mesh.tiles.get(hit.tile()).isOfPlane()
                    && step.dot(direction) > index.tolerances.reportable()
                    && step.length() < nearest) {
                nearest = step.length();
                parallel = own.normal().cross(other.normal()).length()
                        < (isFlatFace(own.patch) && isFlatFace(other.patch) ? FLAT_SINE : CURVED_SINE);
            }
        }
        return parallel && nearest <= range ? nearest : Double.NaN;
    }

    private static boolean isFlatFace(Patch patch) {
        return patch.plane != null && !patch.isFacet;
    }
}
