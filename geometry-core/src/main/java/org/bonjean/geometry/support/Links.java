package org.bonjean.geometry.support;

import java.util.ArrayList;
import java.util.List;

/** Joins links end to end into chains. Link i has the ends 2i and 2i + 1. */
public final class Links {
    private Links() {}

    /**
     * The nodes along each path. A closed path repeats its first node at the end.
     *
     * @param nodes the node at each end; negative to leave the link out
     * @param partners for each end, the end of another link by which the path goes on, or -1
     */
    public static List<int[]> follow(int[] nodes, int[] partners) {
        List<int[]> paths = new ArrayList<>();
        boolean[] used = new boolean[nodes.length / 2];
        for (boolean closed : new boolean[] {false, true}) {
            for (int start = 0; start < nodes.length; start++) {
                if (nodes[start] >= 0 && !used[start / 2] && (closed || partners[start] < 0)) {
                    IntList path = new IntList();
                    path.add(nodes[start]);
                    for (int end = start; end >= 0 && !used[end / 2]; end = partners[end ^ 1]) {
                        used[end / 2] = true;
                        path.add(nodes[end ^ 1]);
                    }
                    paths.add(path.toArray());
                }
            }
        }
        return paths;
    }
}
