package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.geometry.Vec3;

/** Gathers what healing finds between pairs of faces, and keeps the worst of each kind for each pair. */
final class Repairs {
    private record Pair(Source first, Source second) {}

    private record Spot(Vec3 position, double size) {}

    private final Tolerances tolerances;
    private final Map<Pair, Spot> gaps = new LinkedHashMap<>();
    private final Map<Pair, Spot> doubles = new LinkedHashMap<>();
    private final Map<Patch, Double> doubts = new HashMap<>();

    Repairs(Tolerances tolerances) {
        this.tolerances = tolerances;
    }

    Repairs copy() {
        Repairs copy = new Repairs(tolerances);
        copy.gaps.putAll(gaps);
        copy.doubles.putAll(doubles);
        copy.doubts.putAll(doubts);
        return copy;
    }

    void gapClosed(Source one, Source other, Vec3 position, double width) {
        if (width > tolerances.reportable() && isDrawn(one) && isDrawn(other)) {
            gaps.merge(pair(one, other), new Spot(position, width), (a, b) -> b.size() > a.size() ? b : a);
        }
    }

    void doubled(Source one, Source other, Vec3 position, double area) {
        if (isDrawn(one) && isDrawn(other)) {
            doubles.merge(
                    pair(one, other), new Spot(position, area), (a, b) -> new Spot(a.position(), a.size() + b.size()));
        }
    }

    /** Notes that a patch was kept in place of another, so far from it. */
    void standsFor(Patch kept, double distance) {
        doubts.merge(kept, distance, Math::max);
    }

    /** How far from a patch the wall that it stands for may lie. */
    double doubt(Patch patch) {
        return doubts.getOrDefault(patch, 0.0);
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        gaps.forEach((pair, spot) -> findings.add(Finding.of(
                Finding.Severity.NOTE,
                Finding.Kind.CLOSED_GAP,
                spot.position(),
                spot.size(),
                "Closed a gap of " + Wording.length(spot.size()) + " " + names(pair, "in ", "between "))));
        doubles.forEach((pair, spot) -> {
            // Less than this is the overlap of a seam.
            if (spot.size() > 100 * tolerances.gap() * tolerances.gap()) {
                findings.add(Finding.of(
                        Finding.Severity.NOTE,
                        Finding.Kind.DOUBLED_FACE,
                        spot.position(),
                        Math.sqrt(spot.size()),
                        Wording.number(spot.size()) + " m2 of plating is drawn twice, " + names(pair, "in ", "by ")
                                + "; it counts once"));
            }
        });
        return findings;
    }

    private static String names(Pair pair, String ofOne, String ofTwo) {
        return pair.first().equals(pair.second())
                ? ofOne + pair.first().name()
                : ofTwo + pair.first().name() + " and " + pair.second().name();
    }

    private static boolean isDrawn(Source source) {
        return source.origin() == Source.Origin.MODEL || source.origin() == Source.Origin.MIRRORED;
    }

    private static Pair pair(Source one, Source other) {
        int order = one.index() != other.index()
                ? one.index() - other.index()
                : one.origin().compareTo(other.origin());
        return order <= 0 ? new Pair(one, other) : new Pair(other, one);
    }
}
