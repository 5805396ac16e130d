package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Buckets;
import org.bonjean.geometry.DisjointSets;
import org.bonjean.geometry.IntList;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Segment;

/**
 * Joins free edges that run side by side, by merging their points and putting each one's points into the other. The
 * narrowest seams are sewn first, and what is sewn is no longer free, so sound parts of a model are left as they are.
 */
final class Sewer {
    private static final int MOST_ROUNDS = 10;
    private static final String STAGE = "Sewing seams";

    private static final double STUB_RATIO = 6;

    private record Match(int point, int other, double distance) implements Comparable<Match> {
        @Override
        public int compareTo(Match later) {
            return Double.compare(distance, later.distance);
        }
    }

    private final TileMesh whole;
    private final Tolerances tolerances;
    private final Repairs repairs;
    private final Welder welder;
    private final List<Match> matches = new ArrayList<>();
    private final List<TileMesh.Insertion> insertions = new ArrayList<>();
    // The tiles that touch a free side are taken out of the whole mesh while they are sewn.
    private final TileMesh mesh;
    private final BitSet onBorder = new BitSet();
    private int[] free = {};
    // Entry 2i is the start of free side i, and 2i + 1 its end.
    private int[] ends = {};
    private Buckets endsAt = new Buckets(0, ends);

    private Sewer(TileMesh whole, int[] borders, Tolerances tolerances, Repairs repairs) {
        this.whole = whole;
        this.tolerances = tolerances;
        this.repairs = repairs;
        welder = new Welder(tolerances, repairs);
        mesh = new TileMesh(whole.points, new ArrayList<>());
        for (int point : whole.ends(borders)) {
            onBorder.set(point);
        }
        List<Tile> all = new ArrayList<>(whole.tiles);
        whole.tiles.clear();
        for (Tile tile : all) {
            int[] corners = tile.corners();
            (onBorder.get(corners[0]) || onBorder.get(corners[1]) || onBorder.get(corners[2]) ? mesh : whole)
                    .tiles.add(tile);
        }
    }

    /** Joins what already fits in a mesh of loose faces, and returns the sides that are still free. */
    static int[] joinExact(TileMesh mesh, Tolerances tolerances, Repairs repairs, Monitor monitor) {
        monitor.progress(STAGE, 0);
        BitSet all = new BitSet();
        all.set(0, mesh.points.size());
        EdgeTable edges = new Welder(tolerances, repairs).weld(mesh, all);
        return new Sewer(mesh, TileMesh.freeSides(edges), tolerances, repairs)
                .sew(monitor, Math.min(tolerances.reportable(), tolerances.gap()));
    }

    /** Sews the gaps, given sides that include all the free ones, and returns the sides that are still free. */
    static int[] sew(TileMesh mesh, int[] borders, Tolerances tolerances, Repairs repairs, Monitor monitor) {
        Sewer sewer = new Sewer(mesh, borders, tolerances, repairs);
        sewer.welder.weld(sewer.mesh, sewer.onBorder);
        return sewer.sew(
                monitor, Math.min(tolerances.reportable(), tolerances.gap()), tolerances.gap() / 8, tolerances.gap());
    }

    private int[] sew(Monitor monitor, double... widths) {
        findFreeSides();

        for (int level = 0; level < widths.length; level++) {
            monitor.progress(STAGE, (double) level / widths.length);
            for (int round = 0; round < MOST_ROUNDS && stitch(widths[level]); round++) {
                monitor.checkCancelled();
                findFreeSides();
            }
        }
        int offset = 3 * whole.tiles.size();
        whole.tiles.addAll(mesh.tiles);
        for (int i = 0; i < free.length; i++) {
            free[i] += offset;
        }
        return free;
    }

    private void findFreeSides() {
        IntList sides = new IntList();
        for (int side : TileMesh.freeSides(welder.dropDoubles(mesh, mesh.edges()))) {
            // The others only seem free, for want of the tiles that were left behind.
            if (onBorder.get(mesh.from(side)) && onBorder.get(mesh.to(side))) {
                sides.add(side);
            }
        }
        free = sides.toArray();
        ends = mesh.ends(free);
        endsAt = new Buckets(mesh.points.size(), ends);
    }

