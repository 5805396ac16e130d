package org.bonjean.compartment.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;

/** A plate that is missing from the top strake cannot be told from a break in the deck, so the user must look at both. */
final class DeckSteps {
    // A lower step, as a share of the depth, changes no volume by more than the approval tolerance.
    private static final double LOWEST_STEP_SHARE = 0.02;
    // A rim that rises further than this share of the length from its end is no transom there.
    private static final double END_SHARE = 0.02;
    // Sheer accounts for a rim's parts differing in height by less than this share of the depth.
    private static final double SHEER_SHARE = 0.25;

    private DeckSteps() {}

    /** The openings are those that are to be closed, and the sides are all the open ones. */
    static List<Finding> find(List<Opening> openings, int[] open, TileIndex index) {
        List<Finding> findings = new ArrayList<>();
        Box decks = Box.EMPTY;
        for (Opening opening : openings) {
            decks = decks.union(opening.only(opening::facesUp).bounds());
        }
        for (Opening opening : openings) {
            Box deck = opening.only(opening::facesUp).bounds();
            if (deck.isEmpty() || deck.max().y() < opening.centre()) {
                continue;
            }
            for (int[] riser : index.mesh.chains(
                    opening.only(side -> !opening.facesUp(side)).sides())) {
                Box box = index.mesh.bounds(riser);
                double margin = END_SHARE * index.bounds.size().x();
                if (box.max().y() > opening.centre()
                        && box.size().z()
                                > LOWEST_STEP_SHARE * index.bounds.size().z()
                        && box.min().x() > decks.min().x() + margin
                        && box.max().x() < decks.max().x() - margin) {
                    findings.add(step(box, box.size().z(), riser[0], index));
                }
            }
            // Between two bulkheads a missing plate leaves a stretch of rim that is cut off from the rest.
            double drop = decks.max().z() - deck.max().z();
            if (!opening.isRing() && drop > SHEER_SHARE * index.bounds.size().z()) {
                findings.add(step(deck, drop, opening.sides()[0], index));
            }
        }
        if (findings.isEmpty() && !decks.isEmpty()) {
            wallBeyond(decks, open, index).ifPresent(findings::add);
        }
        return findings;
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
