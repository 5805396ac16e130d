package org.bonjean.compartment.complete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;

/** Decides which open edges are an open deck or transom, and has those closed, and nothing else. */
public final class DeckCloser {
    // Round a hole in the side, or a plate that overshoots, the edges face every way and cancel.
    private static final double LEAST_AGREEMENT = 0.4;
    // An opening that looks down more steeply than 45 degrees is a hole in the bottom.
    private static final double LOWEST_OUTLOOK = -0.7;
    // Plating that stands less than this share of the depth above a deck is a bulwark or an overshoot.
    private static final double LEAST_DEPTH_SHARE = 0.25;
    // A flaw in the seam of a closed hull is shorter than this share of the lines that would cross the ship from it.
    private static final double SHORTEST_RIM_SHARE = 0.25;

    // A rim is the same on both sides if this share of it has an image within so many gaps.
    private static final double LEAST_SYMMETRIC_SHARE = 0.8;
    private static final double SAME_PLACE_IN_GAPS = 4;
    // A rim has a deck if a fifth of its lid faces up, and is a transom if four fifths face the end.
    private static final double LEAST_DECK_SHARE = 0.2;
    // A transom lies within this share of the length from an end.
    private static final double TRANSOM_REACH = 0.1;
    // A model whose middle is nearer to y = 0 than this share of its breadth has its centre plane there.
    private static final double CENTRED_SHARE = 0.2;
    // Plating that leans more than this towards the beam hides what is inboard of it.
    private static final double SIDE_COSINE = 0.3;
    // From one overshoot outboard of an edge, a side that leans inboard by 45 degrees is up to three away.
    private static final double SIDE_REACH_IN_OVERSHOOTS = 3.5;

    private final TileIndex index;
    private final TileMesh mesh;
    private final Box hull;
    private final Tolerances tolerances;
    private final double centre;

    private DeckCloser(TileIndex index) {
        this.index = index;
        tolerances = index.tolerances;
        mesh = index.mesh;
        hull = index.bounds;
        centre = Math.abs(hull.centre().y()) < CENTRED_SHARE * hull.size().y()
                ? 0
                : hull.centre().y();
    }

    /** The mesh with its lids, which are still to be joined to it. */
    public static Addition close(TileIndex index, Monitor monitor) {
        DeckCloser closer = new DeckCloser(index);
        int[] open = OpenEdges.of(index, monitor);
        List<Opening> chosen = closer.choose(open);
        if (chosen.isEmpty()) {
            return new Addition(index.mesh, List.of());
        }
        List<Finding> findings = new ArrayList<>();
        closer.report(chosen.stream().map(closer::deck).toList(), "deck", findings);
        closer.report(chosen.stream().map(closer::transom).toList(), "transom", findings);
        findings.addAll(DeckSteps.find(chosen, open, index));
        TileMesh closed = index.mesh.copy();
        for (Opening opening : chosen) {

            Lid.cover(opening, closed, index.tolerances);
        }
        return new Addition(closed, findings);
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
        BoxTree rims = mesh.index(all);
        List<Opening> chosen = Casings.without(
                candidates.stream()
                        .filter(opening -> facesUpOrEndwise(opening) && isSymmetric(opening, all, rims))
                        .map(this::partToClose)
                        .filter(opening -> opening.sides().length > 0)
                        .toList(),
                index);
        return chosen.stream().anyMatch(this::isMoreThanAFlaw)
                ? InnerRims.without(chosen, index, this::voter)
                : List.of();
    }

    private boolean isMoreThanAFlaw(Opening opening) {
        Box box = opening.bounds();
        return box.diagonal()
                > Math.max(
                        tolerances.nearMiss(),
                        SHORTEST_RIM_SHARE * Math.abs(box.centre().y() - opening.centre()));
    }

    private boolean facesUpOrEndwise(Opening opening) {
        Vec3 net = opening.outlook();
        double area = opening.area();
        return area > tolerances.gap() * tolerances.gap()
                && net.length() > LEAST_AGREEMENT * area
                && net.z() > LOWEST_OUTLOOK * net.length();
    }

    /** Leaves out the faces whose edges are mostly hidden from abeam, such as longitudinal bulkheads, or are overshoot. */
    private Opening outermost(Opening opening) {
        Map<Long, Double> votes = new HashMap<>();
        int[] sides = opening.sides();
        List<Boolean> hidden = Parallel.map(
                sides.length,
                "",
                Monitor.SILENT,
                i -> isHidden(sides[i], opening) || pokesThroughSide(sides[i], opening));
        for (int i = 0; i < sides.length; i++) {
            double area = opening.lid(sides[i]).length();
            votes.merge(voter(sides[i]), hidden.get(i) ? -area : area, Double::sum);
        }
        return opening.only(side -> votes.getOrDefault(voter(side), 0.0) >= 0);
    }

    /** The part of one face that lies in one panel; a whole mesh is one face. */
    private long voter(int side) {
        return ((long) index.source(side / 3).hashCode() << 32) + index.panels().at(side / 3);
    }

