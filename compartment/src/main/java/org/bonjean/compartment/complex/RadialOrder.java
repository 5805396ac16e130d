package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.solid.Parabola;

/** Finds how each piece lies at each run, and the radial order of the pieces round it. */
final class RadialOrder {
    private static final int MOST_TRIALS = 10_000;

    /**
     * A run as an edge.
     *
     * @param arcs its true course
     * @param radial its uses, counter-clockwise about its direction
     * @param incidences one for each of those
     */
    record Arranged(List<Parabola> arcs, List<Runs.Use> radial, List<PartialEdge.Incidence> incidences) {}

    private final Pieces pieces;
    private final Runs runs;
    private int trials;

    private RadialOrder(Pieces pieces, Runs runs) {
        this.pieces = pieces;
        this.runs = runs;
    }

    static Arranged of(Pieces pieces, Runs runs, Runs.Run run, List<Runs.Use> uses) {
        return new RadialOrder(pieces, runs).arrange(run, new ArrayList<>(uses));
    }

    private Arranged arrange(Runs.Run run, List<Runs.Use> order) {
        List<List<Parabola>> curves = new ArrayList<>();
        int longest = 0;
        for (int i = 0; i < run.edges().size(); i++) {
            curves.add(runs.curve(run.edges().get(i), run.points().get(i)));
            longest = pieces.length(run.edges().get(i))
                            > pieces.length(run.edges().get(longest))
                    ? i
                    : longest;
        }
        straighten(curves);
        int place = longest;
        Vec3 axis = pieces.mesh
                .point(run.points().get(place + 1))
                .minus(pieces.mesh.point(run.points().get(place)))
                .unit();
        IdentityHashMap<Runs.Use, Vec3> inward = new IdentityHashMap<>(order.size());
        for (Runs.Use use : order) {
            Vec3 normal = pieces.normal(use.sides().get(place) / 3);
            inward.put(use, (use.forward() ? normal.cross(axis) : axis.cross(normal)).unit());
        }
        Vec3 zero = axis.perpendicular();
        Vec3 quarter = axis.cross(zero);
        order.sort(Comparator.comparing(
                use -> inward.getOrDefault(use, zero),
                Comparator.comparingDouble(way -> Math.atan2(way.dot(quarter), way.dot(zero)))));
        chain(order, 1);
        List<PartialEdge.Incidence> incidences = new ArrayList<>();
        for (int turn = 0; turn < order.size(); turn++) {
            Runs.Use use = order.get(turn);
            int sheet = 0;
            while (sheet < turn
                    && !pieces.continues(
                            order.get(sheet).sides().get(place), use.sides().get(place))) {
                sheet++;
            }
            incidences.add(new PartialEdge.Incidence(
                    turn,
                    sheet,
                    inward.getOrDefault(use, zero),
                    pieces.measured.exact ? parameters(use, curves) : List.of()));
        }
        return new Arranged(flattened(curves), order, incidences);
    }

    /**
     * Angles cannot order faces that are tangent, but the regions between them can. Finds the order nearest to the given
     * one in which neighbours agree, or leaves it as it is.
     */
    private boolean chain(List<Runs.Use> order, int settled) {
        if (settled >= order.size()) {
            return order.isEmpty() || region(order.get(settled - 1), true) == region(order.get(0), false);
        }
        for (int next = settled; next < order.size() && trials++ < MOST_TRIALS; next++) {
            if (region(order.get(settled - 1), true) == region(order.get(next), false)) {
                Collections.rotate(order.subList(settled, next + 1), 1);
                if (chain(order, settled + 1)) {
                    return true;
                }
                Collections.rotate(order.subList(settled, next + 1), -1);
            }
        }
        return false;
    }

    /** A run that is straight to within the resolution is laid along its chord, even if it doubles back on itself. */
    private void straighten(List<List<Parabola>> curves) {
        List<Parabola> arcs = flattened(curves);
        Segment chord =
                new Segment(arcs.get(0).from(), arcs.get(arcs.size() - 1).to());
        Vec3 along = chord.direction().unit();
        boolean straight = chord.length() > 0;
        for (int i = 0; straight && i < 2 * arcs.size(); i++) {
            Vec3 point = i % 2 == 0 ? arcs.get(i / 2).middle() : arcs.get(i / 2).to();
            straight = point.minus(chord.from()).cross(along).length() < 2 * pieces.measured.resolution;
        }
        Vec3 reached = chord.from();
        for (int i = 0; straight && i < curves.size(); i++) {
            Vec3 end = curves.get(i).get(curves.get(i).size() - 1).to();
            Vec3 next = new Segment(reached, chord.to()).nearest(end);
            curves.set(i, List.of(new Parabola(reached, reached.lerp(next, 0.5), next)));
            reached = next;
        }
    }

    private static List<Parabola> flattened(List<List<Parabola>> curves) {
        List<Parabola> arcs = new ArrayList<>();
        curves.forEach(arcs::addAll);
        return arcs;
    }

    private int region(Runs.Use use, boolean ahead) {
        return pieces.space(pieces.pieceOf(use.sides().get(0) / 3), ahead == use.forward());
    }

    private List<Vec3> parameters(Runs.Use use, List<List<Parabola>> curves) {
        List<Vec3> parameters = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            int origin = pieces.origin(use.sides().get(i) / 3);
            if (pieces.measured.surface(origin) != null) {
                curves.get(i).forEach(arc -> parameters.add(pieces.measured.parameters(origin, arc.middle())));
            }
        }
        return parameters;
    }
}
