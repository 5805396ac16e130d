package org.bonjean.geometry.support;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;

/** A growing array of doubles. */
public final class DoubleList {
    private double[] values = new double[16];
    private int size;

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void add(double first, double second) {
        add(first);
        add(second);
    }

    /** Appends the point as an x, y, z triple. */
    public void add(Vec3 point) {
        add(point.x(), point.y());
        add(point.z());
    }

    public double get(int index) {
        return values[index];
    }

    /** The point at an index of a list of x, y, z triples. */
    public Vec3 point(int index) {
        return Vec3.at(values, index);
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
