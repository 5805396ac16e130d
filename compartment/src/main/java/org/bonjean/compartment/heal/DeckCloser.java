package org.bonjean.compartment.heal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;

/** Decides which open edges are an open deck or transom, and has those closed, and nothing else. */
public final class DeckCloser {
    // Round a hole in the side, or a plate that overshoots, the edges face every way and cancel.
    private static final double LEAST_AGREEMENT = 0.4;
    // Plating that stands less than this share of the depth above a deck is a bulwark or an overshoot.
    private static final double LEAST_DEPTH_SHARE = 0.25;
    private static final double SHORTEST_RIM_SHARE = 0.25;
    private static final double LOWEST_STEP_SHARE = 0.02;

    private final TileIndex surroundings;
    private final TileMesh mesh;
    private final Box hull;
    private final Tolerances tolerances;
    private final double centre;

    private DeckCloser(TileIndex surroundings, OptionalDouble knownCentre, Tolerances tolerances) {
        this.surroundings = surroundings;
        this.tolerances = tolerances;
        mesh = surroundings.mesh;
        hull = surroundings.bounds;
        centre = knownCentre.orElse(
                Math.abs(hull.centre().y()) < 0.2 * hull.size().y()
                        ? 0
                        : hull.centre().y());
    }

    /** Adds the closing tiles to the mesh, which outdates the surroundings, and tells what it closed. */
    public static List<Finding> close(
            TileIndex surroundings, OptionalDouble knownCentre, Tolerances tolerances, Monitor monitor) {
        DeckCloser closer = new DeckCloser(surroundings, knownCentre, tolerances);
        List<Opening> chosen = closer.choose(OpenEdges.of(surroundings, tolerances, monitor));
        List<Finding> findings = new ArrayList<>();
        closer.report(
                chosen.stream().map(opening -> opening.only(opening::facesUp)).toList(), "deck", findings);
        closer.report(chosen.stream().map(closer::transom).toList(), "transom", findings);
        chosen.forEach(opening -> closer.warnOfSteps(opening, findings));
        chosen.forEach(opening -> Lid.cover(opening, tolerances));
        return findings;
    }

    private List<Opening> choose(int[] open) {
        List<Opening> candidates = new ArrayList<>();
        for (int[] chain : mesh.chains(open)) {
            Opening opening = Opening.of(mesh, chain, centre, tolerances);
            if (facesUpOrEndwise(opening)) {
                candidates.add(outermost(opening));
            }
        }
        int[] all = candidates.stream()
                .flatMapToInt(opening -> Arrays.stream(opening.sides()))
                .toArray();
        List<Opening> chosen = candidates.stream()
                .filter(opening -> facesUpOrEndwise(opening) && isMirroredIn(opening, all))
                .map(this::partToClose)
                .toList();
        return chosen.stream().anyMatch(this::isMoreThanAFlaw) ? chosen : List.of();
    }

    /** Flaws in the seams of a closed hull are short beside the lines that would cross the ship from them. */
    private boolean isMoreThanAFlaw(Opening opening) {
        Box box = mesh.bounds(opening.sides());
        return !box.isEmpty()
                && box.diagonal() > SHORTEST_RIM_SHARE * Math.abs(box.centre().y() - opening.centre());
    }

    private boolean facesUpOrEndwise(Opening opening) {
        Vec3 net = Vec3.ZERO;
        for (int side : opening.sides()) {
            Vec3 lid = opening.lid(side);
            net = net.plus(lid, lid.unit().dot(mesh.outward(side)));
        }
        double area = opening.area();
        return area > tolerances.gap() * tolerances.gap()
                && net.length() > LEAST_AGREEMENT * area
                && net.z() > -0.7 * net.length();
    }

    /** Leaves out the faces whose top edges are mostly hidden from abeam, such as longitudinal bulkheads. */
    private Opening outermost(Opening opening) {
        Map<Source, Double> votes = new HashMap<>();
        int[] sides = opening.sides();
        List<Boolean> hidden = Parallel.map(
                sides.length, "", Monitor.SILENT, i -> opening.facesUp(sides[i]) && isHidden(sides[i], opening));
        for (int i = 0; i < sides.length; i++) {
            double area = opening.lid(sides[i]).length();
            votes.merge(mesh.tileOf(sides[i]).patch().source, hidden.get(i) ? -area : area, Double::sum);
        }
        return opening.only(side -> votes.getOrDefault(mesh.tileOf(side).patch().source, 0.0) >= 0);
    }

