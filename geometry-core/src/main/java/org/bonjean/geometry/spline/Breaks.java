package org.bonjean.geometry.spline;

import java.util.Arrays;
import org.bonjean.geometry.support.DoubleList;

/** Ascending numbers that divide a range into spans, as the distinct knots of a spline do. */
public final class Breaks {
    private Breaks() {}

    /** The index of the span that holds a value. Outside the range this is the nearest span. */
    public static int spanOf(double[] breaks, double value) {
        int found = Arrays.binarySearch(breaks, value);
        return Math.max(0, Math.min(breaks.length - 2, found < 0 ? -found - 2 : found));
    }

    /** The breaks with each span cut into equal parts, so many to a span and so many in all at the least. */
    public static double[] subdivided(double[] breaks, int perSpan, int inAll) {
        int spans = breaks.length - 1;
        int parts = Math.max(perSpan, (inAll + spans - 1) / spans);
        double[] values = new double[spans * parts + 1];
        for (int i = 0; i < spans * parts; i++) {
            values[i] = breaks[i / parts] + (breaks[i / parts + 1] - breaks[i / parts]) * (i % parts) / parts;
        }
        values[spans * parts] = breaks[spans];
        return values;
    }

    static double[] merged(double[] first, double[] second) {
        double[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        Arrays.sort(all);
        DoubleList distinct = new DoubleList();
        for (int i = 0; i < all.length; i++) {
            if (i == 0 || all[i] > all[i - 1]) {
                distinct.add(all[i]);
            }
        }
        return distinct.toArray();
    }
}
