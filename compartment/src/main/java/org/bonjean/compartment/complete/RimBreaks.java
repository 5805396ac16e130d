package org.bonjean.compartment.complete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/** Between two bulkheads a missing side plate leaves no step to close: the rim goes on lower, further in, or not at all. */
record RimBreaks(TileIndex index, List<Opening> openings, List<Stretch> stretches) {
    // A hatch coaming or a trunk stands less than this share of the depth above the deck beside it.
    private static final double COAMING_SHARE = 0.25;
    // The rim of a hull reaches this share of its half-breadth; that of a column or a casing does not.
    private static final double HULL_SHARE = 0.5;

    /** A chain of sides that face up, to port of their own centre or to starboard. */
    record Stretch(int[] sides, double centre, double breadth) {}

    /** Where the rim breaks off, and how far it is from there to what goes on. */
    record Break(Vec3 place, int side, double drop) {}

    static RimBreaks of(List<Opening> openings, TileIndex index) {
        List<Stretch> stretches = new ArrayList<>();
        double middle = index.bounds.centre().y();
        for (Opening opening : openings) {
            for (int[] sides : index.mesh.chains(opening.only(opening::facesUp).sides())) {
                Box box = index.mesh.bounds(sides);
                double breadth = Math.max(
                        box.max().y() - opening.centre(),
                        opening.centre() - box.min().y());
                if (Math.abs(opening.centre() - middle) < breadth) {
                    stretches.add(new Stretch(sides, opening.centre(), breadth));
                }
            }
        }
        return new RimBreaks(index, openings, stretches);
    }

    /** The highest break, between two places along x, at which the rim drops by more than a least step. */
    Optional<Break> highest(Interval within, double leastStep) {
        List<Break> breaks = new ArrayList<>();
        for (Stretch stretch : stretches) {
            for (int way : new int[] {-1, 1}) {
                int side = last(stretch, way);
                Segment chord = index.mesh.chord(side);
                Vec3 end = way * chord.direction().x() > 0 ? chord.to() : chord.from();
                if (end.x() > within.min() && end.x() < within.max()) {
                    double drop = drop(stretch, end, end.x() + way * index.tolerances.nearMiss());
                    if (drop > leastStep) {
                        breaks.add(new Break(end, side, drop));
                    }
                }
            }
        }
        return breaks.stream().max(Comparator.comparingDouble(Break::drop));
    }

    private int last(Stretch stretch, int way) {
        return Arrays.stream(stretch.sides)
                .boxed()
                .max(Comparator.comparingDouble(
                        side -> way * index.mesh.chord(side).at(0.5).x()))
                .orElseThrow();
    }

    /** To the highest lid or plating at an x just beyond a stretch's end; zero where the rim is that of a hatch or casing. */
    private double drop(Stretch stretch, Vec3 end, double x) {
        Box hull = index.bounds;
        Vec3 above = new Vec3(x, (end.y() + stretch.centre) / 2, hull.max().z() + index.tolerances.gap());
        double toPlating = end.z()
                - above.z()
                + Math.min(index.clearance(above, Vec3.Z.times(-1)), hull.size().z());
        List<Vec3> rims = rimsAt(x);
        double toLid = end.z() - rims.stream().mapToDouble(Vec3::z).max().orElse(Double.NEGATIVE_INFINITY);
        if (toLid < toPlating) {
            double breadth = rims.stream()
                    .mapToDouble(rim -> Math.abs(rim.y() - stretch.centre))
                    .max()
                    .orElse(0);
            // A bow narrows by less than twice the distance that is looked ahead.
            double inward = Math.abs(end.y() - stretch.centre) - breadth;
            return inward > 2 * Math.abs(x - end.x()) ? Math.max(toLid, inward) : toLid;
        }
        boolean isSide = stretch.breadth > HULL_SHARE * hull.size().y() / 2;
        return isSide && toPlating > COAMING_SHARE * hull.size().z() ? toPlating : 0;
    }

    private List<Vec3> rimsAt(double x) {
        List<Vec3> places = new ArrayList<>();
        for (Opening opening : openings) {
            for (int side : opening.sides()) {
                Segment chord = index.mesh.chord(side);
                double fraction = (x - chord.from().x()) / chord.direction().x();
                if (fraction >= 0 && fraction <= 1) {
                    places.add(chord.at(fraction));
                }
            }
        }
        return places;
    }
}
