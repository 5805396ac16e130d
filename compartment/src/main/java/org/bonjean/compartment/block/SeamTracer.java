package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/** The arcs in which a plane meets a plate, from which seams are taken one by one. */
final class SeamTracer {
    private final List<Parabola> arcs;
    private final double reach;

    /** Ends that lie within reach of each other are joined. */
    SeamTracer(List<Parabola> arcs, double reach) {
        this.arcs = new ArrayList<>(arcs);
        this.reach = reach;
    }

    /** Begins a seam at a point with the nearest arc. It is empty if no arc starts within reach. */
    List<Parabola> start(Vec3 point) {
        List<Parabola> seam = new ArrayList<>();
        int nearest = nearestTo(point, reach);
        if (nearest >= 0) {
            seam.add(moved(take(nearest), point));
        }
        return seam;
    }

    /** Lengthens a seam until one of the goals is nearer than any arc. */
    void follow(List<Parabola> seam, List<Vec3> goals) {
        while (!seam.isEmpty()) {
            Vec3 end = seam.get(seam.size() - 1).to();
            int nearest = nearestTo(
                    end, goals.stream().mapToDouble(end::distance).min().orElse(0));
            if (nearest < 0) {
                return;
            }
            seam.add(moved(take(nearest), end));
        }
    }

    /** The seam with its end moved to a point within reach. An empty seam becomes a straight line. */
    List<Parabola> finish(Vec3 from, List<Parabola> seam, Vec3 to) {
        List<Parabola> finished = new ArrayList<>(seam.isEmpty() ? List.of(new Parabola(from, from, from)) : seam);
        Parabola last = finished.remove(finished.size() - 1);
        finished.add(moved(last.part(1, 0), to).part(1, 0));
        return finished;
    }

    /** Joins all remaining arcs into closed seams, and drops those that are shorter than twice the reach. */
    List<List<Parabola>> rings() {
        List<List<Parabola>> rings = new ArrayList<>();
        while (!arcs.isEmpty()) {
            List<Parabola> ring = new ArrayList<>(List.of(take(arcs.size() - 1)));
            Vec3 start = ring.get(0).from();
            follow(ring, List.of(start));
            if (ring.stream().mapToDouble(Parabola::length).sum() > 2 * reach) {
                rings.add(finish(start, ring, start));
            }
        }
        return rings;
    }

    /** The arc that starts nearest to a point, and nearer than the limit; or -1. */
    private int nearestTo(Vec3 point, double limit) {
        int nearest = -1;
        double least = limit;
        for (int i = arcs.size() - 1; i >= 0 && least > 0; i--) {
            Vec3 start = arcs.get(i).from();
            if (Math.abs(start.x() - point.x()) + Math.abs(start.y() - point.y()) < 2 * least
                    && start.distance(point) < least) {
                least = start.distance(point);
                nearest = i;
            }
        }
        return nearest;
    }

    private Parabola take(int index) {
        Collections.swap(arcs, index, arcs.size() - 1);
        return arcs.remove(arcs.size() - 1);
    }

    /** The arc with its start at a point, if that is within reach. */
    private Parabola moved(Parabola arc, Vec3 start) {
        Vec3 shift = start.minus(arc.from());
        return shift.length() > reach ? arc : new Parabola(start, arc.middle().plus(shift, 0.5), arc.to());
    }
}
