package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bonjean.compartment.topology.AppliedOperators;
import org.bonjean.compartment.topology.Corner;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Face;
import org.bonjean.compartment.topology.Loop;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.solid.Parabola;

/**
 * Splits the faces of one plate along its section by a plane, once their edges are split. A seam runs from a corner
 * where a loop goes down through the plane to one where a loop comes up, or else it is a ring inside a face.
 */
final class FaceCutter {
    private static final double RISING_SINE = 1e-3;

    private record Seam(Corner from, List<Parabola> arcs) {
        Vec3 end() {
            return arcs.isEmpty()
                    ? from.vertex().point
                    : arcs.get(arcs.size() - 1).to();
        }
    }

    private final Topology topology;
    private final AppliedOperators operators;
    private final CuttingPlane plane;
    private final double gap;
    private final Set<PartialEdge> above = new HashSet<>();
    private final List<Face> parts = new ArrayList<>();

    FaceCutter(Topology topology, CuttingPlane plane, double gap) {
        this.topology = topology;
        this.plane = plane;
        this.gap = gap;
        operators = new AppliedOperators(topology);
    }

    /** Cuts faces along the arcs of their section, and returns the parts. */
    List<Face> cut(List<Face> faces, EdgeCutter edges, List<Parabola> arcs) {
        List<PartialEdge> border =
                faces.stream().flatMap(face -> face.border().stream()).toList();
        SeamTracer section = new SeamTracer(sort(border, edges, arcs), 2 * gap);
        // Start every seam before following any, or one could take the first arc of another that starts at its end.
        Map<Face, List<Seam>> seams = new LinkedHashMap<>();
        for (Face face : faces) {
            seams.put(
                    face,
                    corners(face, false).stream()
                            .map(down -> new Seam(down, section.start(down.vertex().point)))
                            .toList());
        }
        seams.forEach((face, own) -> {
            List<Vec3> goals =
                    corners(face, true).stream().map(up -> up.vertex().point).toList();
            own.forEach(seam -> section.follow(seam.arcs, goals));
        });
        Map<Face, List<List<Parabola>>> rings = section.rings().stream()
                .collect(
                        Collectors.groupingBy(ring -> nearest(faces, ring.get(0).from())));
        seams.forEach((face, own) -> split(face, own, rings.getOrDefault(face, List.of()), section));
        return parts;
    }

    boolean isAbove(Face face) {
        return isAbove(face.loops.get(0));
    }

    private boolean isAbove(Loop loop) {
        return loop.edges.isEmpty() ? plane.height(loop.start.point) > 0 : above.contains(loop.edges.get(0));
    }

    /**
     * Finds the partial edges whose face lies above the plane there, and returns the arcs that do not follow an edge. An arc
     * that follows an edge shows on which side of it the upper half lies, even if the face is tangent to the plane.
     */
    private List<Parabola> sort(List<PartialEdge> border, EdgeCutter edges, List<Parabola> arcs) {
        List<Edge> inPlane = border.stream()
                .map(use -> use.edge)
                .filter(edge -> edges.sideOf(edge) == CuttingPlane.Side.IN)
                .distinct()
                .toList();
        Map<Edge, Double> followed = new HashMap<>();
        List<Parabola> rest = new ArrayList<>();
        for (Parabola arc : arcs) {
            if (arc.length() > plane.resolution() && !follows(arc, inPlane, followed)) {
                rest.add(arc);
            }
        }
        for (PartialEdge use : border) {
            double along = followed.getOrDefault(use.edge, 0.0);
            boolean rises = Math.abs(along) > use.edge.length() / 2
                    ? along > 0 == use.forward
                    : plane.axis().of(use.incidence.inward()) > RISING_SINE;
            CuttingPlane.Side side = edges.sideOf(use.edge);
            if (side == CuttingPlane.Side.IN ? rises : side == CuttingPlane.Side.ABOVE) {
                above.add(use);
            }
        }
        return rest;
    }

    /** If an arc lies along one of the edges, adds how far it runs that edge's way. */
    private boolean follows(Parabola arc, List<Edge> edges, Map<Edge, Double> followed) {
        Vec3 chord = arc.to().minus(arc.from());
        for (Edge edge : edges) {
            Segment beside = edge.chordNearest(arc.middle());
            if (beside.nearest(arc.middle()).distance(arc.middle()) < gap / 2
                    && edge.distance(arc.from()) < gap
                    && edge.distance(arc.to()) < gap) {
                followed.merge(edge, chord.dot(beside.direction().unit()), Double::sum);
                return true;
            }
        }
        return false;
    }

