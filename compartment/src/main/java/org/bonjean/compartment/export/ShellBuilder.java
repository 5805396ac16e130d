package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bonjean.compartment.complex.MeasuredPlating;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Face;
import org.bonjean.compartment.topology.Loop;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.compartment.topology.PartialFace;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.Parabola;

/** Copies one compartment's walls out of the structure, as faces that can be edited. Exactly two meet on each edge. */
final class ShellBuilder {
    // In resolutions.
    private static final double LOWEST_SPIKE = 4;

    private final MeasuredPlating measured;
    private final double tolerance;
    private final Map<Face, ShellFace> shellFaces = new LinkedHashMap<>();
    // The faces that have the compartment behind them, so that their loops run as their faces' do.
    private final Set<Face> outward = new HashSet<>();
    // A use's half-edges, in their order round the face; there are several where the edge passes a pole.
    private final Map<PartialEdge, List<HalfEdge>> halfEdges = new HashMap<>();

    private ShellBuilder(MeasuredPlating measured, double tolerance) {
        this.measured = measured;
        this.tolerance = tolerance;
    }

    /** The tolerance is the shortest step between two points of an edge. */
    static List<ShellFace> of(Collection<PartialFace> sides, MeasuredPlating measured, double tolerance) {
        ShellBuilder builder = new ShellBuilder(measured, tolerance);
        sides.stream().filter(side -> side.region() != side.mate().region()).forEach(builder::addFace);
        List<Loop> loops = builder.shellFaces.keySet().stream()
                .flatMap(face -> face.loops.stream())
                .toList();
        loops.stream()
                .flatMap(loop -> loop.edges.stream())
                .map(use -> use.edge)
                .distinct()
                .forEach(builder::addEdge);
        loops.forEach(builder::link);
        return List.copyOf(builder.shellFaces.values());
    }

    private void addFace(PartialFace side) {
        Chart chart = chartOf(side.face);
        // The outward side is read from the triangles, since the loop of a sliver may run the wrong way round.
        double agreement = 0;
        for (int triangle : side.face.plate.triangles()) {
            if (Objects.equals(measured.surface(triangle), side.face.plate.surface()) && measured.divides(triangle)) {
                Vec3 middle = Triangle.of(measured.mesh, triangle).centroid();
                Vec3 across = chart.across(
                        measured.surface(triangle) == null ? middle : measured.parameters(triangle, middle));
                Vec3 out =
                        measured.plating.normal(triangle).times(measured.back(triangle) == side.region().id ? 1 : -1);
                agreement += Math.abs(measured.areas[triangle]) * across.unit().dot(out);
            }
        }
        if (!side.isFront()) {
            outward.add(side.face);
        }
        shellFaces.put(side.face, new ShellFace(side.face.plate.source(), chart, agreement > 0));
    }

    private Chart chartOf(Face face) {
        NurbsSurface surface = face.plate.surface();
        if (surface != null) {
            return new CurvedChart(surface, measured.resolution, measured.gap);
        }
        Plane plane = face.plate.plane();
        return FlatChart.of(
                plane == null ? throughCorners(face) : plane, face.loops.get(0).start.point, measured.resolution);
    }

    /** A filler has no surface of its own. */
    private Plane throughCorners(Face filler) {
        Vec3 origin = filler.loops.get(0).start.point;
        Vec3 area = Vec3.ZERO;
        for (PartialEdge use : filler.loops.get(0).edges) {
            area = area.plus(use.from().point.minus(origin).cross(use.to().point.minus(origin)));
        }
        if (area.length() > measured.resolution * measured.resolution) {
            return Plane.through(origin, area);
        }
        return Plane.through(
                origin,
                filler.plate.triangles().stream()
                        .findFirst()
                        .map(measured.plating::normal)
                        .orElse(Vec3.Z));
    }

    /** Where the compartment touches itself along the edge, each of its wedges gets an edge of its own. */
    private void addEdge(Edge edge) {
        List<PartialEdge> uses = edge.radial.stream()
                .filter(use -> shellFaces.containsKey(use.face()))
                .toList();
        List<PartialEdge> against =
                new ArrayList<>(uses.stream().filter(use -> !runsAlong(use)).toList());
        for (PartialEdge use : uses) {
            if (runsAlong(use)) {
                PartialEdge mate = against.stream()
                        .min(Comparator.comparingInt(
                                other -> Math.floorMod(uses.indexOf(use) - uses.indexOf(other), uses.size())))
                        .orElseThrow();
                against.remove(mate);
                addPair(use, mate);
            }
        }
    }

    private boolean runsAlong(PartialEdge use) {
        return use.forward == outward.contains(use.face());
    }

    private void addPair(PartialEdge along, PartialEdge against) {
        List<Parabola> arcs = Spikes.flattened(along.edge.arcs, LOWEST_SPIKE * measured.resolution);
        List<HalfEdge> forth = new ArrayList<>();
        List<HalfEdge> back = new ArrayList<>();
        int first = 0;
        for (int past = 1; past <= arcs.size(); past++) {
            if (past == arcs.size() || endsAtPole(along, arcs, past - 1) || endsAtPole(against, arcs, past - 1)) {
                List<EdgeSampler.Sample> samples = EdgeSampler.along(arcs.subList(first, past), tolerance);
                List<Vec3> points =
                        samples.stream().map(EdgeSampler.Sample::point).toList();
                HalfEdge one = new HalfEdge(shellFace(along), points, feet(along, arcs, first, samples));
                HalfEdge other = new HalfEdge(
                        shellFace(against),
                        HalfEdge.reversed(points),
                        HalfEdge.reversed(feet(against, arcs, first, samples)));
                HalfEdge.pair(one, other);
                forth.add(one);
                back.add(0, other);
                first = past;
            }
        }
        halfEdges.put(along, forth);
        halfEdges.put(against, back);
    }

    private boolean endsAtPole(PartialEdge use, List<Parabola> arcs, int index) {
        Chart chart = shellFace(use).chart;
        return chart.isPole(chart.foot(arcs.get(index).to(), guess(use, index)));
    }

    private List<Vec3> feet(PartialEdge use, List<Parabola> arcs, int first, List<EdgeSampler.Sample> samples) {
        Chart chart = shellFace(use).chart;
        Map<Integer, Vec3> middles = new HashMap<>();
        return samples.stream()
                .map(sample -> chart.foot(
                        sample.point(),
                        middles.computeIfAbsent(
                                first + sample.arc(),
                                i -> chart.foot(arcs.get(i).middle(), guess(use, i)))))
                .toList();
    }

    private static Vec3 guess(PartialEdge use, int arc) {
        return use.incidence.parameters().isEmpty()
                ? Vec3.ZERO
                : use.incidence.parameters().get(arc);
    }

    private ShellFace shellFace(PartialEdge use) {
        return Objects.requireNonNull(shellFaces.get(use.face()));
    }

    private void link(Loop loop) {
        List<PartialEdge> uses = outward.contains(loop.face) ? loop.edges : HalfEdge.reversed(loop.edges);
        List<HalfEdge> ring = uses.stream()
                .flatMap(use -> Objects.requireNonNull(halfEdges.get(use)).stream())
                .toList();
        for (int i = 0; i < ring.size(); i++) {
            HalfEdge.link(ring.get(i), ring.get((i + 1) % ring.size()));
        }
    }
}
