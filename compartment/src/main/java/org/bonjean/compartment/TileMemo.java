package org.bonjean.compartment;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Moments;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what each tile of a healed model adds to the moments about the model's centre, so that a change of planes
 * measures only the tiles that it touches. Threads may race to store an entry, which does no harm.
 */
final class TileMemo {
    // About a more distant origin, a small region's inertia would be lost in rounding.
    private static final double SMALLEST_SHARE = 1.0 / 30;

    /** What an element adds at two levels running, and the key for which that holds. */
    record Entry(Vec3[] key, Moments coarse, Moments fine, Box bounds, double doubt) {}

    private final @Nullable Entry[] entries;
    private final Box model;
    final Vec3 centre;
    final PointMemo points;

    TileMemo(int pointCount, int tileCount, Box model) {
        points = new PointMemo(pointCount, tileCount);
        entries = new Entry[tileCount];
        this.model = model;
        centre = model.centre();
    }

    /** Whether a region of this extent may be measured about the centre. */
    boolean suits(Box region) {
        return region.diagonal() > SMALLEST_SHARE * model.diagonal();
    }

    boolean covers(Lift lift, int element) {
        return lift.parent(element) < entries.length;
    }

    @Nullable
    Entry recall(Lift lift, int element) {
        Entry entry = entries[lift.parent(element)];
        if (entry == null) {
            return null;
        }
        Vec3[] key = key(lift, element);
        for (int i = 0; i < key.length; i++) {
            if (!key[i].coincides(entry.key()[i])) {
                return null;
            }
        }
        return entry;
    }

    Entry remember(Lift lift, int element, CurvedTriangles coarse, CurvedTriangles fine, double doubt) {
        Entry entry = new Entry(key(lift, element), measure(coarse), measure(fine), fine.bounds(), doubt);
        entries[lift.parent(element)] = entry;
        return entry;
    }

    /** What decides an element's shape: where its corners lie, and how many walls meet on each side. */
    private static Vec3[] key(Lift lift, int element) {
        int first = 3 * element;
        return new Vec3[] {
            lift.common(first),
            lift.common(first + 1),
            lift.common(first + 2),
            lift.parameters(first),
            lift.parameters(first + 1),
            lift.parameters(first + 2),
            new Vec3(lift.wallsOn(first), lift.wallsOn(first + 1), lift.wallsOn(first + 2))
        };
    }

    private Moments measure(CurvedTriangles shape) {
        Moments moments = new Moments(centre);
        shape.addTo(moments, 1);
        return moments;
    }
}