    private boolean isHidden(int side, Opening opening) {
        Vec3 start = mesh.chord(side).at(0.5).plus(mesh.outward(side), -tolerances.gap());
        Vec3 outboard = Vec3.Y.times(start.y() > opening.centre() ? 1 : -1);
        for (TileIndex.Hit hit : index.hits(start, outboard)) {
            if (hit.distance() > SAME_PLACE_IN_GAPS * tolerances.gap()
                    && Math.abs(index.normal(hit.tile()).y()) > SIDE_COSINE
                    && voter(3 * hit.tile()) != voter(side)) {
                // Another hull or column has the sea between it and this one; a side has a bottom there.
                Vec3 between = start.plus(outboard, hit.distance() / 2);
                boolean isOwnRim =
                        opening.bounds().grown(tolerances.nearMiss()).contains(start.plus(outboard, hit.distance()));
                return (isOwnRim || !opening.isRing())
                        && !index.hits(between, Vec3.Z.times(-1)).isEmpty();
            }
        }
        return false;
    }

    /** Whether a plate ends just beyond a side that goes on above it, as an untrimmed hopper plate does. */
    private boolean pokesThroughSide(int side, Opening opening) {
        Vec3 middle = mesh.chord(side).at(0.5);
        Vec3 inboard = Vec3.Y.times(middle.y() > opening.centre() ? -1 : 1);
        Vec3 beside = index.normal(side / 3).times(tolerances.hairline());
        List<TileIndex.Hit> crossed =
                index.hits(middle.plus(beside), mesh.outward(side).times(-1));
        if (!opening.facesUp(side)
                || crossed.isEmpty()
                || voter(3 * crossed.get(0).tile()) == voter(side)) {
            return false;
        }
        // An overshooting girder also crosses a flared shell, but ends about as high as the shell does.
        double overshoot = crossed.get(0).distance();
        List<TileIndex.Hit> above = index.hits(middle.plus(Vec3.Z, overshoot).plus(inboard, -overshoot), inboard);
        return !above.isEmpty()
                && above.get(0).distance() < SIDE_REACH_IN_OVERSHOOTS * overshoot
                && Math.abs(index.normal(above.get(0).tile()).y()) > SIDE_COSINE;
    }

    /** A ring off the centre plane must be the same on both of its own sides. */
    private boolean isSymmetric(Opening opening, int[] all, BoxTree rims) {
        double reach = SAME_PLACE_IN_GAPS * tolerances.gap();
        return opening.share(side -> {
                    Vec3 middle = mesh.chord(side).at(0.5);
                    IntList near = new IntList();
                    for (double y : new double[] {centre, opening.centre()}) {
                        Vec3 image = new Vec3(middle.x(), 2 * y - middle.y(), middle.z());
                        near.clear();
                        rims.overlapping(new Box(image, image).grown(reach), near);
                        for (int i = 0; i < near.size(); i++) {
                            if (mesh.chord(all[near.get(i)]).nearest(image).distance(image) < reach) {
                                return true;
                            }
                        }
                    }
                    return false;
                })
                > LEAST_SYMMETRIC_SHARE;
    }

    /** All of the rim of an open deck, or only the ends of a rim that is otherwise a bulwark. */
    private Opening partToClose(Opening opening) {
        Box box = opening.bounds();
        boolean spans = opening.isRing()
                || Math.max(box.max().y() - centre, centre - box.min().y())
                        > CENTRED_SHARE * hull.size().y();
        if (spans && opening.share(opening::facesUp) > LEAST_DECK_SHARE && isDeep(opening.only(opening::facesUp))) {
            return opening;
        }
        Opening transom = transom(opening);
        if (!isDeep(transom)) {
            return opening.only(side -> false);
        }
        return transom.area() > (1 - LEAST_DECK_SHARE) * opening.area() ? opening : transom;
    }

    /** The lid of a thin strake that is folded over seems to face down, and is still deck. */
    private Opening deck(Opening opening) {
        return opening.only(side -> !isTransom(opening, side)
                && Math.abs(opening.lid(side).z()) > Math.abs(opening.lid(side).x()));
    }

    private Opening transom(Opening opening) {
        return opening.only(side -> isTransom(opening, side));
    }

    private boolean isTransom(Opening opening, int side) {
        double x = mesh.chord(side).at(0.5).x();
        double fromEnd =
                opening.lid(side).x() > 0 ? hull.max().x() - x : x - hull.min().x();
        return !opening.facesUp(side) && fromEnd < TRANSOM_REACH * hull.size().x();
    }

    /** Whether most of a lid would lie under the open sky, with no deck close beneath it. A topside plate is no deck. */
    private boolean isDeep(Opening opening) {
        return opening.share(side -> {
                    List<TileIndex.Hit> hits = opening.lookIn(side, index);
                    if (hits.isEmpty() || opening.isCovered(side, index)) {
                        return false;
                    }
                    double depth = Math.min(
                            hits.get(hits.size() - 1).distance(), hull.size().z());
                    boolean isSloping = opening.facesUp(side)
                            && Math.abs(index.normal(hits.get(0).tile()).y()) > SIDE_COSINE;
                    return isSloping || hits.get(0).distance() >= LEAST_DEPTH_SHARE * depth;
                })
                > 0.5;
    }

    private void report(List<Opening> openings, String what, List<Finding> findings) {
        double area = 0;
        Box box = Box.EMPTY;
        for (Opening opening : openings) {
            area += opening.area();
            box = box.union(opening.bounds());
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
