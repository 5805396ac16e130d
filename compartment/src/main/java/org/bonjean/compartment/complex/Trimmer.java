package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.Parabola;

/** Turns a face of the structure into a trimmed surface, by laying its edges onto the surface. */
final class Trimmer {
    // Shares of the resolution: how straight a line must be, and how close two ends must lie to be one.
    private static final double STRAIGHT = 1e-3;
    private static final double JOINED = 1e-2;

    private final Face face;
    private final RawPlating raw;
    private final Chart chart;

    Trimmer(Face face, RawPlating raw) {
        this.face = face;
        this.raw = raw;
        chart = Chart.of(face, raw);
    }

    /** The face with its normal towards its front, or, if reversed, its back. Empty if it has no area on its surface. */
    Optional<Sheet> trimmed(boolean reversed) {
        List<List<List<Parabola>>> borders = new ArrayList<>();
        for (List<PartialEdge> border : borders()) {
            borders.add(border.stream().flatMap(use -> strokes(use).stream()).toList());
        }
        borders.removeIf(border -> area(border) == 0);
        borders.sort(Comparator.comparingDouble(border -> -Math.abs(area(border))));
        if (borders.isEmpty()) {
            return Optional.empty();
        }
        Box used = borders.get(0).stream()
                .flatMap(List::stream)
                .flatMap(arc -> IntStream.rangeClosed(0, 4).mapToObj(i -> arc.at(i / 4.0)))
                .reduce(Box.EMPTY, Box::including, Box::union);
        boolean swap = (area(borders.get(0)) < 0) != reversed;
        NurbsSurface surface = chart.covering(used);
        List<org.bonjean.geometry.brep.Loop> loops = borders.stream()
                .map(border -> org.bonjean.geometry.brep.Loop.of(
                        border.stream().map(stroke -> curve(stroke, swap)).toArray(NurbsCurve[]::new)))
                .toList();
        return Optional.of(new org.bonjean.geometry.brep.Face(
                swap ? SurfaceEdits.transposed(surface) : surface,
                loops.get(0),
                loops.subList(1, loops.size()),
                face.plate.source().label()));
    }

    /** The face's loops without the slits on which stiffeners stand. */
    private List<List<PartialEdge>> borders() {
        Map<PartialEdge, PartialEdge> next = new LinkedHashMap<>();
        for (Loop loop : face.loops) {
            for (int i = 0; i < loop.edges.size(); i++) {
                next.put(loop.edges.get(i), loop.edges.get((i + 1) % loop.edges.size()));
            }
        }
        List<List<PartialEdge>> borders = new ArrayList<>();
        Set<PartialEdge> passed = new HashSet<>();
        for (PartialEdge first : next.keySet()) {
            List<PartialEdge> border = new ArrayList<>();
            for (PartialEdge use = first; passed.add(use); ) {
                PartialEdge across = acrossSlit(use);
                if (across == use) {
                    border.add(use);
                }
                use = Objects.requireNonNull(next.get(across));
            }
            borders.add(border);
        }
        return borders;
    }

    /** The use by which the face goes on beyond an edge, or else the use itself. */
    private PartialEdge acrossSlit(PartialEdge use) {
        NurbsSurface surface = face.plate.surface();
        int middle = use.edge.arcs.size() / 2;
        return use.edge.radial.stream()
                .filter(other -> other.face() == face && other.forward != use.forward)
                .filter(other -> surface == null
                        || !RawPlating.isSeam(
                                surface, use.seat.parameters().get(middle), other.seat.parameters().get(middle), raw.gap))
                .findFirst()
                .orElse(use);
    }

    /** An edge in the parameter plane: one stroke, or more if it passes through a pole. */
    private List<List<Parabola>> strokes(PartialEdge use) {
        List<List<Parabola>> strokes = new ArrayList<>();
        List<Parabola> stroke = new ArrayList<>();
        int count = use.edge.arcs.size();
        for (int i = 0; i < count; i++) {
            int index = use.forward ? i : count - 1 - i;
            List<Vec3> guesses = use.seat.parameters();
            Parabola laid = chart.lay(use.edge.arcs.get(index), guesses.isEmpty() ? Vec3.ZERO : guesses.get(index));
            Parabola arc = use.forward ? laid : new Parabola(laid.to(), laid.middle(), laid.from());
            if (stroke.isEmpty() || chart.distance(stroke.get(stroke.size() - 1).to(), arc.from()) > JOINED * raw.resolution) {
                stroke = new ArrayList<>();
                strokes.add(stroke);
            }
            stroke.add(arc);
        }
        return strokes;
    }

    private NurbsCurve curve(List<Parabola> stroke, boolean swap) {
        Segment chord = new Segment(stroke.get(0).from(), stroke.get(stroke.size() - 1).to());
        NurbsCurve curve = stroke.stream()
                        .flatMap(arc -> Stream.of(arc.middle(), arc.to()))
                        .allMatch(point -> chart.distance(point, chord.nearest(point)) < STRAIGHT * raw.resolution)
                ? NurbsCurve.polyline(chord.from(), chord.to())
                : quadratic(stroke);
        return swap ? curve.transformed(new Transform(Vec3.Y, Vec3.X, Vec3.Z, Vec3.ZERO)) : curve;
    }

    private static NurbsCurve quadratic(List<Parabola> stroke) {
        DoubleList points = new DoubleList();
        DoubleList knots = new DoubleList();
        points.add(stroke.get(0).from());
        knots.add(0);
        knots.add(0, 0);
        for (int i = 0; i < stroke.size(); i++) {
            Parabola arc = stroke.get(i);
            points.add(arc.middle().plus(arc.bulge()));
            points.add(arc.to());
            knots.add(i + 1, i + 1);
        }
        knots.add(stroke.size());
        return NurbsCurve.polynomial(new KnotVector(2, knots.toArray()), points.toArray());
    }

    private static double area(List<List<Parabola>> border) {
        List<Vec3> points = border.stream()
                .flatMap(List::stream)
                .flatMap(arc -> Stream.of(arc.from(), arc.middle(), arc.to()))
                .toList();
        double area = 0;
        for (int i = 2; i < points.size(); i++) {
            area += points.get(i - 1).minus(points.get(0)).cross(points.get(i).minus(points.get(0))).z() / 2;
        }
        return area;
    }
}
