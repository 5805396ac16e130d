package org.bonjean.compartment.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;

/** A plate that is missing from the top strake cannot be told from a break in the deck, so the user must look at both. */
final class DeckSteps {
    // A lower step, as a share of the depth, changes no volume by more than the approval tolerance.
    private static final double LOWEST_STEP_SHARE = 0.02;
    // A rim that rises further than this share of the length from its end is no transom there.
    private static final double END_SHARE = 0.02;

    // An end with half the beam is no stem, and one with nearly all of it is that of a midbody or a barge.
    private static final double BLUNT_SHARE = 0.5;
    private static final double FULL_BEAM_SHARE = 0.95;
    // A transom stops well above the keel; a hull that is cut off is open over most of its depth.
    private static final double DEEP_END_SHARE = 0.75;

    // A skeg or an overlap doubles the rim at less than a tenth of the stations.
    private static final double LEAST_DOUBLED_SHARE = 0.1;
    private static final int STATIONS = 50;

    private DeckSteps() {}

    /** The openings are those that are to be closed, and the sides are all the open ones. */
    static List<Finding> find(List<Opening> openings, int[] open, TileIndex index) {
        List<Finding> findings = new ArrayList<>();
        double margin = END_SHARE * index.bounds.size().x();
        double lowestStep = LOWEST_STEP_SHARE * index.bounds.size().z();
        Box decks = openings.stream()
                .map(opening -> opening.only(opening::facesUp).bounds())
                .reduce(Box.EMPTY, Box::union);
        for (Opening opening : openings) {
            Box deck = opening.only(opening::facesUp).bounds();
            if (deck.isEmpty() || deck.max().y() < opening.centre()) {
                continue;
            }
            for (int[] riser : index.mesh.chains(
                    opening.only(side -> !opening.facesUp(side)).sides())) {
                Box box = index.mesh.bounds(riser);
                if (box.max().y() > opening.centre()
                        && box.size().z() > lowestStep
                        && box.min().x() > decks.min().x() + margin
                        && box.max().x() < decks.max().x() - margin) {
                    findings.add(step(box, box.size().z(), riser[0], index));
                }
            }
        }
        if (findings.isEmpty() && !decks.isEmpty()) {
            RimBreaks.of(openings, index)
                    .highest(new Interval(decks.min().x() + margin, decks.max().x() - margin), lowestStep)
                    .map(found -> step(new Box(found.place(), found.place()), found.drop(), found.side(), index))
                    .or(() -> wallBeyond(decks, open, index))
                    .or(() -> endBeyond(openings, index))
                    .ifPresent(findings::add);
        }
        if (findings.isEmpty()) {
            innerRim(openings, index).or(() -> openBow(openings, index)).ifPresent(findings::add);
        }
        return findings;
    }

