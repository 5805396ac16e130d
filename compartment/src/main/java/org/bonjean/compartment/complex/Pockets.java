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
 * Healing can leave a flat pocket between slivers of plating, which is enclosed but is no compartment. The Euler operators
 * need a region for every enclosed space, so a pocket is first built as one, and then opened into its neighbour.
 */
final class Pockets {
    private final Pieces pieces;
    // Side 2p is the front of piece p, and side 2p + 1 its back.
    private final int[] regions;
    // For each pocket's id, the space that the engine counted it to. The highest ids are opened first.
    private final Map<Integer, Integer> spaces = new LinkedHashMap<>();

    private Pockets(Pieces pieces) {
        this.pieces = pieces;
        regions = new int[2 * pieces.all.size()];
    }

    /** Each list holds the uses of one run, in radial order. */
    static Pockets find(Pieces pieces, List<List<Runs.Use>> radials) {
        Pockets pockets = new Pockets(pieces);
        int[] regions = pockets.regions;
        Arrays.setAll(regions, side -> pieces.space(pieces.all.get(side / 2), side % 2 == 0));
        DisjointSets skins = new DisjointSets(regions.length);
        DisjointSets clusters = new DisjointSets(pieces.all.size());
        for (List<Runs.Use> radial : radials) {
            for (int i = 0; i < radial.size(); i++) {
                int ahead = pockets.sideAhead(radial.get(i));
                int behind = pockets.sideAhead(radial.get((i + 1) % radial.size())) ^ 1;
                skins.union(ahead, behind);
                clusters.union(ahead / 2, behind / 2);
            }
        }
        int[] numbers = skins.numbering();
        pockets.label(new Buckets(DisjointSets.count(numbers), numbers), clusters);
        return pockets;
    }

    /** The id of the region in front of a piece or behind it. */
    int region(Pieces.Piece piece, boolean inFront) {
        return regions[2 * piece.number + (inFront ? 0 : 1)];
    }

    /** Opens each pocket into the space that it was counted to, or else through its largest face. */
    void open(Topology topology) {
        Eraser eraser = new Eraser(topology);
        spaces.forEach((id, space) -> {
            Region pocket = topology.regions.get(id);
            List<PartialFace> walls = pocket == null
                    ? List.of()
                    : pocket.sides.stream()
                            .filter(side -> side.face.divides())
                            .sorted(Comparator.comparing((PartialFace side) -> spaceBehind(side) != space)
                                    .thenComparingDouble(side -> -side.face.plate.area()))
                            .toList();
            for (int i = 0; i < walls.size(); i++) {
                // The other walls towards the same neighbour now divide nothing, and must not remain as stiffeners.
                if (i == 0 || (!walls.get(i).face.divides() && spaceBehind(walls.get(i)) != space)) {
                    eraser.erase(walls.get(i).face);
                }
            }
        });
        eraser.heal();
    }

    private int spaceBehind(PartialFace side) {
        int id = side.mate().region().id;
        return spaces.getOrDefault(id, id);
    }

    private int sideAhead(Runs.Use use) {
        return 2 * pieces.pieceOf(use.sides().get(0) / 3).number + (use.forward() ? 0 : 1);
    }

    /** Gives a region of its own to each flat skin that lies in a space beside a larger one. A skin is a connected set
     * of sides that face the same enclosed volume. */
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
                    && Math.abs(volumeOf(skin)) <= areaOf(skin) * pieces.measured.gap / 4) {
                int id = Integer.MAX_VALUE - spaces.size();
                spaces.put(id, space);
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
            // Slivers may have no area of their own.
            area += Math.abs(piece.area) + piece.perimeter * pieces.measured.resolution;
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
