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
 * Tells overshoot from stiffeners; both have the same space on either side. In the sea, overshoot is the
 * rest of a face that mostly lies in the hull or bounds it. In a compartment, it is a narrow, free-edged fringe of a face that is a wall elsewhere.
 */
final class Overshoot {
    // A fringe is at most this share as deep as its face's widest wall is wide. For a square wall, that is a quarter
    // side.
    private static final double DEPTH_SHARE = 0.5;
    private static final double FREE_SHARE = 0.5;

    /** The connected faces that one face of the model has in one space. */
    private static final class Flap {
        private final Set<Face> faces = new LinkedHashSet<>();
        private final Set<Vertex> freeEnds = new HashSet<>();
        private double area;
        private double free;
        // The length of border that meets other plating, and the part of that where the same face goes on as a wall.
        private double held;
        private double root;

        static Flap around(Face first) {
            Flap flap = new Flap();
            Deque<Face> open = new ArrayDeque<>(List.of(first));
            while (!open.isEmpty()) {
                Face face = open.remove();
                if (flap.faces.add(face)) {
                    flap.area += face.plate.area();
                    face.border().forEach(use -> open.addAll(flap.measure(use)));
                }
            }
            return flap;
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
    }

    /** Erases all overshoot, and returns its area. */
    static double erase(Topology topology) {
        Overshoot overshoot = new Overshoot(topology);
        topology.faces.forEach(overshoot::count);
        List<Face> found = overshoot.find();
        Eraser eraser = new Eraser(topology);
        found.forEach(eraser::erase);
        eraser.heal();
        return found.stream().mapToDouble(face -> face.plate.area()).sum();
    }

    private void count(Face face) {
        double area = face.plate.area();
        if (face.divides()) {
            wallWidths.merge(face.plate.source(), face.width(), Math::max);
        } else {
            moreInside.merge(face.plate.source(), isInSea(face) ? -area : area, Double::sum);
        }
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
                Flap flap = Flap.around(face);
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
