package org.bonjean.compartment.complete;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.IntList;

/** Untrimmed inner walls stand a little above an open deck. They end at its lid, and get none of their own. */
final class InnerRims {
    // A wall that stands higher above the rim, as a share of the depth, is a trunk or a deckhouse.
    private static final double HIGHEST_SHARE = 0.25;

    private InnerRims() {}

    /** The openings without the plates whose edges lie mostly inboard of another rim. Sides of one plate have one key. */
    static List<Opening> without(List<Opening> openings, TileIndex index, IntToLongFunction plate) {
        Map<Long, Double> votes = new HashMap<>();
        Map<Double, List<Opening>> byCentre =
                openings.stream().collect(Collectors.groupingBy(Opening::centre, TreeMap::new, Collectors.toList()));
        for (List<Opening> hull : byCentre.values()) {
            int[] rims = hull.stream()
                    .flatMapToInt(opening ->
                            Arrays.stream(opening.only(opening::facesUp).sides()))
                    .toArray();
            BoxTree tree = index.mesh.index(rims);
            for (int side : rims) {
                IntList outboard = new IntList();
                Box reach = outboardOf(side, hull.get(0).centre(), index);
                tree.overlapping(reach, outboard);
                boolean isInner = Arrays.stream(outboard.toArray())
                        .anyMatch(i -> plate.applyAsLong(rims[i]) != plate.applyAsLong(side)
                                && passes(index.mesh.chord(rims[i]), reach));
                votes.merge(
                        plate.applyAsLong(side),
                        (isInner ? -1 : 1) * index.mesh.chord(side).length(),
                        Double::sum);
            }
        }
        return openings.stream()
                .map(opening -> opening.only(side -> votes.getOrDefault(plate.applyAsLong(side), 0.0) >= 0))
                .filter(opening -> opening.sides().length > 0)
                .toList();
    }

    /** Whether a chord passes through a box that has no length along x. */
    private static boolean passes(Segment chord, Box box) {
        Vec3 place =
                chord.at((box.min().x() - chord.from().x()) / chord.direction().x());
        return box.contains(new Vec3(box.min().x(), place.y(), place.z()));
    }

    private static Box outboardOf(int side, double centre, TileIndex index) {
        Vec3 middle = index.mesh.chord(side).at(0.5);
        Vec3 outboard = Vec3.Y.times(middle.y() > centre ? 1 : -1);
        Vec3 near = middle.plus(outboard, index.tolerances.nearMiss());
        return new Box(near, near)
                .including(near.plus(outboard, index.bounds.size().y())
                        .plus(Vec3.Z, -HIGHEST_SHARE * index.bounds.size().z()));
    }
}
