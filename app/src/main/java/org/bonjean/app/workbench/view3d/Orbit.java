package org.bonjean.app.workbench.view3d;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;

/**
 * Where the camera looks, and from where. Screen positions are in view heights from the middle, right and down.
 *
 * @param azimuth of the eye, in radians from the bow towards port
 * @param height how much of the model the view's height spans at the target, in metres
 */
record Orbit(Vec3 target, double azimuth, double elevation, double height, boolean perspective) {
    private static final double WIDE_DEGREES = 22;
    /** JavaFX has no parallel projection with depth; so narrow a lens cannot be told from one. */
    private static final double NARROW_DEGREES = 0.5;

    private static final double MARGIN = 1.12;

    Orbit from(Viewpoint viewpoint) {
        return new Orbit(
                target,
                Math.toRadians(viewpoint.azimuth),
                Math.toRadians(viewpoint.elevation),
                height,
                viewpoint == Viewpoint.PERSPECTIVE);
    }

    double fieldOfView() {
        return perspective ? WIDE_DEGREES : NARROW_DEGREES;
    }

    double distance() {
        return height / (2 * Math.tan(Math.toRadians(fieldOfView() / 2)));
    }

    Vec3 forward() {
        return new Vec3(
                -Math.cos(elevation) * Math.cos(azimuth),
                -Math.cos(elevation) * Math.sin(azimuth),
                -Math.sin(elevation));
    }

    Vec3 right() {
        return new Vec3(-Math.sin(azimuth), Math.cos(azimuth), 0);
    }

    Vec3 down() {
        return forward().cross(right());
    }

    Vec3 eye() {
        return target.plus(forward(), -distance());
    }

    /** The point at a screen position that is as deep as the target. */
    Vec3 at(double x, double y) {
        return target.plus(right(), x * height).plus(down(), y * height);
    }

    /** A point's screen position, with its depth from the eye as z. */
    Vec3 project(Vec3 point) {
        Vec3 offset = point.minus(target);
        double depth = offset.dot(forward()) + distance();
        double scale = distance() / (depth * height);
        return new Vec3(offset.dot(right()) * scale, offset.dot(down()) * scale, depth);
    }

    Orbit turned(double left, double up) {
        return new Orbit(
                target,
                azimuth + left,
                Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + up)),
                height,
                perspective);
    }

    Orbit panned(double x, double y) {
        return looking(at(-x, -y), height);
    }

    /** The pivot stays where it is on the screen. */
    Orbit zoomed(double factor, Vec3 pivot) {
        return looking(pivot.lerp(target, factor), height * factor);
    }

    Orbit looking(Vec3 newTarget, double newHeight) {
        return new Orbit(newTarget, azimuth, elevation, newHeight, perspective);
    }

    /** Frames a box in a view of the given width over height. */
    Orbit fitted(Box box, double aspect) {
        return fitted(corners(box), aspect);
    }

    Orbit fitted(List<Vec3> points, double aspect) {
        Vec3 middle = Vec3.ZERO;
        for (Vec3 direction : List.of(right(), down(), forward())) {
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(direction::dot).summaryStatistics();
            middle = middle.plus(direction, (range.getMin() + range.getMax()) / 2);
        }
        double needed = 1e-6;
        for (Vec3 point : points) {
            Vec3 offset = point.minus(middle);
            double reach = Math.max(Math.abs(offset.dot(right())) / aspect, Math.abs(offset.dot(down())));
            needed = Math.max(needed, 2 * MARGIN * reach - offset.dot(forward()) * height / distance());
        }
        return looking(middle, needed);
    }

    static List<Vec3> corners(Box box) {
        Vec3 size = box.size();
        return IntStream.range(0, 8)
                .mapToObj(i ->
                        box.min().plus(new Vec3((i & 1) * size.x(), (i >> 1 & 1) * size.y(), (i >> 2) * size.z())))
                .toList();
    }
}
