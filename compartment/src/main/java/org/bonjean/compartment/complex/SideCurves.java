package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Zipper;
import org.bonjean.geometry.solid.Parabola;

/**
 * Gives each side of the cleaned mesh its true curve. That is taken from the side's guide, the side of the original
 * plating that it replaces, and is moved to fit its ends. See {@link Zipper.Snapshot}.
 */
final class SideCurves {
    private final Plating plating;
    private final Plating.Shapes shapes;
    private final Map<Integer, List<Parabola>> curves = new HashMap<>();

    SideCurves(Plating plating) {
        this.plating = plating;
        shapes = plating.shapes();
    }

    /** The true course between two points. */
    List<Parabola> curve(int guide, Vec3 from, Vec3 to) {
        List<Parabola> arcs = curves.computeIfAbsent(Math.max(guide, ~guide), shapes::curve);
        int count = arcs.size();
        Vec3 start = arcs.get(0).from();
        Vec3 end = arcs.get(count - 1).to();
        if (guide < 0) {
            double share = Math.min(1, from.distance(to) / (start.distance(end) + plating.resolution()));
            Vec3 bulge = new Parabola(start, arcs.get(count / 2).at(count % 2 / 2.0), end).bulge();
            Vec3 along = end.minus(start).unit();
            return List.of(new Parabola(
                    from, from.lerp(to, 0.5).plus(bulge.plus(along, -bulge.dot(along)), share * share), to));
        }
        if (start.equals(from) && end.equals(to)) {
            return arcs;
        }
        boolean reversed = end.minus(start).dot(to.minus(from)) < 0;
        Vec3 firstShift = from.minus(reversed ? end : start);
        Vec3 lastShift = to.minus(reversed ? start : end);
        List<Parabola> shifted = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Parabola arc = arcs.get(reversed ? count - 1 - i : i);
            shifted.add(new Parabola(
                    (reversed ? arc.to() : arc.from()).plus(firstShift.lerp(lastShift, (double) i / count)),
                    arc.middle().plus(firstShift.lerp(lastShift, (i + 0.5) / count)),
                    (reversed ? arc.from() : arc.to()).plus(firstShift.lerp(lastShift, (i + 1.0) / count))));
        }
        return shifted;
    }

    /** How badly a guide fits the way between two points. */
    double misfit(int guide, Vec3 from, Vec3 to) {
        if (guide < 0) {
            return Double.MAX_VALUE;
        }
        Vec3 start = plating.mesh().point(plating.edges().from(guide));
        Vec3 end = plating.mesh().point(plating.edges().to(guide));
        return Math.min(start.distance(from) + end.distance(to), start.distance(to) + end.distance(from));
    }
}
