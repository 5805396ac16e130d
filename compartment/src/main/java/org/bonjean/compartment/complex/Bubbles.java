package org.bonjean.compartment.complex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bonjean.compartment.topology.Eraser;
import org.bonjean.compartment.topology.PartialFace;
import org.bonjean.compartment.topology.Region;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DisjointSets;

/**
 * Healing can leave a flat pocket between crumbs of plating, which is enclosed but is no compartment. Such a bubble is
 * built as a region of its own, so that the structure is true to its faces, and is then opened.
 */
final class Bubbles {
    private final Pieces pieces;
    // Side 2p is the front of piece p, and side 2p + 1 its back.
    private final int[] regions;
    // For each bubble's id, the space that its sides claim to face. The highest ids are opened first.
    private final Map<Integer, Integer> claims = new LinkedHashMap<>();

    /** Each list holds the uses of one run, in radial order. */
    Bubbles(Pieces pieces, List<List<Runs.Use>> radials) {
        this.pieces = pieces;
        regions = new int[2 * pieces.all.size()];
        Arrays.setAll(regions, side -> pieces.space(pieces.all.get(side / 2), side % 2 == 0));
        DisjointSets skins = new DisjointSets(regions.length);
        DisjointSets clusters = new DisjointSets(pieces.all.size());
        for (List<Runs.Use> radial : radials) {
            for (int i = 0; i < radial.size(); i++) {
                int ahead = sideAhead(radial.get(i));
                int behind = sideAhead(radial.get((i + 1) % radial.size())) ^ 1;
                skins.union(ahead, behind);
                clusters.union(ahead / 2, behind / 2);
            }
        }
        int[] numbers = skins.numbering();
        label(new Buckets(DisjointSets.count(numbers), numbers), clusters);
    }

    /** The id of the region in front of a piece or behind it. */
    int region(Pieces.Piece piece, boolean inFront) {
        return regions[2 * piece.number + (inFront ? 0 : 1)];
    }

    /** Opens each bubble into the space that it claims to be, or else through its largest face. */
    void open(Topology topology) {
        Eraser eraser = new Eraser(topology);
        claims.forEach((id, claim) -> {
            Region bubble = topology.regions.get(id);
            List<PartialFace> walls = bubble == null
                    ? List.of()
                    : bubble.sides.stream()
                            .filter(side -> side.face.divides())
                            .sorted(Comparator.comparing((PartialFace side) -> claimBehind(side) != claim)
                                    .thenComparingDouble(side -> -side.face.plate.area()))
                            .toList();
            for (int i = 0; i < walls.size(); i++) {
                // A wall that now has the same space on both sides is no stiffener.
                if (i == 0 || (!walls.get(i).face.divides() && claimBehind(walls.get(i)) != claim)) {
                    eraser.erase(walls.get(i).face);
                }
            }
        });
        eraser.heal();
    }

    private int claimBehind(PartialFace side) {
        int id = side.mate().region().id;
        return claims.getOrDefault(id, id);
    }

    private int sideAhead(Runs.Use use) {
        return 2 * pieces.of(use.sides().get(0) / 3).number + (use.forward() ? 0 : 1);
    }

    /** A skin is all the sides that can be walked without passing through plating. */
    private void label(Buckets skins, DisjointSets clusters) {
        List<int[]> largestFirst = IntStream.range(0, skins.count())
                .mapToObj(skins::members)
                .map(skin -> Map.entry(skin, areaOf(skin)))
                .sorted(Map.Entry.<int[], Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        BitSet spacesSeen = new BitSet();
        BitSet clustersSeen = new BitSet();
        for (int[] skin : largestFirst) {
            int space = regions[skin[0]];
            int cluster = clusters.find(skin[0] / 2);
            if (spacesSeen.get(space)
                    && clustersSeen.get(cluster)
                    && Arrays.stream(skin).allMatch(side -> regions[side] == space)
                    && Math.abs(volumeOf(skin)) <= areaOf(skin) * pieces.raw.gap / 4) {
                int id = Integer.MAX_VALUE - claims.size();
                claims.put(id, space);
                Arrays.stream(skin).forEach(side -> regions[side] = id);
            }
            spacesSeen.set(space);
            clustersSeen.set(cluster);
        }
    }

    private double areaOf(int[] skin) {
        double area = 0;
        for (int side : skin) {
            Pieces.Piece piece = pieces.all.get(side / 2);
            // Crumbs may have no area of their own.
            area += Math.abs(piece.area) + piece.perimeter * pieces.raw.resolution;
        }
        return area;
    }

    private double volumeOf(int[] skin) {
        Vec3 apex = pieces.mesh.corner(pieces.all.get(skin[0] / 2).triangles[0], 0);
        double volume = 0;
        for (int side : skin) {
            for (int triangle : pieces.all.get(side / 2).triangles) {
                double cone = pieces.mesh.corner(triangle, 0).minus(apex).dot(pieces.vectorArea(triangle)) / 3;
                volume += side % 2 == 0 ? cone : -cone;
            }
        }
        return volume;
    }
}
