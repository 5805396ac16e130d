package org.bonjean.geometry.support;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Deals out numbered steps in batches. Each thread works through a range of its own, and then helps with the
 * others. Threads that took turns along one range would keep evicting its memory from each other's caches.
 */
final class Lanes {
    private static final int BATCHES = 512;
    // Keeps the lanes' counters in different cache lines.
    private static final int APART = 32;

    private final int steps;
    private final int count;
    private final int batchSize;
    private final int batches;
    private final AtomicIntegerArray taken;

    Lanes(int steps, int count) {
        this.steps = steps;
        this.count = count;
        batchSize = steps / BATCHES + 1;
        batches = (steps + batchSize - 1) / batchSize;
        taken = new AtomicIntegerArray(APART * (count + 1));
    }

    int count() {
        return count;
    }

    /** The first step of a batch that nobody has yet, or -1 if there is none. */
    int take(int ownLane) {
        for (int turn = 0; turn < count; turn++) {
            int lane = (ownLane + turn) % count;
            int batch = firstBatch(lane) + taken.getAndIncrement(APART * (lane + 1));
            if (batch < firstBatch(lane + 1)) {
                return batch * batchSize;
            }
        }
        return -1;
    }

    int endOf(int firstStep) {
        return Math.min(steps, firstStep + batchSize);
    }

    double shareTaken() {
        int sum = 0;
        for (int lane = 0; lane < count; lane++) {
            sum += Math.min(taken.get(APART * (lane + 1)), firstBatch(lane + 1) - firstBatch(lane));
        }
        return (sum - 1.0) / batches;
    }

    private int firstBatch(int lane) {
        return batches * lane / count;
    }
}
