package org.bonjean.compartment.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Moments;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what each tile of a healed model adds to the moments about the model's centre, so that a change of planes
 * measures only the tiles that it touches. Threads may race to store an entry, which does no harm.
 */
public final class TileMemo {
    // About a more distant origin, a small region's inertia would be lost in rounding.
    private static final double SMALLEST_SHARE = 1.0 / 30;

    /** What an element adds at two levels running, as long as its corners and the patches that it meets stay. */
    record Entry(
            Vec3[] corners, List<Patch> neighbours, Moments coarse, Moments fine, Box bounds, double uncertainty) {}

    private final @Nullable Entry[] entries;
    private final Box model;
    final Vec3 centre;
    public final PointMemo points;

    public TileMemo(int pointCount, int tileCount, Box model) {
        points = new PointMemo(pointCount, tileCount);
        entries = new Entry[tileCount];
        this.model = model;
        centre = model.centre();
    }

    /** Whether a region of this extent may be measured about the centre. */
    boolean suits(Box region) {
        return region.diagonal() > SMALLEST_SHARE * model.diagonal();
    }

    boolean covers(CurvedMesh curved, int element) {
        return curved.parent(element) < entries.length;
    }

    @Nullable
    Entry recall(CurvedMesh curved, int element) {
        Entry entry = entries[curved.parent(element)];
        if (entry == null) {
            return null;
        }
        for (int k = 0; k < 3; k++) {
            if (!curved.common(3 * element + k).coincides(entry.corners()[k])
                    || !curved.parameters(3 * element + k).coincides(entry.corners()[3 + k])) {
                return null;
            }
        }
        return neighbours(curved, element).equals(entry.neighbours()) ? entry : null;
    }

    Entry remember(CurvedMesh curved, int element, CurvedTriangles coarse, CurvedTriangles fine, double uncertainty) {
        Entry entry = new Entry(
                corners(curved, element),
                neighbours(curved, element),
                measure(coarse),
                measure(fine),
                fine.bounds(),
                uncertainty);
        entries[curved.parent(element)] = entry;
        return entry;
    }

    private static Vec3[] corners(CurvedMesh curved, int element) {
        Vec3[] corners = new Vec3[6];
        for (int k = 0; k < 3; k++) {
            corners[k] = curved.common(3 * element + k);
            corners[3 + k] = curved.parameters(3 * element + k);
        }
        return corners;
    }

    /** Side by side, the patches in its joint and then the element's own. */
    private static List<Patch> neighbours(CurvedMesh curved, int element) {
        List<Patch> patches = new ArrayList<>();
        for (int side = 3 * element; side < 3 * element + 3; side++) {
            IntersectionEdge joint = curved.joint(side);
            if (joint != null) {
                Collections.addAll(patches, joint.patches);
            }
            patches.add(curved.tile(element).patch());
        }
        return patches;
    }

    private Moments measure(CurvedTriangles shape) {
        Moments moments = new Moments(centre);
        shape.addTo(moments, 1);
        return moments;
    }
}