    /** Returns whether anything changed. Points are merged before any is inserted, as merging moves them. */
    private boolean stitch(double width) {
        matches.clear();
        insertions.clear();
        BoxTree tree = mesh.index(free);
        IntList near = new IntList();
        for (int point = onBorder.nextSetBit(0); point >= 0; point = onBorder.nextSetBit(point + 1)) {
            if (endsAt.size(point) > 0) {
                near.clear();
                Vec3 place = mesh.points.get(point);
                tree.overlapping(new Box(place, place).grown(width + 2 * tolerances.chord()), near);
                for (int i = 0; i < near.size(); i++) {
                    propose(point, free[near.get(i)], width);
                }
            }
        }
        if (matches.isEmpty() && insertions.isEmpty()) {
            matchPinholes(width);
        }
        if (!matches.isEmpty()) {
            mergeMatches();
        } else if (!insertions.isEmpty()) {
            mesh.insert(insertions);
        }
        return !matches.isEmpty() || !insertions.isEmpty();
    }

    private void propose(int point, int side, double width) {
        if (mesh.from(side) == point || mesh.to(side) == point) {
            return;
        }
        Vec3 place = mesh.points.get(point);
        Segment chord = mesh.chord(side);
        Vec3 bulge = mesh.tileOf(side).bulge(side % 3);
        double t = chord.fractionNearest(place);
        double sag = 4 * t * (1 - t);
        double miss = chord.at(t).plus(bulge, sag).distance(place);
        double apart = Math.max(0, miss - sag * mesh.tileOf(side).borderNoise(side % 3));
        if (apart > width) {
            return;
        }
        int end = t < 0.5 ? mesh.from(side) : mesh.to(side);
        double toEnd = mesh.points.get(end).distance(place);
        if (sag == 0 && !isNearestOfItsChain(end, point)) {
            return;
        }
        // Inserted beside the end, the point would leave a stub of an edge that points anywhere.
        if (sag == 0
                || toEnd
                        <= Math.max(
                                Math.min(width, 0.05 * chord.length()), Math.min(STUB_RATIO * apart, longestMerge()))) {
            matches.add(new Match(point, end, toEnd));
        } else {
            insertions.add(new TileMesh.Insertion(side, t, point));
        }
        repairs.gapClosed(
                mesh.tileOf(free[endsAt.get(point, 0) / 2]).patch().source,
                mesh.tileOf(side).patch().source,
                place,
                apart);
    }

    /** A finely cut border must not be sewn to itself, though the short end of a slit may be. */
    private boolean isNearestOfItsChain(int end, int point) {
        Vec3 place = mesh.points.get(end);
        Vec3 towards = mesh.points.get(point).minus(place).unit();
        boolean adjacent = false;
        double straightest = 1;
        for (int i = 0; i < endsAt.size(end); i++) {
            int neighbour = ends[endsAt.get(end, i) ^ 1];
            double cosine = mesh.points.get(neighbour).minus(place).unit().dot(towards);
            if (neighbour == point) {
                adjacent = true;
            } else if (cosine > 1e-6) {
                return false;
            } else {
                straightest = Math.min(straightest, cosine);
            }
        }
        return !adjacent || straightest > -0.5;
    }

    /** A small round hole has no two sides that face each other, so it is drawn together as a whole. */
    private void matchPinholes(double width) {
        for (int[] chain : mesh.chains(free)) {
            Box box = mesh.bounds(chain);
            if (box.diagonal() > 2 * width) {
                continue;
            }
            Vec3 first = mesh.chord(chain[0]).from();
            double span = 0;
            for (int side : chain) {
                span = Math.max(span, mesh.chord(side).from().distance(first));
            }
            for (int i = 0; i < chain.length && span <= width; i++) {
                Source source = mesh.tileOf(chain[i]).patch().source;
                matches.add(new Match(mesh.from(chain[i]), mesh.to(chain[i]), 0));
                repairs.gapClosed(source, source, box.centre(), span);
            }
        }
    }

    private double longestMerge() {
        return 1.5 * tolerances.gap();
    }

    /** Nearest first, and never so that a string of merges drags a point far. */
    private void mergeMatches() {
        Collections.sort(matches);
        DisjointSets same = new DisjointSets(mesh.points.size());
        for (Match match : matches) {
            if (mesh.points.get(same.find(match.point())).distance(mesh.points.get(same.find(match.other())))
                    <= longestMerge()) {
                same.union(match.point(), match.other());
            }
        }
        mesh.merge(same);
    }
}
