package org.bonjean.app.analysis;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.bonjean.compartment.Compartment;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.solid.Solid;

/** Picks a point well inside a solid, which small changes to the model will leave inside. */
final class Anchors {
    /** Off the middle, where a centreline bulkhead is likely to be added. */
    private static final double ALONG = 0.513;

    private static final double COARSE = 0.01;

    private Anchors() {}

    static Vec3 inside(Compartment compartment) {
        Solid solid = compartment.solid();
        Vec3 point = start(solid, compartment.mesh(COARSE));
        for (Axis axis : Axis.values()) {
            Vec3 moved = alongLongestSpan(solid, point, axis.direction());
            point = solid.contains(moved) ? moved : point;
        }
        double steps = 1000;
        Vec3 tidy = new Vec3(
                Math.rint(point.x() * steps) / steps,
                Math.rint(point.y() * steps) / steps,
                Math.rint(point.z() * steps) / steps);
        return solid.contains(tidy) ? tidy : point;
    }

    /** The centroid of a ring or a U lies outside; a line through a wall always enters the solid. */
    private static Vec3 start(Solid solid, TriangleMesh mesh) {
        int largest = IntStream.range(0, mesh.triangleCount())
                .boxed()
                .max(Comparator.comparingDouble(
                        triangle -> mesh.vectorArea(triangle).length()))
                .orElseThrow();
        Vec3 onWall =
                mesh.corner(largest, 0).lerp(mesh.corner(largest, 1), ALONG).lerp(mesh.corner(largest, 2), 1.0 / 3);
        return alongLongestSpan(solid, onWall, mesh.vectorArea(largest).unit());
    }

    private static Vec3 alongLongestSpan(Solid solid, Vec3 origin, Vec3 direction) {
        return solid.spans(origin, direction).stream()
                .max(Comparator.comparingDouble(Interval::length))
                .map(span -> origin.plus(direction, span.at(ALONG)))
                .orElse(origin);
    }
}
