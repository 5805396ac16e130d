package org.bonjean.compartment.measure;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where each point of a healed model lies on the true surfaces, so that a change of planes moves only the
 * points that it touches. Threads may race to store an entry, which does no harm.
 */
public final class PointMemo {
    /** The tiles around a point, and for each its foot, its own point and its parameters there. */
    record Entry(int[] tiles, Vec3 common, int[] feet, Vec3[] points, Vec3[] parameters) {}

    private final @Nullable Entry[] entries;
    private final int tileCount;

    PointMemo(int pointCount, int tileCount) {
        entries = new Entry[pointCount];
        this.tileCount = tileCount;
    }

    public static PointMemo none() {
        return new PointMemo(0, 0);
    }

    /** Planes, seals and the points that they add are numbered afresh for each analysis. */
    boolean covers(int point, int tile) {
        return point < entries.length && tile < tileCount;
    }

    @Nullable
    Entry recall(int point, int[] tiles) {
        Entry entry = entries[point];
        return entry != null && Arrays.equals(entry.tiles(), tiles) ? entry : null;
    }

    void remember(int point, Entry entry) {
        entries[point] = entry;
    }
}
