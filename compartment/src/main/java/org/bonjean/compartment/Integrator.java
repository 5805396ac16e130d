package org.bonjean.compartment;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Parallel;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Moments;

/** Measures regions by the divergence theorem, quartering their curved triangles until the moments settle. */
final class Integrator {
    static final String STAGE = "Measuring compartments";

    private static final int CHUNK = 256;
    private static final int DEEPEST = 5;
    private static final double MOST_TRIANGLES = 3e7;
    // A level cuts the error sixteenfold, so what is left is a fifteenth of the last change; a third is stated.
    private static final double ERROR_PER_CHANGE = 1.0 / 3;

    /** A region's moments at some level, and how far its volume may be off for want of more levels. */
    record Measure(Moments moments, Box bounds, double error, int level) {}

    private static final class Sum {
        final Moments moments;
        Box bounds = Box.EMPTY;

        Sum(Vec3 origin) {
            moments = new Moments(origin);
        }
    }

    private final Walls walls;
    private final Monitor monitor;
    private final Vec3[] origins;
    private final BitSet curved = new BitSet();

    Integrator(Walls walls, Monitor monitor) {
        this.walls = walls;
        this.monitor = monitor;
        origins = new Vec3[walls.regionCount];
        for (int region = 1; region < origins.length; region++) {
            int[] sides = walls.sidesOf(region);
            double[] corners = new double[3 * sides.length];
            for (int i = 0; i < sides.length; i++) {
                walls.lift.common(3 * (sides[i] / 2)).store(corners, i);
                if (!curved.get(region) && !walls.lift.isStraight(sides[i] / 2)) {
                    curved.set(region);
                }
            }
            origins[region] =
                    sides.length == 0 ? Vec3.ZERO : Box.around(corners).centre();
        }
    }

    /** The measures at level 0, with no error, by region; that of region 0 is null. */
    Measure[] rough() {
        BitSet all = new BitSet();
        all.set(1, origins.length);
        Measure[] measures = new Measure[origins.length];
        Sum[] sums = sum(all, 0);
        for (int region = 1; region < measures.length; region++) {
            measures[region] = new Measure(sums[region].moments, sums[region].bounds, 0, 0);
        }
        return measures;
    }

    /** The measures to a relative accuracy, or as near to it as is feasible. */
    Measure[] refined(double accuracy) {
        Measure[] measures = rough();
        BitSet unsettled = (BitSet) curved.clone();
        for (int level = 1; !unsettled.isEmpty() && (level == 1 || isFeasible(unsettled, level)); level++) {
            Sum[] sums = sum(unsettled, level);
            for (int region = unsettled.nextSetBit(0); region >= 0; region = unsettled.nextSetBit(region + 1)) {
                Moments moments = sums[region].moments;
                double error = ERROR_PER_CHANGE * change(measures[region].moments(), moments);
                measures[region] = new Measure(moments, sums[region].bounds, error, level);
                unsettled.set(region, error > 0.8 * accuracy * Math.abs(moments.volume()));
            }
        }
        return measures;
    }

    private boolean isFeasible(BitSet regions, int level) {
        return level <= DEEPEST
                && regions.stream()
                                        .mapToDouble(region -> walls.sidesOf(region).length)
                                        .sum()
                                * Math.pow(4, level)
                        <= MOST_TRIANGLES;
    }

    /** The largest change of the ten moments, each as a volume, so that no lucky cancellation in one can hide it. */
    private static double change(Moments coarse, Moments fine) {
        double radius = Math.sqrt(Math.abs((fine.get(4) + fine.get(5) + fine.get(6)) / fine.volume()));
        double largest = 0;
        for (int i = 0; i < Moments.COUNT; i++) {
            double scale = i == 0 ? 1 : i < 4 ? radius : radius * radius;
            largest = Math.max(largest, Math.abs(fine.get(i) - coarse.get(i)) / scale);
        }
        return largest;
    }

    private Sum[] sum(BitSet regions, int level) {
        int count = walls.lift.count();
        int chunk = Math.max(4, CHUNK >> (2 * Math.max(0, level - 1)));
        Sum[] totals = new Sum[origins.length];
        for (int region = regions.nextSetBit(0); region >= 0; region = regions.nextSetBit(region + 1)) {
            totals[region] = new Sum(origins[region]);
        }
        for (Map<Integer, Sum> part : Parallel.map(
                (count + chunk - 1) / chunk,
                STAGE,
                monitor,
                i -> sum(regions, level, i * chunk, Math.min(count, (i + 1) * chunk)))) {
            for (Map.Entry<Integer, Sum> entry : part.entrySet()) {
                Sum total = totals[entry.getKey()];
                total.moments.add(entry.getValue().moments, 1);
                total.bounds = total.bounds.union(entry.getValue().bounds);
            }
        }
        return totals;
    }

    private Map<Integer, Sum> sum(BitSet regions, int level, int from, int to) {
        Map<Integer, Sum> sums = new HashMap<>();
        Lattice lattice = new Lattice(walls.lift, level);
        CurvedTriangles shape = new CurvedTriangles();
        for (int element = from; element < to; element++) {
            int front = walls.front(element);
            int back = walls.back(element);
            if (regions.get(front) || regions.get(back)) {
                shape.clear();
                lattice.addShape(element, Vec3.ZERO, shape);
                Box bounds = shape.bounds();
                if (regions.get(front)) {
                    add(shape, bounds, -1, front, sums);
                }
                if (regions.get(back)) {
                    add(shape, bounds, 1, back, sums);
                }
            }
        }
        return sums;
    }

    private void add(CurvedTriangles shape, Box bounds, double sign, int region, Map<Integer, Sum> sums) {
        Sum sum = sums.get(region);
        if (sum == null) {
            sum = new Sum(origins[region]);
            sums.put(region, sum);
        }
        shape.addTo(sum.moments, sign);
        sum.bounds = sum.bounds.union(bounds);
    }
}
