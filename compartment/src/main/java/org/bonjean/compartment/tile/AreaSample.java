package org.bonjean.compartment.tile;

import java.util.function.IntToDoubleFunction;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.IntList;

/** Picks items in proportion to their areas, evenly and without chance. */
public final class AreaSample {
    private AreaSample() {}

    /** So many picks, in the items' order; a large item is picked more than once. None if there is no area. */
    public static int[] of(int[] items, IntToDoubleFunction area, int count) {
        double[] areas = new double[items.length];
        double total = 0;
        for (int i = 0; i < areas.length; i++) {
            areas[i] = area.applyAsDouble(items[i]);
            total += areas[i];
        }
        IntList picks = new IntList();
        double passed = 0;
        for (int i = 0; i < areas.length && total > 0; i++) {
            passed += areas[i];
            while (picks.size() < count && (picks.size() + 0.5) * total < passed * count) {
                picks.add(items[i]);
            }
        }
        return picks.toArray();
    }

    /** Weights of a triangle's corners that differ from pick to pick, and keep clear of its sides. */
    public static Vec3 weights(int pick) {
        double u = (0.31 + 0.7549 * pick) % 1;
        double v = (0.43 + 0.5698 * pick) % 1;
        Vec3 spread = u + v > 1 ? new Vec3(1 - u, 1 - v, u + v - 1) : new Vec3(u, v, 1 - u - v);
        return spread.lerp(new Vec3(1, 1, 1).times(1.0 / 3), 0.2);
    }
}
