package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.IntList;

/**
 * Decides which face counts where several lie on each other. The engine makes such a wall of triangles from any of them.
 * Here they are all credited to one face, their host, and the remaining copies, the spares, are left out.
 */
final class Doubles {
    // How nearly parallel two triangles must be: flat ones, curved ones, and those that the engine found doubled.
    private static final double FLAT_COSINE = 0.9999;
    private static final double CURVED_COSINE = 0.97;
    private static final double KNOWN_COSINE = 0.8;
    private static final double INSIDE_MARGIN = 1e-6;

    private final Plating plating;
    private final TriangleMesh mesh;
    private final int[] hosts;
    private final int[] ranks;
    private final BitSet spare = new BitSet();
    private final Map<Source, Double> dividingAreas = new HashMap<>();

    private Doubles(Plating plating) {
        this.plating = plating;
        mesh = plating.mesh();
        hosts = IntStream.range(0, mesh.triangleCount()).toArray();
        ranks = new int[hosts.length];
    }

    /** If exact, a face stands for another only where the two are one surface, as a solid needs. */
    static Doubles of(Plating plating, double[] areas, boolean exact) {
        Doubles doubles = new Doubles(plating);
        doubles.rank(areas);
        int[] loose = IntStream.range(0, areas.length)
                .filter(t -> doubles.isPlate(t) && !doubles.divides(t))
                .toArray();
        if (loose.length > 0) {
            BoxTree tree = BoxTree.of(doubles.mesh);
            doubles.findSpares(loose, tree);
            doubles.findHosts(tree);
        }
        if (exact) {
            Coincidence.wronglyHosted(plating, doubles.hosts).forEach(triangle -> doubles.hosts[triangle] = triangle);
        }
        return doubles;
    }

    /** The triangle whose face and surface stand for this one; mostly itself. */
    int host(int triangle) {
        return hosts[triangle];
    }

    /** Whether a triangle only repeats other plating. */
    boolean isSpare(int triangle) {
        return spare.get(triangle);
    }

    private void findSpares(int[] loose, BoxTree tree) {
        for (int triangle : loose) {
            int cover = cover(triangle, tree, other -> divides(other) || ranks[other] < ranks[triangle]);
            spare.set(
                    triangle,
                    cover >= 0 || (isDouble(triangle) && dividingAreas.containsKey(plating.source(triangle))));
        }
    }

    private void findHosts(BoxTree tree) {
        BitSet near = nearSpares(tree);
        for (int triangle = near.nextSetBit(0); triangle >= 0; triangle = near.nextSetBit(triangle + 1)) {
            int rank = ranks[triangle];
            if (divides(triangle) && isPlate(triangle)) {
                int cover = cover(triangle, tree, other -> spare.get(other) && ranks[other] < rank);
                hosts[triangle] = cover < 0 ? triangle : cover;
            }
        }
    }

    private BitSet nearSpares(BoxTree tree) {
        BitSet near = new BitSet();
        IntList found = new IntList();
        for (int triangle = spare.nextSetBit(0); triangle >= 0; triangle = spare.nextSetBit(triangle + 1)) {
            found.clear();
            tree.overlapping(tree.box(triangle).grown(plating.gap()), found);
            Arrays.stream(found.toArray()).forEach(near::set);
        }
        return near;
    }

    /** Faces of the model come before planes, then those that divide most, then the largest. */
    private void rank(double[] areas) {
        Map<Source, Double> totals = new LinkedHashMap<>();
        for (int triangle = 0; triangle < areas.length; triangle++) {
            totals.merge(plating.source(triangle), areas[triangle], Double::sum);
            if (divides(triangle) && isPlate(triangle)) {
                dividingAreas.merge(plating.source(triangle), areas[triangle], Double::sum);
            }
        }
        dividingAreas.entrySet().removeIf(entry -> entry.getValue() < plating.gap() * plating.gap());
        List<Source> sources = new ArrayList<>(totals.keySet());
        sources.sort(Comparator.comparing((Source source) -> source.origin() == Source.Origin.PARTITION)
                .thenComparingDouble(source -> -dividingAreas.getOrDefault(source, 0.0))
                .thenComparingDouble(source -> -totals.getOrDefault(source, 0.0).floatValue()));
        Map<Source, Integer> places = new HashMap<>();
        sources.forEach(source -> places.put(source, places.size()));
        Arrays.setAll(ranks, t -> places.getOrDefault(plating.source(t), 0));
    }

    /** The first in rank of the eligible triangles of other faces that lie over a triangle's middle, or -1. */
    private int cover(int triangle, BoxTree tree, IntPredicate eligible) {
        Vec3 middle = Triangle.of(mesh, triangle).centroid();
        IntList near = new IntList();
        tree.overlapping(new Box(middle, middle).grown(plating.gap()), near);
        int best = -1;
        for (int i = 0; i < near.size(); i++) {
            int other = near.get(i);
            if (ranks[other] != ranks[triangle]
                    && (best < 0 || ranks[other] < ranks[best])
                    && isPlate(other)
                    && eligible.test(other)
                    && liesOver(other, triangle, middle)) {
                best = other;
            }
        }
        return best;
    }

    private boolean liesOver(int other, int triangle, Vec3 middle) {
        boolean flat =
                plating.surface(triangle).isEmpty() && plating.surface(other).isEmpty();
        double least = isDouble(triangle) || isDouble(other) ? KNOWN_COSINE : flat ? FLAT_COSINE : CURVED_COSINE;
        if (Math.abs(plating.normal(triangle).dot(plating.normal(other))) < least) {
            return false;
        }
        Triangle cover = Triangle.of(mesh, other);
        Vec3 weights = cover.weights(middle);
        return Math.min(weights.x(), Math.min(weights.y(), weights.z())) > -INSIDE_MARGIN
                && cover.at(weights).distance(middle) < plating.gap();
    }

    private boolean divides(int triangle) {
        return plating.front(triangle) != plating.back(triangle);
    }

    private boolean isPlate(int triangle) {
        return plating.kind(triangle) != Plating.Kind.SEAL;
    }

    private boolean isDouble(int triangle) {
        return plating.kind(triangle) == Plating.Kind.DOUBLE;
    }
}
