package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.Parabola;

/** Turns a face of the structure into a trimmed surface, by laying its edges onto the surface. */
final class Trimmer {
    // In resolutions: how far a trimming curve may stray, how close its knots may lie, and what is a spike.
    private static final double STRAY = 0.1;
    private static final double SHORTEST_STEP = 20;
    private static final double LOWEST_SPIKE = 4;

    /** A stretch of an edge: in the parameter plane, and as the structure has it in space. */
    private record Course(Stroke laid, Stroke shared) {}

    private final Face face;
    private final RawPlating raw;
    private final Chart chart;
    private final List<List<Course>> borders = new ArrayList<>();

    Trimmer(Face face, RawPlating raw) {
        this.face = face;
        this.raw = raw;
        chart = Chart.of(face, raw);
        for (List<PartialEdge> border : borders()) {
            borders.add(
                    joined(border.stream().flatMap(use -> courses(use).stream()).toList()));
        }
        borders.removeIf(border -> area(border) == 0);
        borders.sort(Comparator.comparingDouble(border -> -Math.abs(area(border))));
    }

    /**
     * The face with its normal towards its front, or, if reversed, its back. Where a gap was closed, its surface may miss
     * its edges; a miss wider than the given one is bridged by a ruled strip.
     */
    List<Sheet> trimmed(boolean reversed, double widestMiss) {
        if (borders.isEmpty()) {
            return List.of();
        }
        boolean swap = (area(borders.get(0)) < 0) != reversed;
        Box used = Box.EMPTY;
        List<org.bonjean.geometry.brep.Loop> loops = new ArrayList<>();
        List<Sheet> sheets = new ArrayList<>();
        Label label = face.plate.source().label();
        for (List<Course> border : borders) {
            List<NurbsCurve> curves = new ArrayList<>();
            for (Course course : border) {
                Stroke laid = course.laid;
                NurbsCurve curve = laid.through(laid.knots(
                        (a, b) -> chart.distance(a, b) < STRAY * raw.resolution, SHORTEST_STEP * raw.resolution));
                curves.add(swap ? curve.transformed(new Transform(Vec3.Y, Vec3.X, Vec3.Z, Vec3.ZERO)) : curve);
                used = laid.points().stream().reduce(used, Box::including, Box::union);
                strip(course, widestMiss)
                        .ifPresent(strip -> sheets.add(org.bonjean.geometry.brep.Face.untrimmed(
                                reversed ? SurfaceEdits.transposed(strip) : strip, label)));
            }
            loops.add(org.bonjean.geometry.brep.Loop.of(curves.toArray(NurbsCurve[]::new)));
        }
        NurbsSurface surface = swap ? SurfaceEdits.transposed(chart.covering(used)) : chart.covering(used);
        sheets.add(0, new org.bonjean.geometry.brep.Face(surface, loops.get(0), loops.subList(1, loops.size()), label));
        return sheets;
    }

    private Optional<NurbsSurface> strip(Course course, double widestMiss) {
        Stroke shared = course.shared;
        Stroke own = course.laid.map(chart::point);
        if (IntStream.range(0, own.points().size())
                .allMatch(i -> own.points().get(i).distance(shared.points().get(i)) <= widestMiss)) {
            return Optional.empty();
        }
        int[] knots = Stream.of(shared, own)
                .flatMapToInt(stroke -> Arrays.stream(
                        stroke.knots((a, b) -> a.distance(b) < widestMiss / 4, SHORTEST_STEP * raw.resolution)))
                .sorted()
                .distinct()
                .toArray();
        DoubleList points = new DoubleList();
        KnotVector along = shared.through(knots).knots();
        for (NurbsCurve rail : List.of(shared.through(knots), own.through(knots))) {
            IntStream.range(0, along.count()).forEach(i -> points.add(rail.controlPoint(i)));
        }
        return Optional.of(NurbsSurface.polynomial(along, KnotVector.bezier(1), points.toArray()));
    }

    /** The face's loops without the slits on which stiffeners stand. */
    private List<List<PartialEdge>> borders() {
        Map<PartialEdge, PartialEdge> next = new LinkedHashMap<>();
        for (Loop loop : face.loops) {
            for (int i = 0; i < loop.edges.size(); i++) {
                next.put(loop.edges.get(i), loop.edges.get((i + 1) % loop.edges.size()));
            }
        }
        List<List<PartialEdge>> found = new ArrayList<>();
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
            found.add(border);
        }
        return found;
    }

    /** The use by which the face goes on beyond an edge, or else the use itself. */
    private PartialEdge acrossSlit(PartialEdge use) {
        NurbsSurface surface = face.plate.surface();
        int middle = use.edge.arcs.size() / 2;
        return use.edge.radial.stream()
                .filter(other -> other.face() == face && other.forward != use.forward)
                .filter(other -> surface == null
                        || !RawPlating.isSeam(
                                surface,
                                use.seat.parameters().get(middle),
                                other.seat.parameters().get(middle),
                                raw.gap))
                .findFirst()
                .orElse(use);
    }

    /** One course, or more if the edge passes through a pole. */
    private List<Course> courses(PartialEdge use) {
        List<Course> courses = new ArrayList<>();
        List<Vec3> guesses = use.seat.parameters();
        List<Parabola> arcs = Spikes.flattened(use.edge.arcs, LOWEST_SPIKE * raw.resolution);
        int count = arcs.size();
        Course course = null;
        for (int i = 0; i < count; i++) {
            int index = use.forward ? i : count - 1 - i;
            Parabola given = arcs.get(index);
            Parabola arc = use.forward ? given : new Parabola(given.to(), given.middle(), given.from());
            Parabola laid = chart.lay(arc, guesses.isEmpty() ? Vec3.ZERO : guesses.get(index));
            if (course == null || leapsAtPole(course.laid.end(), laid.from())) {
                course = new Course(Stroke.from(laid.from()), Stroke.from(arc.from()));
                courses.add(course);
            }
            for (double t : new double[] {0.5, 1}) {
                double step = new Parabola(arc.at(t - 0.5), arc.at(t - 0.25), arc.at(t)).length();
                course.laid.add(laid.at(t), step);
                course.shared.add(arc.at(t), step);
            }
        }
        return courses;
    }

    /** A vertex that lies off the surface may have several feet. Both of its edges take the same, or their strips gape. */
    private List<Course> joined(List<Course> border) {
        for (int i = 0; i < border.size(); i++) {
            Vec3 end = border.get(i).laid.end();
            List<Vec3> next = border.get((i + 1) % border.size()).laid.points();
            if (chart.point(end).distance(chart.point(next.get(0))) > raw.resolution
                    && !crossesSeam(end, next.get(0))) {
                next.set(0, end);
            }
        }
        return border;
    }

    private boolean leapsAtPole(Vec3 from, Vec3 to) {
        return chart.distance(from, to) > raw.gap
                && (chart.point(from).distance(chart.point(to)) < SHORTEST_STEP * raw.resolution
                        || crossesSeam(from, to));
    }

    private boolean crossesSeam(Vec3 from, Vec3 to) {
        NurbsSurface surface = face.plate.surface();
        return surface != null && RawPlating.isSeam(surface, from, to, raw.gap);
    }

    private static double area(List<Course> border) {
        List<Vec3> points =
                border.stream().flatMap(course -> course.laid.points().stream()).toList();
        double area = 0;
        for (int i = 2; i < points.size(); i++) {
            area += points.get(i - 1)
                            .minus(points.get(0))
                            .cross(points.get(i).minus(points.get(0)))
                            .z()
                    / 2;
        }
        return area;
    }
}
