package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.Parabola;
import org.jspecify.annotations.Nullable;

/** Closes an open deck or transom with straight athwartships lines, and nothing else. */
final class DeckCloser {
    // Round a hole in the side, or a plate that overshoots, the edges face every way and cancel.
    private static final double LEAST_AGREEMENT = 0.4;
    // Plating that stands less than this share of the depth above a deck is a bulwark or an overshoot.
    private static final double LEAST_DEPTH_SHARE = 0.25;
    private static final int PROBES = 40;
    private static final Source CLOSURE = new Source(Source.Origin.CLOSURE, -1, Label.named("closure"));

    private final Surroundings surroundings;
    private final TileMesh mesh;
    private final Tolerances tolerances;
    private final double centre;
    private final List<Finding> findings = new ArrayList<>();

    private DeckCloser(Surroundings surroundings, double centre, Tolerances tolerances) {
        this.surroundings = surroundings;
        this.centre = centre;
        this.tolerances = tolerances;
        mesh = surroundings.mesh;
    }

    /** Adds the closing tiles, which are still to be sewn, and tells what it closed. */
    static List<Finding> close(Surroundings surroundings, OptionalDouble knownCentre, Tolerances tolerances) {
        DeckCloser closer = new DeckCloser(surroundings, knownCentre.orElse(centreOf(surroundings)), tolerances);
        int[] open = Arrays.stream(TileMesh.freeSides(surroundings.edges))
                .filter(closer::isOpen)
                .toArray();
        List<int[]> rims = new ArrayList<>();
        for (int[] chain : closer.mesh.chains(open)) {
            if (closer.facesUpOrEndwise(chain)) {
                rims.add(closer.outermost(chain));
            }
        }
        int[] all = rims.stream().flatMapToInt(Arrays::stream).toArray();
        List<int[]> chosen = rims.stream()
                .filter(rim -> closer.facesUpOrEndwise(rim) && closer.isMirroredIn(rim, all))
                .map(closer::choose)
                .toList();
        closer.report(chosen.stream().flatMapToInt(Arrays::stream).toArray());
        chosen.forEach(closer::cover);
        return closer.findings;
    }

    private static double centreOf(Surroundings surroundings) {
        Box bounds = surroundings.bounds;
        return Math.abs(bounds.centre().y()) < 0.2 * bounds.size().y()
                ? 0
                : bounds.centre().y();
    }

    private boolean isOpen(int side) {
        return surroundings.contacts(side, tolerances.gap()).stream()
                .noneMatch(contact -> contact.cosine() < 0.94 && covers(contact.tile(), side));
    }

    private boolean covers(int tile, int side) {
        Vec3 middle = mesh.chord(side).at(0.5);
        return mesh.triangle(tile).nearest(middle).distance(middle) <= tolerances.gap() + 2 * tolerances.chord();
    }

    /** The vector area of the lines from a side to the centre plane, pointing away from the side's face. */
    private Vec3 lid(int side) {
        Segment chord = mesh.chord(side);
        Vec3 area = chord.direction().cross(Vec3.Y).times(Math.abs(chord.at(0.5).y() - centre));
        return area.dot(mesh.outward(side)) < 0 ? area.times(-1) : area;
    }

    private boolean facesUpOrEndwise(int[] chain) {
        Vec3 net = Vec3.ZERO;
        double total = 0;
        for (int side : chain) {
            Vec3 lid = lid(side);
            net = net.plus(lid, lid.unit().dot(mesh.outward(side)));
            total += lid.length();
        }
        return total > tolerances.gap() * tolerances.gap()
                && net.length() > LEAST_AGREEMENT * total
                && net.z() > -0.7 * net.length();
    }

    /** Leaves out the faces whose edges are mostly hidden from abeam, such as longitudinal bulkheads. */
    private int[] outermost(int[] chain) {
        Map<Source, Double> votes = new HashMap<>();
        for (int side : chain) {
            Source source = mesh.tileOf(side).patch().source;
            Vec3 start = mesh.chord(side).at(0.5).plus(mesh.outward(side), -tolerances.gap());
            boolean hidden = surroundings.hits(start, Vec3.Y.times(start.y() > centre ? 1 : -1)).stream()
                    .anyMatch(hit -> hit.distance() > 4 * tolerances.gap()
                            && Math.abs(mesh.normal(hit.tile()).y()) > 0.3
                            && !mesh.tiles.get(hit.tile()).patch().source.equals(source));
            Vec3 lid = lid(side);
            votes.merge(source, hidden && lid.z() > 0.7 * lid.length() ? -lid.length() : lid.length(), Double::sum);
        }
        return Arrays.stream(chain)
                .filter(side -> votes.getOrDefault(mesh.tileOf(side).patch().source, 0.0) >= 0)
                .toArray();
    }

    private boolean isMirroredIn(int[] rim, int[] all) {
        return share(rim, side -> {
                    Vec3 middle = mesh.chord(side).at(0.5);
                    Vec3 image = new Vec3(middle.x(), 2 * centre - middle.y(), middle.z());
                    return Arrays.stream(all)
                            .anyMatch(other -> mesh.chord(other).nearest(image).distance(image) < 4 * tolerances.gap());
                })
                > 0.8;
    }

