package org.bonjean.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.spline.Breaks;
import org.bonjean.geometry.spline.SurfaceProjector;

/** Finds the place on a surface that is nearest to a point. */
final class Inversion {
    private static final int SEEDS_TRIED = 8;
    private static final int MOST_SEEDS_ALONG = 60;

    private final Chart chart;
    private final List<Vec3> seedPlaces = new ArrayList<>();
    private final List<Vec3> seedPoints = new ArrayList<>();
    private final double negligible;
    private final SurfaceProjector projector;

    Inversion(Chart chart) {
        this.chart = chart;
        negligible = SurfaceProjector.rounding(chart.surface());
        Vec3 far = new Vec3(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        Box limits = new Box(chart.clamp(far.times(-1)), chart.clamp(far));
        projector = new SurfaceProjector(chart.surface(), chart::at, limits, 100 * negligible);
    }

    /** Searches the whole surface. */
    Vec3 anywhere(Vec3 target) {
        if (seedPlaces.isEmpty()) {
            sow();
        }
        double[] distances = new double[seedPoints.size()];
        Arrays.setAll(distances, i -> seedPoints.get(i).distance(target));
        Vec3 best = seedPlaces.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < SEEDS_TRIED && least > 1e4 * negligible; tried++) {
            int nearest = 0;
            for (int i = 1; i < distances.length; i++) {
                nearest = distances[i] < distances[nearest] ? i : nearest;
            }
            distances[nearest] = Double.POSITIVE_INFINITY;
            Vec3 place = near(seedPlaces.get(nearest), target);
            double distance = chart.point(place).distance(target);
            if (distance < least) {
                least = distance;
                best = place;
            }
        }
        return best;
    }

    /** Searches near a guess. The result stays in the guess's period. */
    Vec3 near(Vec3 guess, Vec3 target) {
        return projector.foot(target, guess);
    }

    /** Seeds stand in the middles of cells, clear of poles. */
    private void sow() {
        double[] us = Breaks.subdivided(chart.breaks(0), 3, 12);
        double[] vs = Breaks.subdivided(chart.breaks(1), 3, 12);
        for (int i = 1; i < us.length; i += us.length / MOST_SEEDS_ALONG + 1) {
            for (int j = 1; j < vs.length; j += vs.length / MOST_SEEDS_ALONG + 1) {
                Vec3 place = new Vec3((us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2, 0);
                seedPlaces.add(place);
                seedPoints.add(chart.point(place));
            }
        }
    }
}