    /** The corners at which a face's loops come up through the plane, or go down. */
    private List<Corner> corners(Face face, boolean up) {
        List<Corner> corners = new ArrayList<>();
        for (Loop loop : face.loops) {
            for (int i = 0; i < loop.edges.size(); i++) {
                PartialEdge leaving = loop.edges.get((i + 1) % loop.edges.size());
                if (above.contains(loop.edges.get(i)) != up && above.contains(leaving) == up) {
                    corners.add(Corner.before(leaving));
                }
            }
        }
        return corners;
    }

    private void split(Face face, List<Seam> seams, List<List<Parabola>> rings, SeamTracer section) {
        List<Corner> ups = corners(face, true);
        List<Seam> splitting = new ArrayList<>();
        for (Seam seam : seams) {
            Corner up = endOf(seam, ups.stream());
            if (up.loop() == seam.from.loop()) {
                splitting.add(seam);
            } else {
                ups.remove(up);
                noteSides(operators.mekl(seam.from, up, course(seam, up, section)), true);
            }
        }
        // A face's side of the plane is read from its first loop, so only parts of that loop's face can take holes.
        if (!splitting.isEmpty()) {
            Collections.swap(
                    face.loops, 0, face.loops.indexOf(splitting.get(0).from.loop()));
        }
        List<Face> hosts = new ArrayList<>(List.of(face));
        parts.add(face);
        for (Seam seam : splitting) {
            Loop loop = seam.from.loop();
            boolean first = hosts.contains(loop.face) && loop.face.loops.get(0) == loop;
            Corner up = endOf(seam, ups.stream().filter(corner -> corner.loop() == loop));
            ups.remove(up);
            Face made = splitOff(seam.from, up, course(seam, up, section), true);
            if (first) {
                hosts.add(made);
            }
        }
        List<Loop> holes = List.copyOf(face.loops.subList(1, face.loops.size()));
        rings.forEach(ring -> hosts.add(cutOut(ring, nearest(hosts, ring.get(0).from()))));
        holes.forEach(hole -> place(hole, hosts));
    }

    private static Corner endOf(Seam seam, Stream<Corner> ups) {
        return ups.min(Comparator.comparingDouble(up -> up.vertex().point.distance(seam.end())))
                .orElseThrow();
    }

    private static List<Parabola> course(Seam seam, Corner up, SeamTracer section) {
        return section.finish(seam.from.vertex().point, seam.arcs, up.vertex().point);
    }

    private Face cutOut(List<Parabola> ring, Face host) {
        boolean hostAbove = isAbove(host);
        List<Parabola> arcs = hostAbove ? ring : Edge.reversed(ring);
        Corner lone = new Corner(topology.mvl(host, arcs.get(0).from()), null);
        return splitOff(lone, lone, arcs, hostAbove);
    }

    private Face splitOff(Corner from, Corner to, List<Parabola> arcs, boolean aboveOnLeft) {
        Edge seam = operators.mef(from, to, arcs);
        noteSides(seam, aboveOnLeft);
        Face made = seam.radial.get(1).face();
        parts.add(made);
        return made;
    }

    private void noteSides(Edge seam, boolean aboveOnLeft) {
        seam.radial.stream().filter(use -> use.forward == aboveOnLeft).forEach(above::add);
    }

    private void place(Loop hole, List<Face> hosts) {
        List<Face> fitting =
                hosts.stream().filter(host -> isAbove(host) == isAbove(hole)).toList();
        if (!fitting.isEmpty()) {
            AppliedOperators.moveLoop(hole, nearest(fitting, hole.start.point));
        }
    }

    /** A point inside one of several faces lies nearest to that one's first loop. */
    private static Face nearest(List<Face> faces, Vec3 point) {
        return Collections.min(
                faces,
                Comparator.comparingDouble(face -> face.loops.get(0).edges.stream()
                        .mapToDouble(use -> use.edge.distance(point))
                        .min()
                        .orElse(Double.MAX_VALUE)));
    }
}
