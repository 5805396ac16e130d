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

/** Takes out of a skin what a CAD system could not sew, or has no use for: slivers, short edges and needless ones. */
final class Tidier {
    private static final int MOST_ROUNDS = 100;
    // In grains. Any longer tail is the Untangler's.
    private static final double SHORTEST_EDGE = 3;
    // An island is narrower than this many gaps, and leans by less than this sine.
    private static final double WIDEST_ISLAND = 3;
    private static final double FLUSH_SINE = 0.05;

    private final List<Panel> panels;
    private final double grain;
    private final double gap;

    private Tidier(List<Panel> panels, double grain, double gap) {
        this.panels = panels;
        this.grain = grain;
        this.gap = gap;
    }

    /** The grain is the width of a sliver. */
    static void tidy(List<Panel> panels, double grain, double gap) {
        Tidier tidier = new Tidier(panels, grain, gap);
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed =
                    tidier.mergePanels() || tidier.contractShortEdges() || tidier.absorbSlivers() || tidier.untangle();
        }
        tidier.dropBubbles();
    }

    /** A closed shell too small to be a space is a fold that was pinched off. */
    private void dropBubbles() {
        Set<Border> passed = new HashSet<>();
        for (Border first : Panel.edges(panels)) {
            List<Border> shell = new ArrayList<>(passed.add(first) ? List.of(first) : List.of());
            for (int i = 0; i < shell.size(); i++) {
                Stream.of(shell.get(i).next(), shell.get(i).twin())
                        .filter(passed::add)
                        .forEach(shell::add);
            }
            Box box = shell.stream()
                    .flatMap(border -> border.points.stream())
                    .reduce(Box.EMPTY, Box::including, Box::union);
            // A small boss is no shell of its own, as it sits in a hole of a larger panel.
            if (!shell.isEmpty()
                    && box.diagonal() < gap
                    && shell.stream().allMatch(border -> border.panel().area(border.loop()) > 0)) {
                shell.forEach(border -> border.panel().borders.remove(border));
            }
        }
    }

    private boolean untangle() {
        Panel.edges(panels).forEach(Border::dropSpikes);
        boolean found = false;
        for (Panel panel : panels) {
            found |= new Untangler(panel, grain).pinch();
        }
        return found;
    }

    private boolean mergePanels() {
        boolean found = false;
        for (Border border : Panel.edges(panels)) {
            if (!border.isGone() && isNeedless(border)) {
                Panel other = border.twin().panel();
                for (Border moved : other == border.panel() ? List.<Border>of() : List.copyOf(other.borders)) {
                    moved.moveTo(
                            border.panel(),
                            other.chart instanceof FlatChart ? feet(moved, border.panel(), Vec3.ZERO) : moved.feet);
                }
                border.dissolve();
                found = true;
            }
        }
        return found;
    }

    /** Whether one face of the model runs on over an edge. */
    private boolean isNeedless(Border border) {
        Panel panel = border.panel();
        Border twin = border.twin();
        Panel other = twin.panel();
        int middle = border.last() / 2;
        int across = border.last() - middle;
        boolean alike = panel.source.equals(other.source)
                && panel.chart.isSameAs(other.chart)
                && border.normal(middle).dot(twin.normal(across)) > 0;
        return (panel == other || alike) && !panel.chart.isSeam(border.feet.get(middle), twin.feet.get(across));
    }

    private boolean contractShortEdges() {
        boolean found = false;
        for (Border border : Panel.edges(panels)) {
            if (!border.isGone() && border.length() < SHORTEST_EDGE * grain) {
                List<Border> around = Stream.concat(border.fan().stream(), border.twin().fan().stream())
                        .filter(other -> other != border && other != border.twin())
                        .toList();
                Vec3 place =
                        misses(around, border.start()) <= misses(around, border.end()) ? border.start() : border.end();
                border.contract();
                around.forEach(other -> other.moveStart(place));
                found = true;
            }
        }
        return found;
    }

    private static double misses(List<Border> fan, Vec3 place) {
        return fan.stream()
                .mapToDouble(border -> border.panel().chart.miss(place, border.feet.get(0)))
                .sum();
    }

    /** A sliver is a loop round next to nothing, or a panel that has turned over. */
    private boolean absorbSlivers() {
        boolean found = false;
        for (Panel panel : panels) {
            List<List<Border>> loops = panel.loops();
            for (List<Border> loop : loops) {
                if ((panel.width(loop) < grain || isIsland(loop)) && !isHole(loop, loops) && absorb(loop)) {
                    found = true;
                    break;
                }
            }
        }
        return found;
    }

    /** Where two faces overlap, a small piece of one may lie flush in the other. */
    private boolean isIsland(List<Border> loop) {
        Panel around = loop.get(0).twin().panel();
        return loop.stream()
                        .allMatch(border -> border.twin().panel() == around
                                && border.indices().allMatch(i -> border.sine(i) < FLUSH_SINE))
                && loop.get(0).panel().width(loop) < WIDEST_ISLAND * gap;
    }

    private boolean isHole(List<Border> loop, List<List<Border>> loops) {
        Panel panel = loop.get(0).panel();
        // A narrow one that hangs on another loop is a curl in that loop.
        boolean hangs = loop.stream()
                .flatMap(border -> border.fan().stream())
                .anyMatch(border -> border.panel() == panel && !loop.contains(border));
        return panel.width(loop) < -(hangs ? gap / 4 : grain)
                && loops.stream()
                        .anyMatch(other -> panel.area(other) > -panel.area(loop) && Panel.encloses(other, loop));
    }

    /** Gives a loop to the neighbour along its longer edges whose surface comes closest to all of it. */
    private boolean absorb(List<Border> loop) {
        List<Border> shared = loop.stream()
                .filter(border -> border.twin().panel() != border.panel())
                .toList();
        double longest = shared.stream().mapToDouble(Border::length).max().orElse(0);
        Optional<Border> best = shared.stream()
                .filter(border -> border.length() >= longest / 2)
                .min(Comparator.comparingDouble(Tidier::missBeyond));
        best.ifPresent(edge -> {
            Panel host = edge.twin().panel();
            Map<Border, List<Vec3>> feet = feetBeyond(edge);
            loop.forEach(border -> border.moveTo(host, feet.getOrDefault(border, border.feet)));
            edge.dissolve();
            mergePanels();
        });
        return best.isPresent();
    }

    private static double missBeyond(Border first) {
        Chart chart = first.twin().panel().chart;
        return feetBeyond(first).entrySet().stream()
                .flatMapToDouble(laid -> laid.getKey()
                        .indices()
                        .mapToDouble(i -> chart.point(laid.getValue().get(i))
                                .distance(laid.getKey().points.get(i))))
                .max()
                .orElse(0);
    }

    /** The feet of a border's whole loop on the panel beyond that border. */
    private static Map<Border, List<Vec3>> feetBeyond(Border first) {
        Map<Border, List<Vec3>> feet = new HashMap<>();
        Vec3 guess = first.twin().feet.get(0);
        for (Border border = first.next(); border != first; border = border.next()) {
            List<Vec3> found = feet(border, first.twin().panel(), guess);
            feet.put(border, found);
            guess = found.get(border.last());
        }
        return feet;
    }

    private static List<Vec3> feet(Border border, Panel panel, Vec3 guess) {
        List<Vec3> feet = new ArrayList<>();
        for (Vec3 point : border.points) {
            feet.add(panel.chart.foot(point, feet.isEmpty() ? guess : feet.get(feet.size() - 1)));
        }
        return feet;
    }
}
