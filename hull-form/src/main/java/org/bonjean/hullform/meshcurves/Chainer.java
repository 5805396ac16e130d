package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.Links;

/** Strings edges into chains, which run on through a junction by its straightest way. */
final class Chainer {
    // No chain runs on through a node that has more edges than this.
    private static final int BUSIEST = 64;

    private Chainer() {}

    private record Way(int first, int second, double cosine) {}

    /** Takes the two nodes of each edge. */
    static List<Chain> chain(double[] coordinates, int[] edges, CurveOptions options) {
        Buckets meeting = new Buckets(coordinates.length / 3, edges);
        IntFunction<Vec3> leaving = end -> Vec3.at(coordinates, edges[end ^ 1])
                .minus(Vec3.at(coordinates, edges[end]))
                .unit();
        double leastCosine = options.leastCosine();
        int[] partners = new int[edges.length];
        Arrays.fill(partners, -1);
        for (int node = 0; node < meeting.count(); node++) {
            if (meeting.size(node) > 1 && meeting.size(node) <= BUSIEST) {
                for (Way way : waysThrough(meeting.members(node), leaving)) {
                    if (way.cosine >= leastCosine && partners[way.first] < 0 && partners[way.second] < 0) {
                        partners[way.first] = way.second;
                        partners[way.second] = way.first;
                    }
                }
            }
        }
        return Links.follow(edges, partners).stream()
                .map(nodes -> Chain.of(nodes, false))
                .toList();
    }

    /** The straightest first. */
    private static List<Way> waysThrough(int[] ends, IntFunction<Vec3> leaving) {
        List<Way> ways = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            for (int k = 0; k < i; k++) {
                ways.add(new Way(ends[i], ends[k], -leaving.apply(ends[i]).dot(leaving.apply(ends[k]))));
            }
        }
        ways.sort(Comparator.comparingDouble(way -> -way.cosine));
        return ways;
    }
}
