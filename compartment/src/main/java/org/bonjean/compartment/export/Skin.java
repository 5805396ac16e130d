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
import org.bonjean.compartment.complex.RawPlating;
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

/** Copies one compartment's walls out of the structure, as panels that can be edited. Just two meet on each edge. */
final class Skin {
    // In resolutions.
    private static final double LOWEST_SPIKE = 4;

    private final RawPlating raw;
    private final double grain;
    private final Map<Face, Panel> panels = new LinkedHashMap<>();
    // The faces that have the compartment behind them, so that their loops run as their panels' do.
    private final Set<Face> outward = new HashSet<>();
    // A use's borders, in their order round the panel; there are several where the edge passes a pole.
    private final Map<PartialEdge, List<Border>> borders = new HashMap<>();

    private Skin(RawPlating raw, double grain) {
        this.raw = raw;
        this.grain = grain;
    }

    /** The grain is the shortest step between two points of an edge. */
    static List<Panel> of(Collection<PartialFace> sides, RawPlating raw, double grain) {
        Skin skin = new Skin(raw, grain);
        sides.stream().filter(side -> side.region() != side.mate().region()).forEach(skin::addPanel);
        List<Loop> loops = skin.panels.keySet().stream()
                .flatMap(face -> face.loops.stream())
                .toList();
        loops.stream()
                .flatMap(loop -> loop.edges.stream())
                .map(use -> use.edge)
                .distinct()
                .forEach(skin::addEdge);
        loops.forEach(skin::link);
        return List.copyOf(skin.panels.values());
    }

    private void addPanel(PartialFace side) {
        Chart chart = chartOf(side.face);
        // The triangles say which way is out; the loops cannot, as a sliver may have turned over.
        double agreement = 0;
        for (int triangle : side.face.plate.triangles()) {
            if (Objects.equals(raw.surface(triangle), side.face.plate.surface()) && raw.divides(triangle)) {
                Vec3 middle = Triangle.of(raw.mesh, triangle).centroid();
                Vec3 across = chart.across(raw.surface(triangle) == null ? middle : raw.parameters(triangle, middle));
                Vec3 out = raw.plating.normal(triangle).times(raw.back(triangle) == side.region().id ? 1 : -1);
                agreement += Math.abs(raw.areas[triangle]) * across.unit().dot(out);
            }
        }
        if (!side.isFront()) {
            outward.add(side.face);
        }
        panels.put(side.face, new Panel(side.face.plate.source(), chart, agreement > 0));
    }

    private Chart chartOf(Face face) {
        NurbsSurface surface = face.plate.surface();
        if (surface != null) {
            return new CurvedChart(surface, raw.resolution, raw.gap);
        }
        Plane plane = face.plate.plane();
        return FlatChart.of(
                plane == null ? throughCorners(face) : plane, face.loops.get(0).start.point, raw.resolution);
    }

    /** A filler has no surface of its own. */
    private Plane throughCorners(Face filler) {
        Vec3 origin = filler.loops.get(0).start.point;
        Vec3 area = Vec3.ZERO;
        for (PartialEdge use : filler.loops.get(0).edges) {
            area = area.plus(use.from().point.minus(origin).cross(use.to().point.minus(origin)));
        }
        if (area.length() > raw.resolution * raw.resolution) {
            return Plane.through(origin, area);
        }
        return Plane.through(
                origin,
                filler.plate.triangles().stream()
                        .findFirst()
                        .map(raw.plating::normal)
                        .orElse(Vec3.Z));
    }

    /** Where the compartment touches itself along the edge, each of its wedges gets an edge of its own. */
    private void addEdge(Edge edge) {
        List<PartialEdge> uses = edge.radial.stream()
                .filter(use -> panels.containsKey(use.face()))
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
        List<Parabola> arcs = Spikes.flattened(along.edge.arcs, LOWEST_SPIKE * raw.resolution);
        List<Border> forth = new ArrayList<>();
        List<Border> back = new ArrayList<>();
        int first = 0;
        for (int past = 1; past <= arcs.size(); past++) {
            if (past == arcs.size() || endsAtPole(along, arcs, past - 1) || endsAtPole(against, arcs, past - 1)) {
                List<Sampler.Sample> samples = Sampler.along(arcs.subList(first, past), grain);
                List<Vec3> points = samples.stream().map(Sampler.Sample::point).toList();
                Border one = new Border(panel(along), points, feet(along, arcs, first, samples));
                Border other = new Border(
                        panel(against), Border.reversed(points), Border.reversed(feet(against, arcs, first, samples)));
                Border.pair(one, other);
                forth.add(one);
                back.add(0, other);
                first = past;
            }
        }
        borders.put(along, forth);
        borders.put(against, back);
    }

    private boolean endsAtPole(PartialEdge use, List<Parabola> arcs, int index) {
        Chart chart = panel(use).chart;
        return chart.isPole(chart.foot(arcs.get(index).to(), guess(use, index)));
    }

    private List<Vec3> feet(PartialEdge use, List<Parabola> arcs, int first, List<Sampler.Sample> samples) {
        Chart chart = panel(use).chart;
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
        return use.seat.parameters().isEmpty()
                ? Vec3.ZERO
                : use.seat.parameters().get(arc);
    }

    private Panel panel(PartialEdge use) {
        return Objects.requireNonNull(panels.get(use.face()));
    }

    private void link(Loop loop) {
        List<PartialEdge> uses = outward.contains(loop.face) ? loop.edges : Border.reversed(loop.edges);
        List<Border> ring = uses.stream()
                .flatMap(use -> Objects.requireNonNull(borders.get(use)).stream())
                .toList();
        for (int i = 0; i < ring.size(); i++) {
            Border.link(ring.get(i), ring.get((i + 1) % ring.size()));
        }
    }
}
