package org.bonjean.compartment.measure;

import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/** An edge where patches meet, as nodes on their true line of intersection. More nodes are found as they are asked for. */
final class IntersectionEdge {
    /** A point of the joint, and for each triangle on it the nearest point of its patch, with its parameters. */
    record Node(Vec3 common, Vec3[] points, Vec3[] parameters) {}

    final Patch[] patches;
    private final boolean[] onBorder;
    private final Vec3 bulge;
    private final boolean straight;
    private Node[] nodes;

    /** The bulge is where to look for the middle, which matters where the patches are tangent or the edge is free. */
    IntersectionEdge(Patch[] patches, boolean[] onBorder, Node start, Node end, Vec3 bulge) {
        this.patches = patches;
        this.onBorder = onBorder;
        this.bulge = bulge;
        boolean flat = bulge.length() == 0;
        for (Patch patch : patches) {
            flat &= !patch.isCurved();
        }
        straight = flat;
        nodes = new Node[] {start, end};
    }

    boolean isStraight() {
        return straight;
    }

    /** The ends of a number of steps, which is a power of two. */
    synchronized Node[] nodes(int steps, IntersectionSolver solver) {
        while (nodes.length - 1 < steps) {
            Node[] finer = new Node[2 * nodes.length - 1];
            for (int i = 0; i < finer.length; i++) {
                finer[i] = i % 2 == 0 ? nodes[i / 2] : between(i / 2, solver);
            }
            nodes = finer;
        }
        if (nodes.length == steps + 1) {
            return nodes;
        }
        Node[] chosen = new Node[steps + 1];
        for (int i = 0; i <= steps; i++) {
            chosen[i] = nodes[i * (nodes.length - 1) / steps];
        }
        return chosen;
    }

    /** The volume that is uncertain because a triangle's patch misses the joint. */
    double uncertainty(int index, Tolerances tolerances, IntersectionSolver solver) {
        Node[] three = nodes(2, solver);
        double miss = 0;
        for (Node node : three) {
            if (node.points()[index].coincides(node.common())) {
                continue;
            }
            miss += isBridgedByAWall(node.points()[index], node.common())
                    ? 0
                    : node.points()[index].distance(node.common()) / 3;
        }
        return miss
                * IntersectionSolver.reach(tolerances, onBorder[index])
                / 2
                * three[0].common().distance(three[2].common());
    }

    /** Two decks that meet a wall at slightly different heights are joined by that wall, which is certain. */
    private boolean isBridgedByAWall(Vec3 own, Vec3 common) {
        double negligible = 1e-6 * own.distance(common);
        for (Patch patch : patches) {
            Plane plane = patch.plane;
            if (plane != null && Math.abs(plane.height(own)) + Math.abs(plane.height(common)) <= negligible) {
                return true;
            }
        }
        return false;
    }

    private Node between(int index, IntersectionSolver solver) {
        Node from = nodes[index];
        Node to = nodes[index + 1];
        Vec3[] points = new Vec3[patches.length];
        Vec3[] parameters = new Vec3[patches.length];
        if (straight) {
            for (int i = 0; i < points.length; i++) {
                points[i] = from.points()[i].lerp(to.points()[i], 0.5);
            }
            return new Node(from.common().lerp(to.common(), 0.5), points, points);
        }
        int first = index - index % 2;
        Vec3 sag = nodes.length == 2
                ? bulge
                : new Parabola(nodes[first].common(), nodes[first + 1].common(), nodes[first + 2].common())
                        .bulge()
                        .times(0.25);
        Vec3 target = from.common().lerp(to.common(), 0.5).plus(sag);
        int[] feet = new int[patches.length];
        int guide = -1;
        solver.clear();
        for (int i = 0; i < feet.length; i++) {
            feet[i] = solver.add(patches[i], from.parameters()[i].lerp(to.parameters()[i], 0.5), target, onBorder[i]);
            guide = onBorder[i] && patches[i].isIsoLine(from.parameters()[i], to.parameters()[i]) ? feet[i] : guide;
        }
        Vec3 common = guide >= 0 ? solver.solveOnBorder(guide, target, 2) : solver.solve(target, 2);
        for (int i = 0; i < feet.length; i++) {
            points[i] = solver.point(feet[i]);
            parameters[i] = solver.parameters(feet[i]);
        }
        return new Node(common, points, parameters);
    }
}