    private boolean isHidden(int side, Opening opening) {
        Source own = mesh.tileOf(side).patch().source;
        Vec3 start = mesh.chord(side).at(0.5).plus(mesh.outward(side), -tolerances.gap());
        Vec3 outboard = Vec3.Y.times(start.y() > opening.centre() ? 1 : -1);
        // Looking inboard from one of two hulls, the other does not count.
        double farthest = opening.centre() != centre && outboard.y() * (start.y() - centre) < 0
                ? Math.abs(start.y() - centre)
                : hull.size().y();
        for (TileIndex.Hit hit : surroundings.hits(start, outboard)) {
            if (hit.distance() > 4 * tolerances.gap()
                    && hit.distance() < farthest
                    && Math.abs(mesh.normal(hit.tile()).y()) > 0.3
                    && !mesh.tiles.get(hit.tile()).patch().source.equals(own)) {
                return true;
            }
        }
        return false;
    }

    private boolean isMirroredIn(Opening opening, int[] all) {
        List<Segment> chords = Arrays.stream(all).mapToObj(mesh::chord).toList();
        return opening.share(side -> {
                    Vec3 middle = mesh.chord(side).at(0.5);
                    Vec3 image = new Vec3(middle.x(), 2 * centre - middle.y(), middle.z());
                    return chords.stream()
                            .anyMatch(chord -> chord.nearest(image).distance(image) < 4 * tolerances.gap());
                })
                > 0.8;
    }

    /** All of the rim of an open deck, or only the ends of a rim that is otherwise a bulwark. */
    private Opening partToClose(Opening opening) {
        Box box = mesh.bounds(opening.sides());
        boolean wide = Math.max(box.max().y() - centre, centre - box.min().y())
                > 0.2 * hull.size().y();
        double deckShare = opening.share(opening::facesUp);
        if (wide && deckShare > 0.2 && isDeep(opening.only(opening::facesUp))) {
            return opening;
        }
        Opening transom = transom(opening);
        return !isDeep(transom)
                ? opening.only(side -> false)
                : transom.area() > 0.8 * opening.area() ? opening : transom;
    }

    private Opening transom(Opening opening) {
        return opening.only(side -> isTransom(opening, side));
    }

    private boolean isTransom(Opening opening, int side) {
        double x = mesh.chord(side).at(0.5).x();
        double fromEnd =
                opening.lid(side).x() > 0 ? hull.max().x() - x : x - hull.min().x();
        return !opening.facesUp(side) && fromEnd < 0.1 * hull.size().x();
    }

    private boolean isDeep(Opening opening) {
        return opening.share(side -> {
                    Vec3 middle = mesh.chord(side).at(0.5);
                    Vec3 inward = opening.lid(side).unit().times(-1);
                    Vec3 start = new Vec3(
                                    middle.x(), opening.centre() + 0.47 * (middle.y() - opening.centre()), middle.z())
                            .plus(inward, 2 * tolerances.gap());
                    List<TileIndex.Hit> hits = surroundings.hits(start, inward);
                    return !hits.isEmpty()
                            && hits.get(0).distance()
                                    >= LEAST_DEPTH_SHARE
                                            * Math.min(
                                                    hits.get(hits.size() - 1).distance(),
                                                    hull.size().z());
                })
                > 0.5;
    }

    /** A plate that is missing from the top strake cannot be told from a break in the deck, so the user must look. */
    private void warnOfSteps(Opening opening, List<Finding> findings) {
        Opening risers = opening.only(side -> !opening.facesUp(side) && !isTransom(opening, side));
        for (int[] chain : mesh.chains(risers.sides())) {
            Box box = mesh.bounds(chain);
            double height = box.size().z();
            if (box.max().y() > opening.centre()
                    && height > LOWEST_STEP_SHARE * hull.size().z()) {
                findings.add(Finding.of(
                        Finding.Severity.WARNING,
                        Finding.Kind.CLOSED_OPENING,
                        box.centre(),
                        height,
                        "The open deck has a step of " + Numbers.length(height) + " at the edge of "
                                + mesh.tileOf(chain[0]).patch().source.name()
                                + ", and is closed that way; if a plate is missing there, the volumes are too small"));
            }
        }
    }

    private void report(List<Opening> openings, String what, List<Finding> findings) {
        double area = 0;
        Box box = Box.EMPTY;
        for (Opening opening : openings) {
            area += opening.area();
            box = box.union(mesh.bounds(opening.sides()));
        }
        if (area > tolerances.gap() * tolerances.gap()) {
            findings.add(Finding.of(
                    Finding.Severity.NOTE,
                    Finding.Kind.CLOSED_OPENING,
                    box.centre(),
                    box.diagonal(),
                    "Closed the open " + what + " (" + Numbers.brief(area) + " m2) with straight athwartships lines"));
        }
    }
}
