package org.bonjean.trim;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.polygon.Polygons;
import org.bonjean.geometry.spline.CurveSearch;
import org.bonjean.geometry.spline.Curves;
import org.bonjean.geometry.support.DoubleList;
import org.jspecify.annotations.Nullable;

/** Curves that follow head to tail in a parameter plane, and end where they began or whole periods from there. */
final class Ring {
    private final List<NurbsCurve> edges;
    private final Vec3 winding;
    private double @Nullable [] polygon;
    private @Nullable Box box;

    private Ring(List<NurbsCurve> edges, Vec3 winding) {
        this.edges = edges;
        this.winding = winding;
    }

    /** The closed ring with a line across each break that is wider than a share of the domain. */
    static Ring bridged(List<NurbsCurve> curves, Chart chart, double share) {
        return bridged(curves, Vec3.ZERO, chart, share);
    }

    static Ring bridged(List<NurbsCurve> curves, Vec3 winding, Chart chart, double share) {
        List<NurbsCurve> edges = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Vec3 end = curves.get(i).end();
            Vec3 next = i + 1 < curves.size()
                    ? curves.get(i + 1).start()
                    : curves.get(0).start().plus(winding);
            edges.add(curves.get(i));
            if (chart.separation(end, next) > share) {
                edges.add(NurbsCurve.polyline(end, next));
            }
        }
        return new Ring(edges, winding);
    }

    List<NurbsCurve> edges() {
        return edges;
    }

    /** The step from the ring's start to its end. */
    Vec3 winding() {
        return winding;
    }

    /** Whether the ring runs round a closed surface, and so encloses nothing by itself. */
    boolean winds() {
        return winding.length() > 0;
    }

    Ring shifted(Vec3 step) {
        return step.length() == 0 ? this : new Ring(Curves.transformed(edges, Transform.translation(step)), winding);
    }

    /** The box around points of the ring; the ring itself may bulge a little beyond it. */
    Box box() {
        if (box == null) {
            box = Box.around(polygon());
        }
        return box;
    }

    /** Positive if the ring runs counter-clockwise. */
    double signedArea() {
        double[] corners = polygon();
        return Polygons.signedArea(corners.length / 3, i -> Vec3.at(corners, i));
    }

    boolean contains(Vec3 place) {
        double[] corners = polygon();
        return box().contains(place) && Polygons.contains(corners.length / 3, i -> Vec3.at(corners, i), place);
    }

    /** Whether a ring that does not cross this one lies inside it. The two may touch, so several points vote. */
    boolean contains(Ring other) {
        double[] corners = other.polygon();
        int votes = 0;
        for (int i = 0; i < 7; i++) {
            int at = (corners.length / 3 - 1) * i / 7;
            votes += contains(Vec3.at(corners, at).lerp(Vec3.at(corners, at + 1), 0.5)) ? 1 : -1;
        }
        return votes > 0;
    }

    /** How often the ring crosses the lines that stand a period apart along an axis. */
    int crossings(int axis, double line, double period) {
        double[] corners = polygon();
        double count = 0;
        for (int at = axis; at + 3 < corners.length; at += 3) {
            count +=
                    Math.abs(Math.floor((corners[at + 3] - line) / period) - Math.floor((corners[at] - line) / period));
        }
        return (int) count;
    }

    private double[] polygon() {
        if (polygon == null) {
            DoubleList corners = new DoubleList();
            for (NurbsCurve edge : edges) {
                for (double t : CurveSearch.stations(edge)) {
                    corners.add(edge.point(t));
                }
            }
            polygon = corners.toArray();
        }
        return polygon;
    }
}
