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

    /** What an element adds at two levels running, and the corners and parameters for which that holds. */
    record Entry(Vec3[] corners, Moments coarse, Moments fine, Box bounds) {}

    private final @Nullable Entry[] entries;
    private final Box model;
    final Vec3 centre;

    TileMemo(int tileCount, Box model) {
        entries = new Entry[tileCount];
        this.model = model;
        centre = model.centre();
    }

    /** Whether a region of this extent may be measured about the centre. */
    boolean suits(Box region) {
        return region.diagonal() > SMALLEST_SHARE * model.diagonal();
    }

    /** Only an element inside a curved patch has a shape that its corners alone decide. */
    boolean covers(Lift lift, int element) {
        return lift.parent(element) < entries.length
                && lift.tile(element).patch().isCurved()
                && lift.joint(3 * element) == null
                && lift.joint(3 * element + 1) == null
                && lift.joint(3 * element + 2) == null;
    }

    @Nullable
    Entry recall(Lift lift, int element) {
        Entry entry = entries[lift.parent(element)];
        for (int k = 0; entry != null && k < 3; k++) {
            if (!entry.corners()[k].coincides(lift.point(3 * element + k))
                    || !entry.corners()[3 + k].coincides(lift.parameters(3 * element + k))) {
                return null;
            }
        }
        return entry;
    }

    Entry remember(Lift lift, int element, CurvedTriangles coarse, CurvedTriangles fine) {
        int first = 3 * element;
        Vec3[] corners = {
            lift.point(first),
            lift.point(first + 1),
            lift.point(first + 2),
            lift.parameters(first),
            lift.parameters(first + 1),
            lift.parameters(first + 2)
        };
        Entry entry = new Entry(corners, measure(coarse), measure(fine), fine.bounds());
        entries[lift.parent(element)] = entry;
        return entry;
    }

    private Moments measure(CurvedTriangles shape) {
        Moments moments = new Moments(centre);
        shape.addTo(moments, 1);
        return moments;
    }
}
