package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;

/** Takes out of a shell what a CAD system could not sew, or has no use for: slivers, short edges, and edges inside one face. */
final class ShellCleaner {
    private static final int MOST_ROUNDS = 100;
    // As a multiple of the tolerance. Longer spurs are left to the LoopSplitter.
    private static final double SHORTEST_EDGE = 3;
    // An island is narrower than this many gap tolerances, and its angle to the face round it has less than this sine.
    private static final double WIDEST_ISLAND = 3;
    private static final double FLUSH_SINE = 0.05;

    private final List<ShellFace> shellFaces;
    private final double tolerance;
    private final double gap;

    private ShellCleaner(List<ShellFace> shellFaces, double tolerance, double gap) {
        this.shellFaces = shellFaces;
        this.tolerance = tolerance;
        this.gap = gap;
    }

    /** A loop that is narrower than the tolerance is a sliver. */
    static void clean(List<ShellFace> shellFaces, double tolerance, double gap) {
        ShellCleaner cleaner = new ShellCleaner(shellFaces, tolerance, gap);
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = cleaner.mergeFaces()
                    || cleaner.contractShortEdges()
                    || cleaner.absorbSlivers()
                    || cleaner.untangle();
        }
        cleaner.dropPockets();
    }

    /** Drops closed shells that are smaller than the gap tolerance. They are folds that splitting loops has cut off. */
    private void dropPockets() {
        Set<HalfEdge> passed = new HashSet<>();
        for (HalfEdge first : ShellFace.edges(shellFaces)) {
            List<HalfEdge> shell = new ArrayList<>(passed.add(first) ? List.of(first) : List.of());
            for (int i = 0; i < shell.size(); i++) {
                Stream.of(shell.get(i).next(), shell.get(i).twin())
                        .filter(passed::add)
                        .forEach(shell::add);
            }
            Box box = shell.stream()
                    .flatMap(halfEdge -> halfEdge.points.stream())
                    .reduce(Box.EMPTY, Box::including, Box::union);
            // A small boss is no shell of its own, as it sits in a hole of a larger face.
            if (!shell.isEmpty()
                    && box.diagonal() < gap
                    && shell.stream().allMatch(halfEdge -> halfEdge.shellFace().area(halfEdge.loop()) > 0)) {
                shell.forEach(halfEdge -> halfEdge.shellFace().halfEdges.remove(halfEdge));
            }
        }
    }

    private boolean untangle() {
        ShellFace.edges(shellFaces).forEach(HalfEdge::dropSpikes);
        boolean found = false;
        for (ShellFace shellFace : shellFaces) {
            found |= new LoopSplitter(shellFace, tolerance).pinch();
        }
        return found;
    }

    private boolean mergeFaces() {
        boolean found = false;
        for (HalfEdge halfEdge : ShellFace.edges(shellFaces)) {
            if (!halfEdge.isGone() && isNeedless(halfEdge)) {
                ShellFace other = halfEdge.twin().shellFace();
                for (HalfEdge moved :
                        other == halfEdge.shellFace() ? List.<HalfEdge>of() : List.copyOf(other.halfEdges)) {
                    moved.moveTo(
                            halfEdge.shellFace(),
                            other.chart instanceof FlatChart
                                    ? feet(moved, halfEdge.shellFace(), Vec3.ZERO)
                                    : moved.feet);
                }
                halfEdge.dissolve();
                found = true;
            }
        }
        return found;
    }

    /** Whether one face of the model runs on over an edge. */
    private boolean isNeedless(HalfEdge halfEdge) {
        ShellFace shellFace = halfEdge.shellFace();
        HalfEdge twin = halfEdge.twin();
        ShellFace other = twin.shellFace();
        int middle = halfEdge.last() / 2;
        int across = halfEdge.last() - middle;
        boolean alike = shellFace.source.equals(other.source)
                && shellFace.chart.isSameAs(other.chart)
                && halfEdge.normal(middle).dot(twin.normal(across)) > 0;
        return (shellFace == other || alike)
                && !shellFace.chart.isSeam(halfEdge.feet.get(middle), twin.feet.get(across));
    }

    private boolean contractShortEdges() {
        boolean found = false;
        for (HalfEdge halfEdge : ShellFace.edges(shellFaces)) {
            if (!halfEdge.isGone() && halfEdge.length() < SHORTEST_EDGE * tolerance) {
                List<HalfEdge> around = Stream.concat(halfEdge.fan().stream(), halfEdge.twin().fan().stream())
                        .filter(other -> other != halfEdge && other != halfEdge.twin())
                        .toList();
                Vec3 place = misses(around, halfEdge.start()) <= misses(around, halfEdge.end())
                        ? halfEdge.start()
                        : halfEdge.end();
                halfEdge.contract();
                around.forEach(other -> other.moveStart(place));
                found = true;
            }
        }
        return found;
    }

    private static double misses(List<HalfEdge> fan, Vec3 place) {
        return fan.stream()
                .mapToDouble(halfEdge -> halfEdge.shellFace().chart.miss(place, halfEdge.feet.get(0)))
                .sum();
    }

    /** Merges into a neighbour each loop that is narrower than the tolerance, or that runs the wrong way round. */
    private boolean absorbSlivers() {
        boolean found = false;
        for (ShellFace shellFace : shellFaces) {
            List<List<HalfEdge>> loops = shellFace.loops();
            for (List<HalfEdge> loop : loops) {
                if ((shellFace.width(loop) < tolerance || isIsland(loop)) && !isHole(loop, loops) && absorb(loop)) {
                    found = true;
                    break;
                }
            }
        }
        return found;
    }

    /** Where two faces overlap, a small piece of one may lie flush in the other. */
    private boolean isIsland(List<HalfEdge> loop) {
        ShellFace around = loop.get(0).twin().shellFace();
        return loop.stream()
                        .allMatch(halfEdge -> halfEdge.twin().shellFace() == around
                                && halfEdge.indices().allMatch(i -> halfEdge.sine(i) < FLUSH_SINE))
                && loop.get(0).shellFace().width(loop) < WIDEST_ISLAND * gap;
    }

    private boolean isHole(List<HalfEdge> loop, List<List<HalfEdge>> loops) {
        ShellFace shellFace = loop.get(0).shellFace();
        // A narrow loop that touches another loop of its face is a kink in that loop, and no hole.
        boolean hangs = loop.stream()
                .flatMap(halfEdge -> halfEdge.fan().stream())
                .anyMatch(halfEdge -> halfEdge.shellFace() == shellFace && !loop.contains(halfEdge));
        return shellFace.width(loop) < -(hangs ? gap / 4 : tolerance)
                && loops.stream()
                        .anyMatch(other ->
                                shellFace.area(other) > -shellFace.area(loop) && ShellFace.encloses(other, loop));
    }

    /** Gives a loop to the neighbour along its longer edges whose surface comes closest to all of it. */
    private boolean absorb(List<HalfEdge> loop) {
        List<HalfEdge> shared = loop.stream()
                .filter(halfEdge -> halfEdge.twin().shellFace() != halfEdge.shellFace())
                .toList();
        double longest = shared.stream().mapToDouble(HalfEdge::length).max().orElse(0);
        Optional<HalfEdge> best = shared.stream()
                .filter(halfEdge -> halfEdge.length() >= longest / 2)
                .min(Comparator.comparingDouble(ShellCleaner::missBeyond));
        best.ifPresent(edge -> {
            ShellFace host = edge.twin().shellFace();
            Map<HalfEdge, List<Vec3>> feet = feetBeyond(edge);
            loop.forEach(halfEdge -> halfEdge.moveTo(host, feet.getOrDefault(halfEdge, halfEdge.feet)));
            edge.dissolve();
            mergeFaces();
        });
        return best.isPresent();
    }

    private static double missBeyond(HalfEdge first) {
        Chart chart = first.twin().shellFace().chart;
        return feetBeyond(first).entrySet().stream()
                .flatMapToDouble(laid -> laid.getKey()
                        .indices()
                        .mapToDouble(i -> chart.point(laid.getValue().get(i))
                                .distance(laid.getKey().points.get(i))))
                .max()
                .orElse(0);
    }

    /** The feet of a half-edge's whole loop on the face beyond that half-edge. */
    private static Map<HalfEdge, List<Vec3>> feetBeyond(HalfEdge first) {
        Map<HalfEdge, List<Vec3>> feet = new HashMap<>();
        Vec3 guess = first.twin().feet.get(0);
        for (HalfEdge halfEdge = first.next(); halfEdge != first; halfEdge = halfEdge.next()) {
            List<Vec3> found = feet(halfEdge, first.twin().shellFace(), guess);
            feet.put(halfEdge, found);
            guess = found.get(halfEdge.last());
        }
        return feet;
    }

    private static List<Vec3> feet(HalfEdge halfEdge, ShellFace shellFace, Vec3 guess) {
        List<Vec3> feet = new ArrayList<>();
        for (Vec3 point : halfEdge.points) {
            feet.add(shellFace.chart.foot(point, feet.isEmpty() ? guess : feet.get(feet.size() - 1)));
        }
        return feet;
    }
}
