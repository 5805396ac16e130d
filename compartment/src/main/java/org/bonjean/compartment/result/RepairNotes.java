package org.bonjean.compartment.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.divide.Occupancy;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.heal.ClosedBody;
import org.bonjean.compartment.measure.RegionMoments;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Words the repairs, with one finding of each kind for each pair of faces, and what was taken as steel or as an overlap. */
public final class RepairNotes {
    // Doubled plating of less than ten gaps square, or a sliver of a few gaps cubed, is only the overlap of a seam.
    private static final double LEAST_AREA_IN_GAPS = 100;
    private static final double LEAST_VOLUME_IN_GAPS = 4;
    // Faces that lie closer than this share of the tiles' own error are one face, drawn twice.
    private static final double DOUBLE_SHARE_OF_CHORD = 0.1;
    // An overlap of less than this share of a space comes of meshing two bodies apart.
    private static final double NEGLIGIBLE_OVERLAP = 1e-3;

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
            return first.equals(second) ? "in " + first.address() : "between " + first.addressWith(second);
        }
    }

    private RepairNotes() {}

    public static List<Finding> of(Subdivision subdivision, Survey survey) {
        Repairs repairs = subdivision.repairs().plus(survey.slivers().repairs());
        List<Finding> findings = new ArrayList<>();
        addSteel(survey.steel(), findings);
        addOverlaps(subdivision, survey, findings);
        addGaps(repairs.gaps(), findings);
        addDropped(repairs.dropped(), subdivision.tolerances(), findings);
        return findings;
    }

    private static void addSteel(List<RegionMoments> steel, List<Finding> findings) {
        double volume = 0;
        RegionMoments largest = null;
        for (RegionMoments piece : steel) {
            volume += piece.volume();
            largest = largest == null || piece.volume() > largest.volume() ? piece : largest;
        }
        if (largest != null) {
            findings.add(
                    note(
                            Finding.Kind.STEEL,
                            largest.bounds().centre(),
                            largest.bounds().diagonal(),
                            Numbers.brief(volume)
                                    + " m3 between the two skins of plates is taken as steel: it is in no compartment, and is buoyant"));
        }
    }

    private static void addOverlaps(Subdivision subdivision, Survey survey, List<Finding> findings) {
        Map<List<Integer>, Occupancy.Overlap> pairs = new LinkedHashMap<>();
        for (Occupancy.Overlap overlap : subdivision.occupancy().overlaps()) {
            pairs.merge(List.of(overlap.body(), overlap.otherBody()), overlap, Occupancy.Overlap::plus);
        }
        for (Occupancy.Overlap overlap : pairs.values()) {
            int id = survey.idOfSpace()[overlap.space()];
            boolean matters = id > 0
                    && overlap.volume()
                            > NEGLIGIBLE_OVERLAP
                                    * survey.spaces().get(id - 1).moments().volume();
            List<ClosedBody> bodies = subdivision.shell().bodies();
            findings.add(Finding.of(
                    matters ? Finding.Severity.WARNING : Finding.Severity.NOTE,
                    Finding.Kind.OVERLAP,
                    overlap.position(),
                    Math.cbrt(overlap.volume()),
                    "The closed bodies " + called(bodies.get(overlap.body())) + " and "
                            + called(bodies.get(overlap.otherBody())) + " overlap by about "
                            + Numbers.brief(overlap.volume())
                            + " m3; each keeps its own volume, so the total counts that twice"));
        }
    }

    private static String called(ClosedBody body) {
        return body.name().isEmpty()
                ? "at " + body.mesh().tiles.get(0).patch().source.address()
                : "'" + body.name() + "'";
    }

    private static void addGaps(List<Repairs.ClosedGap> gaps, List<Finding> findings) {
        Map<Pair, Repairs.ClosedGap> widest = new LinkedHashMap<>();
        for (Repairs.ClosedGap gap : gaps) {
            Pair pair = Pair.of(gap.one(), gap.other());
            // A gap in the mirrored half is the same gap again.
            if (pair.isDrawn()
                    && (gap.one().origin() == Source.Origin.MODEL || gap.other().origin() == Source.Origin.MODEL)) {
                widest.merge(pair, gap, (known, next) -> next.width() > known.width() ? next : known);
            }
        }
        widest.forEach((pair, gap) -> findings.add(note(
                Finding.Kind.CLOSED_GAP,
                gap.position(),
                gap.width(),
                "Closed a gap of " + Numbers.length(gap.width()) + " " + pair.names())));
    }

    private static void addDropped(List<Repairs.Dropped> all, Tolerances tolerances, List<Finding> findings) {
        Map<Pair, Repairs.Dropped> sums = new LinkedHashMap<>();
        for (Repairs.Dropped dropped : all) {
            sums.merge(Pair.of(dropped.lost().source, dropped.kept().source), dropped, RepairNotes::sum);
        }
        double gap = tolerances.gap();
        sums.forEach((pair, dropped) -> {
            double thickness = dropped.volume() / dropped.area();
            if (thickness < DOUBLE_SHARE_OF_CHORD * tolerances.chord()) {
                if (dropped.area() > LEAST_AREA_IN_GAPS * gap * gap && pair.isDrawn()) {
                    findings.add(note(
                            Finding.Kind.DOUBLED_FACE,
                            dropped.position(),
                            Math.sqrt(dropped.area()),
                            Numbers.brief(dropped.area()) + " m2 of plating is doubled " + pair.names()
                                    + "; it counts once"));
                }
            } else if (dropped.volume() > LEAST_VOLUME_IN_GAPS * gap * gap * gap) {
                findings.add(note(
                        Finding.Kind.SLIVER,
                        dropped.position(),
                        thickness,
                        "Dropped a sliver of " + Numbers.brief(dropped.volume()) + " m3, on average "
                                + Numbers.length(thickness) + " thick, " + pair.names()
                                + "; it counts with the space beside it"));
            }
        });
    }

    private static Repairs.Dropped sum(Repairs.Dropped known, Repairs.Dropped next) {
        Vec3 position = next.area() > known.area() ? next.position() : known.position();
        return new Repairs.Dropped(
                known.lost(), known.kept(), position, known.area() + next.area(), known.volume() + next.volume(), 0);
    }

    private static Finding note(Finding.Kind kind, Vec3 position, double size, String message) {
        return Finding.of(Finding.Severity.NOTE, kind, position, size, message);
    }
}
