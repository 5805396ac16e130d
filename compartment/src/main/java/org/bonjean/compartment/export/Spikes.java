package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.solid.Parabola;

/** Where two faces are almost tangent, the curve on which they meet wanders. No trimming loop can follow its spikes. */
final class Spikes {
    // An edge has no corners, so a sharper turn than this is a spike.
    private static final double SPIKE_COSINE = Math.cos(Math.toRadians(45));
    private static final int MOST_ROUNDS = 20;

    private Spikes() {}

    /** As many arcs between the same ends, without the spikes that stand higher than the limit. */
    static List<Parabola> flattened(List<Parabola> arcs, double limit) {
        List<Vec3> points = new ArrayList<>(List.of(arcs.get(0).from()));
        arcs.forEach(arc -> points.addAll(List.of(arc.middle(), arc.to())));
        boolean moved = true;
        for (int round = 0; moved && round < MOST_ROUNDS; round++) {
            moved = false;
            for (int i = 1; i < points.size() - 1; i++) {
                if (isSpike(points.get(i - 1), points.get(i), points.get(i + 1), limit)) {
                    points.set(i, points.get(i - 1).lerp(points.get(i + 1), 0.5));
                    moved = true;
                }
            }
        }
        return IntStream.range(0, arcs.size())
                .mapToObj(i -> new Parabola(points.get(2 * i), points.get(2 * i + 1), points.get(2 * i + 2)))
                .toList();
    }

    private static boolean isSpike(Vec3 before, Vec3 tip, Vec3 after, double limit) {
        return tip.distance(new Segment(before, after).nearest(tip)) > limit
                && tip.minus(before).unit().dot(after.minus(tip).unit()) < SPIKE_COSINE;
    }
}