    /** Where a side plate is missing amidships, the inner side shows through, and its top edge is closed as a second rim. */
    private static Optional<Finding> innerRim(List<Opening> openings, TileIndex index) {
        double[] covered = new double[STATIONS];
        int[] inner = new int[STATIONS];
        Box hull = index.bounds;
        int doubled = 0;
        int place = -1;
        for (Opening opening : openings) {
            for (int side : opening.only(opening::facesUp).sides()) {
                Box edge = index.mesh.bounds(new int[] {side});
                double breadth = edge.centre().y() - opening.centre();
                for (int i = 0;
                        i < STATIONS
                                && breadth > 0
                                && Math.abs(opening.centre() - hull.centre().y()) < breadth;
                        i++) {
                    double x = hull.min().x() + (i + 0.5) * hull.size().x() / STATIONS;
                    if (x >= edge.min().x() && x < edge.max().x()) {
                        if (covered[i] > 0 && Math.abs(covered[i] - breadth) > index.tolerances.nearMiss()) {
                            doubled++;
                            place = breadth < covered[i] ? side : inner[i];
                        }
                        covered[i] = breadth;
                        inner[i] = side;
                    }
                }
            }
        }
        if (doubled < LEAST_DOUBLED_SHARE * STATIONS) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Finding.Severity.WARNING,
                Finding.Kind.CLOSED_OPENING,
                index.mesh.chord(place).at(0.5),
                index.mesh.chord(place).length(),
                "The open deck has a second rim inside the first, at the edge of "
                        + index.source(place / 3).address()
                        + "; if a side plate is missing beside it, a wing tank is not in the table"));
    }

    /** A shaped hull that is blunt at both ends, and open at one, may lack its bow. A midbody has its full beam there. */
    private static Optional<Finding> openBow(List<Opening> openings, TileIndex index) {
        Box hull = index.bounds;
        double margin = END_SHARE * hull.size().x();
        Box[] ends = {Box.EMPTY, Box.EMPTY};
        for (Vec3 point : index.mesh.points) {
            ends[0] = point.x() < hull.min().x() + margin ? ends[0].including(point) : ends[0];
            ends[1] = point.x() > hull.max().x() - margin ? ends[1].including(point) : ends[1];
        }
        double narrower =
                Math.min(ends[0].size().y(), ends[1].size().y()) / hull.size().y();
        if (narrower < BLUNT_SHARE || narrower > FULL_BEAM_SHARE) {
            return Optional.empty();
        }
        return openings.stream()
                .map(opening -> opening.only(side -> !opening.facesUp(side)))
                .flatMap(end -> index.mesh.chains(end.sides()).stream())
                .filter(chain -> index.mesh.bounds(chain).size().z()
                        > DEEP_END_SHARE * hull.size().z())
                .findFirst()
                .map(
                        chain -> Finding.of(
                                Finding.Severity.WARNING,
                                Finding.Kind.CLOSED_OPENING,
                                index.mesh.bounds(chain).centre(),
                                index.mesh.bounds(chain).diagonal(),
                                "The hull has no stem, and its open end at the edge of "
                                        + index.source(chain[0] / 3).address()
                                        + " is closed flat; if the bow or the stern is missing there, the volumes are too small"));
    }

    /** Where the last side plate is missing, the rim ends at a bulkhead, and the inner walls go on at the same height. */
    private static Optional<Finding> wallBeyond(Box decks, int[] open, TileIndex index) {
        Box hull = index.bounds;
        double margin = END_SHARE * hull.size().x();
        for (int side : open) {
            Box edge = index.mesh.bounds(new int[] {side});
            double beyond = Math.max(
                    decks.min().x() - edge.min().x(),
                    edge.max().x() - decks.max().x());
            if (beyond > 2 * margin
                    && index.mesh.outward(side).z() > Tolerances.TANGENT_COSINE
                    && Math.abs(edge.centre().z() - decks.max().z()) < index.tolerances.gap()) {
                Vec3 place = edge.min().x() < decks.min().x() - margin ? edge.min() : edge.max();
                return Optional.of(Finding.of(
                        Finding.Severity.WARNING,
                        Finding.Kind.CLOSED_OPENING,
                        place,
                        beyond,
                        "The open deck is closed only as far as the side goes, but "
                                + index.source(side / 3).address() + " goes on for " + Numbers.length(beyond)
                                + " at its height; if a side plate is missing there, spaces are not in the table"));
            }
        }
        return Optional.empty();
    }

    /** Where a whole side is missing, the inner side gets the lid, and the end plates stand out beyond it. */
    private static Optional<Finding> endBeyond(List<Opening> openings, TileIndex index) {
        Box decks = openings.stream()
                .map(opening -> opening.only(side -> opening.facesUp(side)
                                && Math.abs(index.mesh.chord(side).direction().x()) > index.tolerances.gap())
                        .bounds())
                .reduce(Box.EMPTY, Box::union);
        for (Opening opening : openings) {
            for (int side : opening.sides()) {
                Vec3 middle = index.mesh.chord(side).at(0.5);
                double beyond =
                        Math.max(middle.y() - decks.max().y(), decks.min().y() - middle.y());
                if (!decks.isEmpty()
                        && beyond > index.tolerances.nearMiss()
                        && Math.abs(index.normal(side / 3).x()) > Tolerances.TANGENT_COSINE
                        && Math.abs(index.mesh.outward(side).y()) > Tolerances.TANGENT_COSINE) {
                    return Optional.of(
                            Finding.of(
                                    Finding.Severity.WARNING,
                                    Finding.Kind.CLOSED_OPENING,
                                    middle,
                                    beyond,
                                    "The end plate at " + index.source(side / 3).address() + " stands "
                                            + Numbers.length(beyond)
                                            + " beyond the side of the open deck; if a side plate is missing there, wing tanks are not in the table"));
                }
            }
        }
        return Optional.empty();
    }

    private static Finding step(Box place, double height, int side, TileIndex index) {
        return Finding.of(
                Finding.Severity.WARNING,
                Finding.Kind.CLOSED_OPENING,
                place.centre(),
                height,
                "The open deck has a step of " + Numbers.length(height) + " at the edge of "
                        + index.source(side / 3).address()
                        + ", and is closed that way; if a plate is missing there, the volumes are too small");
    }
}
