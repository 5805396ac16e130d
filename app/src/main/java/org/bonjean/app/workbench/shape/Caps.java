package org.bonjean.app.workbench.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/** Fills closed outlines in a plane with trapezoids, by the even-odd rule. The segments may come in any order. */
final class Caps {
    private Caps() {}

    /** A segment in the plane's own coordinates, from its lower v to its higher. */
    private record Side(double lowU, double lowV, double highU, double highV) {
        double u(double v) {
            return lowU + (highU - lowU) * (v - lowV) / (highV - lowV);
        }
    }

    static void fill(List<Segment> outline, Plane plane, Skin.Builder skin) {
        Vec3 u = plane.normal().perpendicular();
        Vec3 v = plane.normal().cross(u);
        List<Side> sides = outline.stream()
                .map(side -> side.direction().dot(v) < 0 ? new Segment(side.to(), side.from()) : side)
                .map(side -> new Side(
                        side.from().dot(u),
                        side.from().dot(v),
                        side.to().dot(u),
                        side.to().dot(v)))
                .sorted(Comparator.comparingDouble(Side::lowV))
                .toList();
        double[] levels = sides.stream()
                .flatMapToDouble(side -> DoubleStream.of(side.lowV, side.highV))
                .sorted()
                .distinct()
                .toArray();
        Vec3 origin = plane.project(Vec3.ZERO);
        List<Side> active = new ArrayList<>();
        int taken = 0;
        for (int level = 1; level < levels.length; level++) {
            double low = levels[level - 1];
            double high = levels[level];
            while (taken < sides.size() && sides.get(taken).lowV <= low) {
                active.add(sides.get(taken++));
            }
            active.removeIf(side -> side.highV <= low);
            active.sort(Comparator.comparingDouble(side -> side.u((low + high) / 2)));
            for (int i = 1; i < active.size(); i += 2) {
                Vec3 a = origin.plus(v, low).plus(u, active.get(i - 1).u(low));
                Vec3 b = origin.plus(v, low).plus(u, active.get(i).u(low));
                Vec3 c = origin.plus(v, high).plus(u, active.get(i).u(high));
                Vec3 d = origin.plus(v, high).plus(u, active.get(i - 1).u(high));
                List.of(a, b, c, a, c, d).forEach(corner -> skin.corner(corner, plane.normal()));
            }
        }
    }
}
