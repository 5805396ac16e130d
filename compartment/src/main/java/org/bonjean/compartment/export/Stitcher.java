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
 * Gives each border its curve in space. Two panels that meet to within the grain share one curve. Where they lie farther
 * apart, as they may where a gap was closed, each keeps its own and a ruled strip joins the two.
 */
final class Stitcher {
    // In grains, the shortest stretch without a strip.
    private static final double SHORTEST_STRETCH = 20;

    private final double grain;
    private final double stray;
    // Where each border starts: amid the panels' corners that lie within the grain of its own.
    private final Map<Border, Vec3> corners = new HashMap<>();
    private final Map<Border, NurbsCurve> curves = new HashMap<>();
    private final List<SewnFace> strips = new ArrayList<>();

    private Stitcher(double grain, double stray) {
        this.grain = grain;
        this.stray = stray;
    }

    /** A curve may stray from its points by the given distance. */
    static Stitcher of(List<Panel> panels, double grain, double stray) {
        Stitcher stitcher = new Stitcher(grain, stray);
        Panel.edges(panels).forEach(stitcher::setOffGapes);
        panels.forEach(panel -> panel.borders.forEach(stitcher::placeCorners));
        Panel.edges(panels).forEach(stitcher::stitch);
        return stitcher;
    }

    NurbsCurve curve(Border border) {
        return Objects.requireNonNull(curves.get(border));
    }

    List<SewnFace> strips() {
        return strips;
    }

    /** Makes an edge of its own of each stretch that needs a strip, so that no strip is long and of no width. */
    private void setOffGapes(Border border) {
        double[] gapes = border.indices().mapToDouble(border::gape).toArray();
        double[] places = Stroke.distances(border.points);
        double shortest = SHORTEST_STRETCH * grain;
        List<Integer> cuts = new ArrayList<>();
        int last = border.last();
        int to = 0;
        while (to <= last) {
            if (gapes[to] > grain) {
                int from = to;
                while (from > 0 && gapes[from] > grain / 2) {
                    from--;
                }
                while (to < last && gapes[to] > grain / 2) {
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
        Border.reversed(cuts).forEach(border::split);
    }

    private void placeCorners(Border first) {
        if (corners.containsKey(first)) {
            return;
        }
        List<Border> fan = first.fan();
        List<List<Border>> groups = new ArrayList<>();
        for (Border border : fan) {
            groups.stream()
                    .filter(group ->
                            group.stream().allMatch(other -> other.own(0).distance(border.own(0)) <= grain))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(border), () -> groups.add(new ArrayList<>(List.of(border))));
        }
        for (List<Border> group : groups) {
            Vec3 centre = group.stream()
                    .map(border -> border.own(0))
                    .reduce(Box.EMPTY, Box::including, Box::union)
                    .centre();
            group.forEach(border -> corners.put(border, centre));
        }
        strips.addAll(Strips.plugs(
                fan.stream().map(this::corner).toList(),
                stray,
                first.panel().source.label()));
    }

    private Vec3 corner(Border border) {
        return Objects.requireNonNull(corners.get(border));
    }

    private void stitch(Border border) {
        Border twin = border.twin();
        List<Vec3> near = rail(border);
        List<Vec3> far = Border.reversed(rail(twin));
        double[] distances = Stroke.distances(border.points);
        int last = border.last();
        if (border.indices().allMatch(i -> near.get(i).distance(far.get(i)) <= (i % last == 0 ? 0 : grain))) {
            Stroke shared = new Stroke(
                    border.indices()
                            .mapToObj(i -> near.get(i).lerp(far.get(i), 0.5))
                            .toList(),
                    distances);
            NurbsCurve curve = shared.through(shared.knots((a, b) -> a.distance(b) < stray));
            curves.put(border, curve);
            curves.put(twin, Curves.reversed(curve));
            return;
        }
        Stroke one = new Stroke(near, distances);
        Stroke other = new Stroke(far, distances);
        int[] knots = Stroke.knots(List.of(one, other), (a, b) -> a.distance(b) < stray);
        curves.put(border, one.through(knots));
        curves.put(twin, Curves.reversed(other.through(knots)));
        strips.add(Strips.between(
                other.through(knots), one.through(knots), border.panel().source.label()));
    }

    private List<Vec3> rail(Border border) {
        List<Vec3> rail = new ArrayList<>(border.indices().mapToObj(border::own).toList());
        rail.set(0, corner(border));
        rail.set(border.last(), corner(border.next()));
        return rail;
    }
}
