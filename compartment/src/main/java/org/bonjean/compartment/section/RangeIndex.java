package org.bonjean.compartment.section;

import org.bonjean.geometry.support.IntList;

/** Finds the items whose ranges of x hold a station, at a cost in proportion to their number. */
final class RangeIndex {
    private final double[] ranges;
    private final double start;
    private final double binsPerMetre;
    private final int[] firsts;
    private final int[] entries;

    /** Item i reaches from {@code ranges[2i]} to {@code ranges[2i + 1]}. Only the items listed are indexed. */
    RangeIndex(double[] ranges, int[] items) {
        this.ranges = ranges;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double covered = 0;
        for (int item : items) {
            least = Math.min(least, ranges[2 * item]);
            most = Math.max(most, ranges[2 * item + 1]);
            covered += ranges[2 * item + 1] - ranges[2 * item];
        }
        // A bin is half as long as the mean item, so an item stands in three bins or so.
        int bins = covered > 0 ? (int) Math.min(items.length, 2 * (most - least) * items.length / covered) + 1 : 1;
        start = least;
        binsPerMetre = covered > 0 ? bins / (most - least) : 0;
        firsts = new int[bins + 1];
        for (int item : items) {
            for (int bin = bin(ranges[2 * item]), last = bin(ranges[2 * item + 1]); bin <= last; bin++) {
                firsts[bin]++;
            }
        }
        for (int bin = 0; bin < bins; bin++) {
            firsts[bin + 1] += firsts[bin];
        }
        entries = new int[firsts[bins]];
        for (int item : items) {
            for (int bin = bin(ranges[2 * item]), last = bin(ranges[2 * item + 1]); bin <= last; bin++) {
                entries[--firsts[bin]] = item;
            }
        }
    }

    IntList at(double x) {
        IntList found = new IntList();
        int bin = bin(x);
        for (int i = firsts[bin]; i < firsts[bin + 1]; i++) {
            if (ranges[2 * entries[i]] <= x && x <= ranges[2 * entries[i] + 1]) {
                found.add(entries[i]);
            }
        }
        return found;
    }

    private int bin(double x) {
        return Math.max(0, Math.min(firsts.length - 2, (int) ((x - start) * binsPerMetre)));
    }
}
