package org.bonjean.compartment.leak;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bonjean.compartment.tile.Outline;
import org.bonjean.compartment.tile.Rim;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.geometry.support.IntList;

/** Puts the points of sides that hang together in order. */
final class Chains {
    private Chains() {}

    /** The points of the closed path that spans all of a chain, if there is one. */
    static Optional<int[]> ring(TileMesh mesh, int[] chain) {
        double span = mesh.bounds(chain).diagonal();
        return Rim.among(mesh, chain).stream()
                .filter(rim -> mesh.bounds(rim.sides()).diagonal() > Rim.SPANNING_SHARE * span)
                .max(Comparator.comparingDouble(
                        rim -> Outline.of(mesh, rim.points()).area()))
                .map(Rim::points);
    }

    /** The points of the longest open path through a chain. */
    static int[] path(TileMesh mesh, int[] chain) {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (int side : chain) {
            neighbours
                    .computeIfAbsent(mesh.from(side), unused -> new ArrayList<>())
                    .add(mesh.to(side));
            neighbours
                    .computeIfAbsent(mesh.to(side), unused -> new ArrayList<>())
                    .add(mesh.from(side));
        }
        return backFromFarthest(mesh, neighbours, backFromFarthest(mesh, neighbours, mesh.from(chain[0]))[0]);
    }

    private static int[] backFromFarthest(TileMesh mesh, Map<Integer, List<Integer>> neighbours, int start) {
        Map<Integer, Integer> previous = new HashMap<>(Map.of(start, -1));
        Map<Integer, Double> distances = new HashMap<>(Map.of(start, 0.0));
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        int farthest = start;
        while (!open.isEmpty()) {
            int point = open.remove();
            double distance = distances.getOrDefault(point, 0.0);
            farthest = distance > distances.getOrDefault(farthest, 0.0) ? point : farthest;
            for (int next : neighbours.getOrDefault(point, List.of())) {
                if (previous.putIfAbsent(next, point) == null) {
                    distances.put(next, distance + mesh.points.get(point).distance(mesh.points.get(next)));
                    open.add(next);
                }
            }
        }
        IntList path = new IntList();
        for (int point = farthest; point >= 0; point = previous.getOrDefault(point, -1)) {
            path.add(point);
        }
        return path.toArray();
    }
}