    /** All of the rim of an open deck, or only the ends of a rim that is otherwise a bulwark. */
    private int[] choose(int[] rim) {
        Box box = mesh.bounds(rim);
        Box hull = surroundings.bounds;
        boolean wide = Math.max(box.max().y() - centre, centre - box.min().y())
                > 0.2 * hull.size().y();
        if (wide
                && share(Arrays.stream(rim).filter(this::facesUp).toArray(), this::isDeep) > 0.5
                && share(rim, this::facesUp) > 0.2) {
            return rim;
        }
        int[] ends = Arrays.stream(rim)
                .filter(side -> !facesUp(side) && isAtAnEnd(side))
                .toArray();
        if (share(ends, this::isDeep) <= 0.5) {
            return new int[0];
        }
        return share(rim, side -> !facesUp(side)) > 0.8 ? rim : ends;
    }

    private boolean facesUp(int side) {
        return lid(side).z() > Math.abs(lid(side).x());
    }

    private boolean isAtAnEnd(int side) {
        Box hull = surroundings.bounds;
        double x = mesh.chord(side).at(0.5).x();
        return (lid(side).x() > 0 ? hull.max().x() - x : x - hull.min().x())
                < 0.1 * hull.size().x();
    }

    private boolean isDeep(int side) {
        Vec3 middle = mesh.chord(side).at(0.5);
        Vec3 inward = lid(side).unit().times(-1);
        Vec3 start = new Vec3(middle.x(), centre + 0.47 * (middle.y() - centre), middle.z())
                .plus(inward, 2 * tolerances.gap());
        List<Surroundings.Hit> hits = surroundings.hits(start, inward);
        return !hits.isEmpty()
                && hits.get(0).distance()
                        >= LEAST_DEPTH_SHARE
                                * Math.min(
                                        hits.get(hits.size() - 1).distance(),
                                        surroundings.bounds.size().z());
    }

    /** The share of the lid's area whose sides pass a test, from a sample of them. */
    private double share(int[] sides, IntPredicate test) {
        double step =
                Arrays.stream(sides).mapToDouble(side -> lid(side).length()).sum() / PROBES;
        double passed = 0;
        double covered = step / 2;
        for (int side : sides) {
            covered += lid(side).length();
            double probes = Math.floor(covered / step);
            if (probes > 0) {
                covered -= probes * step;
                passed += test.test(side) ? probes : 0;
            }
        }
        return passed / PROBES;
    }

    private void report(int[] sides) {
        report(Arrays.stream(sides).filter(this::facesUp).toArray(), "deck");
        report(
                Arrays.stream(sides)
                        .filter(side -> !facesUp(side) && isAtAnEnd(side))
                        .toArray(),
                "transom");
    }

    private void report(int[] sides, String what) {
        double area =
                Arrays.stream(sides).mapToDouble(side -> lid(side).length()).sum();
        if (area > 100 * tolerances.gap() * tolerances.gap()) {
            Box box = mesh.bounds(sides);
            findings.add(Finding.of(
                    Finding.Severity.NOTE,
                    Finding.Kind.CLOSED_OPENING,
                    box.centre(),
                    box.diagonal(),
                    "Closed the open " + what + " (" + Wording.number(area) + " m2) with straight athwartships lines"));
        }
    }

    private void cover(int[] rim) {
        Plane centrePlane = new Plane(Vec3.Y, centre);
        Map<Integer, Integer> inboard = new HashMap<>();
        for (int side : rim) {
            Parabola edge = mesh.curve(side);
            if (centrePlane.project(edge.from()).distance(centrePlane.project(edge.to())) < tolerances.weld()) {
                continue;
            }
            int a = mesh.from(side);
            int b = mesh.to(side);
            int innerA = inboard.computeIfAbsent(a, point -> mesh.add(centrePlane.project(edge.from())));
            int innerB = inboard.computeIfAbsent(b, point -> mesh.add(centrePlane.project(edge.to())));
            Patch patch = Patch.of(ruled(edge), CLOSURE, tolerances);
            Vec3 atA = new Vec3(0, edge.from().y() - centre, 0);
            Vec3 atB = new Vec3(1, edge.to().y() - centre, 0);
            @Nullable Vec3[] outer = {edge.bulge(), null, null};
            mesh.tiles.add(new Tile(
                    new int[] {b, a, innerA}, new Vec3[] {atB, atA, Vec3.ZERO}, outer, patch, Tile.Role.PLATE, false));
            mesh.tiles.add(new Tile(
                    new int[] {b, innerA, innerB},
                    new Vec3[] {atB, Vec3.ZERO, Vec3.X},
                    Tile.NO_BULGES,
                    patch,
                    Tile.Role.PLATE,
                    false));
        }
    }

    /** The athwartships lines through an edge; v is the distance to port of the centre plane. */
    private NurbsSurface ruled(Parabola edge) {
        double width = surroundings.bounds.size().y();
        Vec3[] controls = {edge.from(), edge.middle().plus(edge.bulge()), edge.to()};
        double[] points = new double[18];
        for (int i = 0; i < 6; i++) {
            new Vec3(controls[i % 3].x(), centre + (i < 3 ? -width : width), controls[i % 3].z()).store(points, i);
        }
        return NurbsSurface.polynomial(KnotVector.bezier(2), new KnotVector(1, -width, -width, width, width), points);
    }
}
