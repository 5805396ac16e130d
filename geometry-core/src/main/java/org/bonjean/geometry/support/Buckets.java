package org.bonjean.geometry.support;

import java.util.Arrays;

/** The numbers from 0, grouped by a key; each group ascends. */
public final class Buckets {
    private final int[] starts;
    private final int[] members;

    /** Puts each index of the keys into the bucket that its key names. A negative key leaves the index out. */
    public Buckets(int bucketCount, int[] keys) {
        starts = new int[bucketCount + 1];
        for (int key : keys) {
            if (key >= 0) {
                starts[key]++;
            }
        }
        for (int bucket = 0; bucket < bucketCount; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        members = new int[starts[bucketCount]];
        for (int i = keys.length - 1; i >= 0; i--) {
            if (keys[i] >= 0) {
                members[--starts[keys[i]]] = i;
            }
        }
    }

    public int count() {
        return starts.length - 1;
    }

    public int size(int bucket) {
        return starts[bucket + 1] - starts[bucket];
    }

    public int get(int bucket, int index) {
        return members[starts[bucket] + index];
    }

    /** Where in its bucket a member stands. */
    public int indexOf(int bucket, int member) {
        return Arrays.binarySearch(members, starts[bucket], starts[bucket + 1], member) - starts[bucket];
    }

    public int[] members(int bucket) {
        return Arrays.copyOfRange(members, starts[bucket], starts[bucket + 1]);
    }
}
