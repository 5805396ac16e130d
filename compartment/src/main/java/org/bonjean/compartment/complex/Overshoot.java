package org.bonjean.compartment.complex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Eraser;
import org.bonjean.compartment.topology.Face;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.compartment.topology.Vertex;

/**
 * Tells overshoot from stiffeners; both have the same space on either side. In the sea, overshoot is what is left over
 * of a face that serves inside. In a compartment, it is a narrow, free-edged fringe of a face that is a wall elsewhere.
 */
final class Overshoot {
    // A fringe reaches at most this share of the width of its face's widest wall: a quarter of the side of a square.
    private static final double DEPTH_SHARE = 0.5;
    private static final double FREE_SHARE = 0.5;

    /** The connected faces that one face of the model has in one space. */
    private static final class Flap {
        private final Set<Face> faces = new LinkedHashSet<>();
        private final Set<Vertex> freeEnds = new HashSet<>();
        private double area;
        private double free;
        // The length of the border that is held by any plating, and by the flap's own face going on as a wall.
        private double held;
        private double root;

        Flap(Face first) {
            Deque<Face> open = new ArrayDeque<>(List.of(first));
            while (!open.isEmpty()) {
                Face face = open.remove();
                if (faces.add(face)) {
                    area += face.plate.area();
                    face.border().forEach(use -> open.addAll(measure(use)));
                }
            }
        }

        boolean isFringe(double wallWidth) {
            boolean roundOpening = freeEnds.isEmpty() && free < held;
            return !roundOpening
                    && free > FREE_SHARE * root
                    && area / Math.max(root, Math.sqrt(Math.abs(area))) <= DEPTH_SHARE * wallWidth;
        }

        /** Returns the faces with which the flap goes on beyond an edge. */
        private List<Face> measure(PartialEdge use) {
            Edge edge = use.edge;
            List<Face> beyond = new ArrayList<>();
            boolean rooted = false;
            for (PartialEdge other : edge.radial) {
                if (other != use && isSameFlap(use.face(), other.face())) {
                    beyond.add(other.face());
                }
                rooted |= other.face().divides() && use.runsOnInto(other);
            }
            if (edge.radial.size() == 1) {
                free += edge.length();
                for (Vertex end : List.of(edge.start, edge.end)) {
                    if (!freeEnds.remove(end)) {
                        freeEnds.add(end);
                    }
                }
            } else if (beyond.isEmpty()) {
                held += edge.length();
                root += rooted ? edge.length() : 0;
            }
            return beyond;
        }

        private static boolean isSameFlap(Face face, Face other) {
            return !other.divides()
                    && face.front.region() == other.front.region()
                    && face.plate.source().equals(other.plate.source());
        }
    }

    private final Topology topology;
    private final Map<Source, Double> wallWidths = new HashMap<>();
    // The area that divides nothing in compartments, less that in the sea.
    private final Map<Source, Double> moreInside = new HashMap<>();

    private Overshoot(Topology topology) {
        this.topology = topology;
        for (Face face : topology.faces) {
            double area = face.plate.area();
            if (face.divides()) {
                wallWidths.merge(face.plate.source(), face.width(), Math::max);
            } else {
                moreInside.merge(face.plate.source(), isInSea(face) ? -area : area, Double::sum);
            }
        }
    }

    /** Erases all overshoot, and returns its area. */
    static double setAside(Topology topology) {
        List<Face> found = new Overshoot(topology).find();
        Eraser eraser = new Eraser(topology);
        found.forEach(eraser::erase);
        eraser.heal();
        return found.stream().mapToDouble(face -> face.plate.area()).sum();
    }

    private List<Face> find() {
        List<Face> found = new ArrayList<>();
        Set<Face> judged = new HashSet<>();
        for (Face face : topology.faces) {
            if (face.divides() || judged.contains(face)) {
                continue;
            }
            double width = wallWidths.getOrDefault(face.plate.source(), 0.0);
            if (isInSea(face)) {
                if (width > 0 || moreInside.getOrDefault(face.plate.source(), 0.0) > 0) {
                    found.add(face);
                }
            } else if (width > 0) {
                Flap flap = new Flap(face);
                judged.addAll(flap.faces);
                if (flap.isFringe(width)) {
                    found.addAll(flap.faces);
                }
            }
        }
        return found;
    }

    private boolean isInSea(Face face) {
        return face.front.region() == topology.outside;
    }
}
