package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;

/** Cuts cells along diagonals until each has three or four true corners. This is what resolves a T-junction. */
final class CellSplitter {
    private static final double FLAT_CORNER = Math.toRadians(176);

    private final Network network;
    private final TangentPlanes planes;
    private final Box bounds;
    private final List<List<Cubic>> done = new ArrayList<>();

    private CellSplitter(Network network) {
        this.network = network;
        this.planes = new TangentPlanes(network);
        this.bounds = network.bounds();
    }

    /** The sides of each resulting cell. */
    static List<List<Cubic>> split(Network network) {
        CellSplitter splitter = new CellSplitter(network);
        network.cells().forEach(cell -> splitter.split(network.sides(cell)));
        return splitter.done;
    }

    private void split(List<Cubic> sides) {
        int count = sides.size();
        Set<Integer> flat = IntStream.range(0, count)
                .filter(i -> opening(sides, i, before(sides, i).arriving().times(-1)) > FLAT_CORNER)
                .boxed()
                .collect(Collectors.toSet());
        if (count == 3 || (count == 4 && flat.isEmpty())) {
            done.add(sides);
            return;
        }
        int[] best = {0, 2};
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
                double score = Math.min(merit(sides, i, j), merit(sides, j, i));
                score *= score > 0 && (flat.contains(i) || flat.contains(j)) ? 100 : 1;
                if (score > bestScore
                        && !network.joins(sides.get(i).start(), sides.get(j).start())) {
                    bestScore = score;
                    best = new int[] {i, j};
                }
            }
        }
        cut(sides, best[0], best[1]);
    }

    private void cut(List<Cubic> sides, int i, int j) {
        Cubic diagonal = new Cubic(
                sides.get(i).start(),
                tangent(sides, i, j),
                tangent(sides, j, i).times(-1),
                sides.get(j).start());
        List<Cubic> first = new ArrayList<>(sides.subList(i, j));
        first.add(diagonal.reversed());
        List<Cubic> second = new ArrayList<>(sides.subList(j, sides.size()));
        second.addAll(sides.subList(0, i));
        second.add(diagonal);
        split(first);
        split(second);
    }

    private static Cubic before(List<Cubic> sides, int i) {
        return sides.get((i + sides.size() - 1) % sides.size());
    }

    private Vec3 normal(List<Cubic> sides, int i) {
        return planes.normal(before(sides, i), sides.get(i));
    }

    /** The angle from the side that leaves corner i round to a direction, from 0 to a full turn. */
    private double opening(List<Cubic> sides, int i, Vec3 direction) {
        Vec3 side = sides.get(i).leaving();
        double angle = Math.atan2(side.cross(direction).dot(normal(sides, i)), side.dot(direction));
        return angle < -1e-9 ? angle + 2 * Math.PI : angle;
    }

    /** High for a short diagonal that lies close to the surface and well inside the corner; negative outside it. */
    private double merit(List<Cubic> sides, int i, int j) {
        Vec3 chord = sides.get(j).start().minus(sides.get(i).start());
        double angle = opening(sides, i, chord);
        double whole = opening(sides, i, before(sides, i).arriving().times(-1));
        double margin = angle < whole ? Math.min(angle, whole - angle) : -Math.min(angle - whole, 2 * Math.PI - angle);
        double closeness = Math.pow(chord.unit().cross(normal(sides, i)).length(), 8);
        return margin > 0 ? margin * closeness / chord.length() : margin;
    }

    /** The chord laid into the corner's tangent plane, and shortened if it would leave the beam. */
    private Vec3 tangent(List<Cubic> sides, int i, int j) {
        Vec3 node = sides.get(i).start();
        Vec3 chord = sides.get(j).start().minus(node);
        double whole = opening(sides, i, before(sides, i).arriving().times(-1));
        double angle = opening(sides, i, chord);
        angle = Math.max(0.03 * whole, Math.min(0.97 * whole, angle > Math.PI + whole / 2 ? 0 : angle));
        Vec3 side = sides.get(i).leaving().unit();
        Vec3 tangent = side.times(Math.cos(angle))
                .plus(normal(sides, i).cross(side), Math.sin(angle))
                .times(chord.length());
        double room = 3 * (tangent.y() > 0 ? bounds.max().y() - node.y() : node.y());
        return Math.abs(tangent.y()) > room ? tangent.times(Math.max(0.2, room / Math.abs(tangent.y()))) : tangent;
    }
}
