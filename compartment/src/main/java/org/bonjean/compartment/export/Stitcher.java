package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.SewnFace;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.spline.Curves;

/**
 * Gives each half-edge its curve in space. Two faces that meet to within the tolerance share one curve. Where they lie farther
 * apart, as they may where a gap was closed, each keeps its own and a ruled strip joins the two.
 */
final class Stitcher {
    // As a multiple of the tolerance, the shortest stretch without a strip.
    private static final double SHORTEST_STRETCH = 20;

    private final double tolerance;
    private final double curveTolerance;
    // Where each half-edge starts: the centre of the faces' corners that lie within the tolerance of its own.
    private final Map<HalfEdge, Vec3> corners = new HashMap<>();
    private final Map<HalfEdge, NurbsCurve> curves = new HashMap<>();
    private final List<SewnFace> strips = new ArrayList<>();

    private Stitcher(double tolerance, double curveTolerance) {
        this.tolerance = tolerance;
        this.curveTolerance = curveTolerance;
    }

    /** A curve may stray from its points by the given distance. */
    static Stitcher of(List<ShellFace> shellFaces, double tolerance, double curveTolerance) {
        Stitcher stitcher = new Stitcher(tolerance, curveTolerance);
        ShellFace.edges(shellFaces).forEach(stitcher::splitAtGaps);
        shellFaces.forEach(shellFace -> shellFace.halfEdges.forEach(stitcher::placeCorners));
        ShellFace.edges(shellFaces).forEach(stitcher::stitch);
        return stitcher;
    }

    NurbsCurve curve(HalfEdge halfEdge) {
        return Objects.requireNonNull(curves.get(halfEdge));
    }

    List<SewnFace> strips() {
        return strips;
    }

    /** Makes an edge of its own of each stretch that needs a strip, so that strips run only where the surfaces part. */
    private void splitAtGaps(HalfEdge halfEdge) {
        double[] separations =
                halfEdge.indices().mapToDouble(halfEdge::separation).toArray();
        double[] places = EdgePoints.distances(halfEdge.points);
        double shortest = SHORTEST_STRETCH * tolerance;
        List<Integer> cuts = new ArrayList<>();
        int last = halfEdge.last();
        int to = 0;
        while (to <= last) {
            if (separations[to] > tolerance) {
                int from = to;
                while (from > 0 && separations[from] > tolerance / 2) {
                    from--;
                }
                while (to < last && separations[to] > tolerance / 2) {
                    to++;
                }
                if (!cuts.isEmpty() && places[from] - places[cuts.get(cuts.size() - 1)] < shortest) {
                    cuts.remove(cuts.size() - 1);
                } else if (places[from] > shortest) {
                    cuts.add(from);
                }
                to = places[last] - places[to] > shortest ? to : last;
                if (to < last) {
                    cuts.add(to);
                }
            }
            to++;
        }
        HalfEdge.reversed(cuts).forEach(halfEdge::split);
    }

    private void placeCorners(HalfEdge first) {
        if (corners.containsKey(first)) {
            return;
        }
        List<HalfEdge> fan = first.fan();
        List<List<HalfEdge>> groups = new ArrayList<>();
        for (HalfEdge halfEdge : fan) {
            groups.stream()
                    .filter(group -> group.stream()
                            .allMatch(other -> other.onSurface(0).distance(halfEdge.onSurface(0)) <= tolerance))
                    .findFirst()
                    .ifPresentOrElse(
                            group -> group.add(halfEdge), () -> groups.add(new ArrayList<>(List.of(halfEdge))));
        }
        for (List<HalfEdge> group : groups) {
            Vec3 centre = group.stream()
                    .map(halfEdge -> halfEdge.onSurface(0))
                    .reduce(Box.EMPTY, Box::including, Box::union)
                    .centre();
            group.forEach(halfEdge -> corners.put(halfEdge, centre));
        }
        strips.addAll(Strips.plugs(
                fan.stream().map(this::corner).toList(),
                curveTolerance,
                first.shellFace().source.label()));
    }

    private Vec3 corner(HalfEdge halfEdge) {
        return Objects.requireNonNull(corners.get(halfEdge));
    }

    private void stitch(HalfEdge halfEdge) {
        HalfEdge twin = halfEdge.twin();
        List<Vec3> near = rail(halfEdge);
        List<Vec3> far = HalfEdge.reversed(rail(twin));
        double[] distances = EdgePoints.distances(halfEdge.points);
        int last = halfEdge.last();
        if (halfEdge.indices().allMatch(i -> near.get(i).distance(far.get(i)) <= (i % last == 0 ? 0 : tolerance))) {
            EdgePoints shared = new EdgePoints(
                    halfEdge.indices()
                            .mapToObj(i -> near.get(i).lerp(far.get(i), 0.5))
                            .toList(),
                    distances);
            NurbsCurve curve = shared.through(shared.knots((a, b) -> a.distance(b) < curveTolerance));
            curves.put(halfEdge, curve);
            curves.put(twin, Curves.reversed(curve));
            return;
        }
        EdgePoints one = new EdgePoints(near, distances);
        EdgePoints other = new EdgePoints(far, distances);
        int[] knots = EdgePoints.knots(List.of(one, other), (a, b) -> a.distance(b) < curveTolerance);
        curves.put(halfEdge, one.through(knots));
        curves.put(twin, Curves.reversed(other.through(knots)));
        strips.add(Strips.between(
                other.through(knots),
                one.through(knots),
                halfEdge.shellFace().source.label()));
    }

    private List<Vec3> rail(HalfEdge halfEdge) {
        List<Vec3> rail =
                new ArrayList<>(halfEdge.indices().mapToObj(halfEdge::onSurface).toList());
        rail.set(0, corner(halfEdge));
        rail.set(halfEdge.last(), corner(halfEdge.next()));
        return rail;
    }
}
