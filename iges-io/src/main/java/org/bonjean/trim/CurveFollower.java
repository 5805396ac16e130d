package org.bonjean.trim;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.spline.CurveSearch;
import org.bonjean.geometry.spline.Curves;

/** Measures how far points lie from some curves. It is quick for points that run along them, in either direction. */
final class CurveFollower {
    private final List<NurbsCurve> curves;
    private final List<Box> boxes = new ArrayList<>();
    // Where the last point was found.
    private int index;
    private double parameter;

    CurveFollower(List<NurbsCurve> curves) {
        this.curves = curves;
        for (NurbsCurve curve : curves) {
            boxes.add(Curves.controlBox(List.of(curve)));
        }
        parameter = curves.get(0).domain().min();
    }

    /** The distance to the curves. The search ends at the first point of theirs that is near enough. */
    double distance(Vec3 point, double nearEnough) {
        NurbsCurve last = curves.get(index);
        parameter = CurveSearch.nearestFrom(last, point, parameter, last.domain());
        double least = last.point(parameter).distance(point);
        int from = index;
        for (int i = 1; i <= curves.size() && least > nearEnough; i++) {
            // The next curve, the one before, and so on outwards; the present one comes last.
            int tried = i == curves.size()
                    ? from
                    : Math.floorMod(from + (i % 2 == 1 ? (i + 1) / 2 : -i / 2), curves.size());
            if (boxes.get(tried).grown(least).contains(point)) {
                NurbsCurve curve = curves.get(tried);
                double t = curve.start().distance(point) <= nearEnough
                        ? curve.domain().min()
                        : CurveSearch.nearest(curve, point);
                double distance = curve.point(t).distance(point);
                if (distance < least) {
                    least = distance;
                    index = tried;
                    parameter = t;
                }
            }
        }
        return least;
    }
}
