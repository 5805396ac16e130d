package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.support.IntList;

/**
 * Merges chains that describe one boundary with different nodes. Each edge takes in the nodes of other chains that lie
 * on its spline, after which the doubled stretch is the same edges twice. That serves alike for chains with common
 * ends, for one inside another, and for a partial overlap.
 */
final class ChainMerger {
    // A spline is off by a few hundredths of the sag of its edges; two sides of a thin plate must stay apart.
    private static final double SAG_SHARE = 0.1;
    // Nodes nearer than this share of their edges would turn the spline by their rounding, so one stands for both.
    private static final double CROWDED_SHARE = 0.02;
    private static final double LEAST_PARALLEL = Math.cos(Math.toRadians(5));

    private final double[] coordinates;
    private final List<Chain> chains;
    private final double tolerance;
    private final Map<Long, Map<Integer, Double>> insertions = new HashMap<>();
    private final Map<Integer, Integer> replacements = new HashMap<>();

    /** An edge with its piece of spline, and how far that may be from the true boundary. */
    private record Span(int chain, int from, int to, CurveSpan curve, double slack) {}

    ChainMerger(double[] coordinates, List<Chain> chains, CurveOptions options) {
        this.coordinates = coordinates;
        this.chains = chains;
        tolerance = options.tolerance();
    }

    /** The two nodes of each edge that is left, with no edge twice. */
    int[] merge() {
        if (chains.stream().anyMatch(Chain::free)) {
            shareNodes();
        }
        Set<Long> seen = new HashSet<>();
        IntList edges = new IntList();
        for (Chain chain : chains) {
            for (int i = 0; i < chain.edgeCount(); i++) {
                int[] nodes = divided(chain.nodes()[i], chain.nodes()[i + 1]);
                for (int k = 1; k < nodes.length; k++) {
                    int from = standing(nodes[k - 1]);
                    int to = standing(nodes[k]);
                    if (from != to && seen.add(key(from, to))) {
                        edges.add(from, to);
                    }
                }
            }
        }
        return edges.toArray();
    }

    private void shareNodes() {
        List<Span> spans = spans();
        BoxTree tree = CurveSpan.index(
                spans.stream().map(span -> span.curve.box().grown(span.slack)).toList());
        IntList near = new IntList();
        for (int i = 0; i < spans.size(); i++) {
            Span giver = spans.get(i);
            near.clear();
            tree.overlapping(tree.box(i), near);
            for (int k = 0; k < near.size(); k++) {
                Span taker = spans.get(near.get(k));
                if (taker.chain != giver.chain
                        && (chains.get(giver.chain).free()
                                || chains.get(taker.chain).free())) {
                    offer(giver, 0, taker);
                    offer(giver, 1, taker);
                }
            }
        }
    }

    private List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (int index = 0; index < chains.size(); index++) {
            Chain chain = chains.get(index);
            List<CurveSpan> curves = CurveSpan.of(Splines.through(chain.points(coordinates), chain.smoothRing()));
            double[] sags = curves.stream().mapToDouble(CurveSpan::sag).toArray();
            for (int i = 0; i < sags.length; i++) {
                // An edge across a point of inflection has no sag, so its uncertainty is taken from its neighbours.
                double sag =
                        Math.max(sags[i], Math.min(sags[Math.max(0, i - 1)], sags[Math.min(sags.length - 1, i + 1)]));
                spans.add(new Span(
                        index, chain.nodes()[i], chain.nodes()[i + 1], curves.get(i), tolerance + SAG_SHARE * sag));
            }
        }
        return spans;
    }

    private void offer(Span giver, int end, Span taker) {
        int node = end == 0 ? giver.from : giver.to;
        if (node == taker.from || node == taker.to) {
            return;
        }
        Vec3 point = Vec3.at(coordinates, node);
        double along = taker.curve.nearest(point);
        if (taker.curve.point(along).distance(point) > Math.max(giver.slack, taker.slack)
                || Math.abs(taker.curve.tangent(along).dot(giver.curve.tangent(end))) < LEAST_PARALLEL) {
            return;
        }
        int nearer = along < 0.5 ? taker.from : taker.to;
        double shortest =
                Math.min(giver.curve.chord().length(), taker.curve.chord().length());
        if (point.distance(Vec3.at(coordinates, nearer)) < CROWDED_SHARE * shortest) {
            boolean givesWay = isEnd(giver, node) == isEnd(taker, nearer) ? node > nearer : isEnd(taker, nearer);
            int gone = standing(givesWay ? node : nearer);
            int stays = standing(givesWay ? nearer : node);
            if (gone != stays) {
                replacements.put(gone, stays);
            }
        } else if (along > 0 && along < 1) {
            insertions
                    .computeIfAbsent(key(taker.from, taker.to), unused -> new TreeMap<>())
                    .put(node, taker.from < taker.to ? along : 1 - along);
        }
    }

    private boolean isEnd(Span span, int node) {
        Chain chain = chains.get(span.chain);
        return !chain.smoothRing() && (node == chain.nodes()[0] || node == chain.nodes()[chain.edgeCount()]);
    }

    /** An edge's ends with the nodes that it has taken in between them. */
    private int[] divided(int from, int to) {
        Map<Integer, Double> taken = insertions.get(key(from, to));
        if (taken == null) {
            return new int[] {from, to};
        }
        IntList nodes = new IntList();
        nodes.add(from);
        taken.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> from < to ? entry.getValue() : -entry.getValue()))
                .forEachOrdered(entry -> nodes.add(entry.getKey()));
        nodes.add(to);
        return nodes.toArray();
    }

    private int standing(int node) {
        Integer other = replacements.get(node);
        return other == null ? node : standing(other);
    }

    /** The odd factor keeps keys distinct, and spreads those of neighbouring nodes over a hash table. */
    private static long key(int first, int second) {
        return (((long) Math.min(first, second) << Integer.SIZE) | Math.max(first, second)) * 0x9E3779B97F4A7C15L;
    }
}
