package org.bonjean.geometry.support;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void add(int first, int second) {
        add(first);
        add(second);
    }

    public void add(int first, int second, int third) {
        add(first, second);
        add(third);
    }

    public void addAll(int[] more) {
        for (int value : more) {
            add(value);
        }
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
