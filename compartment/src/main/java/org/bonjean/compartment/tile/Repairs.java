package org.bonjean.compartment.tile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.Finding;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Gathers what healing does between pairs of faces, to give one finding of each kind for each pair. */
public final class Repairs {
    private record Pair(Source first, Source second) {
        static Pair of(Source one, Source other) {
            int order = one.index() != other.index()
                    ? one.index() - other.index()
                    : one.origin().compareTo(other.origin());
            return order <= 0 ? new Pair(one, other) : new Pair(other, one);
        }

        // Written out for the same reason as in Source.
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Pair other && first.equals(other.first) && second.equals(other.second);
        }

        @Override
        public int hashCode() {
            return 8191 * first.hashCode() + second.hashCode();
        }

        boolean isDrawn() {
            return first.isDrawn() && second.isDrawn();
        }

        String names() {
            return first.equals(second) ? "in " + first.name() : "between " + first.name() + " and " + second.name();
        }
    }

    private record Gap(Vec3 position, double width) {}

    private record Sliver(Vec3 position, double area, double volume) {
        Sliver plus(Sliver other) {
            return new Sliver(other.area > area ? other.position : position, area + other.area, volume + other.volume);
        }
    }

    private final Tolerances tolerances;
    private final Map<Pair, Gap> gaps = new LinkedHashMap<>();
    private final Map<Pair, Sliver> slivers = new LinkedHashMap<>();
    private final Map<Patch, Double> doubts = new HashMap<>();

    public Repairs(Tolerances tolerances) {
        this.tolerances = tolerances;
    }

    public Repairs copy() {
        Repairs copy = new Repairs(tolerances);
        copy.gaps.putAll(gaps);
        copy.slivers.putAll(slivers);
        copy.doubts.putAll(doubts);
        return copy;
    }

    public void gapClosed(Source one, Source other, Vec3 position, double width) {
        // A gap in the mirrored half is the same gap again.
        boolean repeats = one.origin() == Source.Origin.MIRRORED && other.origin() == Source.Origin.MIRRORED;
        if (width > tolerances.reportable() && Pair.of(one, other).isDrawn() && !repeats) {
            Gap known = gaps.get(Pair.of(one, other));
            if (known == null || width > known.width()) {
                gaps.put(Pair.of(one, other), new Gap(position, width));
            }
        }
    }

    /** Notes that an area of one face was dropped, and with it the volume between it and another. */
    public void sliverDropped(Source lost, Source kept, Vec3 position, double area, double volume) {
        slivers.merge(Pair.of(lost, kept), new Sliver(position, area, volume), Sliver::plus);
    }

    /** Notes that a patch was kept in place of another, so far from it. */
    public void standsFor(Patch kept, double distance) {
        doubts.merge(kept, distance, Math::max);
    }

    /** How far from a patch the wall that it stands for may lie. */
    public double uncertainty(Patch patch) {
        return doubts.isEmpty() ? 0 : doubts.getOrDefault(patch, 0.0);
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Map.Entry<Pair, Gap> entry : gaps.entrySet()) {
            Gap gap = entry.getValue();
            findings.add(Finding.of(
                    Finding.Severity.NOTE,
                    Finding.Kind.CLOSED_GAP,
                    gap.position(),
                    gap.width(),
                    "Closed a gap of " + Numbers.length(gap.width()) + " "
                            + entry.getKey().names()));
        }
        for (Map.Entry<Pair, Sliver> entry : slivers.entrySet()) {
            describe(entry.getKey(), entry.getValue(), findings);
        }
        return findings;
    }

    /** What is no more than a few gaps across is the overlap of a seam, and not worth a finding. */
    private void describe(Pair pair, Sliver sliver, List<Finding> findings) {
        double gap = tolerances.gap();
        double thickness = sliver.volume() / sliver.area();
        if (thickness < tolerances.chord() / 10) {
            if (sliver.area() > 100 * gap * gap && pair.isDrawn()) {
                findings.add(Finding.of(
                        Finding.Severity.NOTE,
                        Finding.Kind.DOUBLED_FACE,
                        sliver.position(),
                        Math.sqrt(sliver.area()),
                        Numbers.brief(sliver.area()) + " m2 of plating is doubled " + pair.names()
                                + "; it counts once"));
            }
        } else if (sliver.volume() > 4 * gap * gap * gap) {
            findings.add(Finding.of(
                    Finding.Severity.NOTE,
                    Finding.Kind.SLIVER,
                    sliver.position(),
                    thickness,
                    "Dropped a sliver of " + Numbers.brief(sliver.volume()) + " m3, on average "
                            + Numbers.length(thickness) + " thick, " + pair.names()
                            + "; it counts with the space beside it"));
        }
    }
}
