package org.bonjean.geometry.support;

/** Union-find over the numbers from 0. The smallest member of a set stands for it. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int count) {
        parents = new int[count];
        for (int i = 0; i < count; i++) {
            parents[i] = i;
        }
    }

    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Joins two sets and returns the member that stands for the union. */
    public int union(int first, int second) {
        int a = find(first);
        int b = find(second);
        parents[Math.max(a, b)] = Math.min(a, b);
        return Math.min(a, b);
    }

    /** The number of sets in a numbering. */
    public static int count(int[] numbering) {
        int count = 0;
        for (int number : numbering) {
            count = Math.max(count, number + 1);
        }
        return count;
    }

    /** Each member's set, with the sets numbered from 0 in the order of their smallest members. */
    public int[] numbering() {
        int[] numbers = new int[parents.length];
        int count = 0;
        for (int i = 0; i < numbers.length; i++) {
            int root = find(i);
            numbers[i] = root == i ? count++ : numbers[root];
        }
        return numbers;
    }
}
