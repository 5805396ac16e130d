package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.hullform.offsets.OffsetTable;

/** The curves that bound the hull in profile, and its flat of side. */
final class Outline {
    private Outline() {}

    /** The rim seen in the centre plane, as keel, stem, deck and stern. */
    static List<NetworkCurve> centreline(List<Cubic> rim, Box bounds) {
        List<NetworkCurve> curves = new ArrayList<>();
        for (List<Cubic> loop : Network.chains(rim)) {
            List<Cubic> edges = new ArrayList<>(loop.stream()
                    .map(edge -> new Cubic(
                            flat(edge.start()), flat(edge.leaving()), flat(edge.arriving()), flat(edge.end())))
                    .filter(edge -> !edge.start().equals(edge.end()))
                    .toList());
            Collections.rotate(edges, -furthest(edges, bounds, -1, -20));
            int[] ends = {
                furthest(edges, bounds, 1, -20),
                furthest(edges, bounds, 1, 1),
                furthest(edges, bounds, -1, 1),
                edges.size()
            };
            List<NetworkCurve.Kind> kinds = List.of(
                    NetworkCurve.Kind.KEEL,
                    NetworkCurve.Kind.STEM,
                    NetworkCurve.Kind.DECK_CENTRE,
                    NetworkCurve.Kind.STERN);
            int from = 0;
            for (int k = 0; k < ends.length; k++) {
                if (ends[k] > from) {
                    curves.add(NetworkCurve.of(kinds.get(k), edges.subList(from, ends[k])));
                    from = ends[k];
                }
            }
        }
        return curves;
    }

    private static Vec3 flat(Vec3 vector) {
        return new Vec3(vector.x(), 0, vector.z());
    }

    /** The edge that starts furthest in a direction, given in hull lengths and depths. */
    private static int furthest(List<Cubic> edges, Box bounds, double forward, double up) {
        Vec3 direction =
                new Vec3(forward / bounds.size().x(), 0, up / bounds.size().z());
        return edges.indexOf(Collections.max(
                edges, Comparator.comparingDouble(edge -> edge.start().dot(direction))));
    }

    /** The curve through each station's lowest offset of full beam, if at least two stations have one. */
    static List<NetworkCurve> flatOfSide(OffsetTable table) {
        Map<Double, Vec3> lowest = new LinkedHashMap<>();
        table.points().stream()
                .filter(point -> point.y() == table.halfBeam())
                .forEach(point -> lowest.putIfAbsent(point.x(), point));
        return lowest.size() < 2
                ? List.of()
                : List.of(NetworkCurve.of(
                        NetworkCurve.Kind.FLAT_OF_SIDE,
                        FairCurve.through(List.copyOf(lowest.values()), table.halfBeam())));
    }
}
