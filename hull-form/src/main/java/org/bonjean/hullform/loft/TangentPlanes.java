package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bonjean.geometry.Vec3;

/** Gives each node one tangent plane, without which no patches can meet smoothly there. */
final class TangentPlanes {
    /** The sine below which two edges are too nearly in line to span a plane. */
    private static final double IN_LINE = 0.05;

    private final Map<Vec3, List<Vec3>> corners = new HashMap<>();
    private final Map<Vec3, Vec3> cellNormals = new HashMap<>();

    TangentPlanes(Network network) {
        for (List<Vec3> cell : network.cells()) {
            List<Cubic> sides = network.sides(cell);
            Vec3 area = Vec3.ZERO;
            for (Cubic side : sides) {
                area = area.plus(
                        side.start().minus(cell.get(0)).cross(side.end().minus(cell.get(0))));
            }
            for (int i = 0; i < sides.size(); i++) {
                Cubic out = sides.get((i + 1) % sides.size());
                Vec3 turn = sides.get(i).arriving().unit().cross(out.leaving().unit());
                cellNormals.put(
                        out.start(),
                        out.leaving().cross(area).cross(out.leaving()).unit());
                if (turn.length() > IN_LINE) {
                    // Anticlockwise cells face starboard, so a turn that faces port is a reflex corner.
                    corners.computeIfAbsent(out.start(), node -> new ArrayList<>())
                            .add(turn.unit().y() > IN_LINE ? turn.times(-1) : turn);
                }
            }
        }
    }

    /** The normal between two edges of a cell, or the node's own where they run on in line. */
    Vec3 normal(Cubic in, Cubic out) {
        Vec3 turn = in.arriving().unit().cross(out.leaving().unit());
        Vec3 mean = normal(out.start());
        return turn.length() > IN_LINE ? turn.unit().times(turn.dot(mean) < 0 ? -1 : 1) : mean;
    }

    private Vec3 normal(Vec3 node) {
        List<Vec3> turns = corners.get(node);
        return turns == null
                ? cellNormals.getOrDefault(node, Vec3.Y)
                : turns.stream().reduce(Vec3.ZERO, Vec3::plus).unit();
    }

    /** Turns edges into their node's plane, unless a curve has a corner there or they are further out than given. */
    void align(Network network, double mostDegrees) {
        Map<Vec3, List<Cubic>> stars = network.edges().stream()
                .collect(Collectors.groupingBy(Cubic::start, LinkedHashMap::new, Collectors.toList()));
        stars.forEach((node, star) -> {
            Vec3 normal = normal(node);
            boolean fits = star.stream()
                    .allMatch(edge -> Cubic.degrees(edge.leaving(), aligned(edge, normal)) < mostDegrees
                            && (node.y() > 0 || aligned(edge, normal).y() >= 0));
            if (fits && star.size() > 2 && !network.isKink(node)) {
                for (Cubic old : star) {
                    Cubic edge = network.edge(node, old.end());
                    network.put(new Cubic(node, aligned(edge, normal), edge.arriving(), edge.end()));
                }
            }
        });
    }

    /** A section, waterline or profile stays in its own plane. */
    private static Vec3 aligned(Cubic edge, Vec3 normal) {
        double[] free = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            boolean fixed = edge.start().get(axis) == edge.end().get(axis)
                    && edge.leaving().get(axis) == 0;
            free[axis] = fixed ? 0 : normal.get(axis);
        }
        Vec3 direction = Vec3.at(free, 0);
        double reach = direction.dot(normal);
        return reach < 1e-9
                ? edge.leaving()
                : edge.leaving().plus(direction, -edge.leaving().dot(normal) / reach);
    }
}
