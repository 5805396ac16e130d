package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.complex.RawPlating;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.topology.Plate;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.solid.TriangleClipper;

/** The true shape of a plate, or of what cuts have left of it in one bay: whole triangles, and parts of others. */
final class Shards {
    /**
     * What a plane makes of them.
     *
     * @param section in no order; seen from the plate's front, each arc has the upper half on its left
     */
    record Halves(Shards below, Shards above, List<Parabola> section) {}

    private final Plate plate;
    private final RawPlating raw;
    private final List<Integer> whole;
    private final CurvedTriangles parts;
    private double area;
    private Vec3 moment;
    private Box bounds;

    private Shards(RawPlating raw, Plate plate, List<Integer> whole, CurvedTriangles parts) {
        this.raw = raw;
        this.plate = plate;
        this.whole = whole;
        this.parts = parts;
        area = parts.area();
        moment = parts.areaMoment();
        bounds = parts.bounds();
        for (int triangle : whole) {
            area += raw.areas[triangle];
            moment = moment.plus(raw.moment(triangle));
            bounds = bounds.union(raw.bounds(triangle));
        }
    }

    static Shards of(Plate plate, RawPlating raw) {
        return new Shards(raw, plate, plate.triangles(), new CurvedTriangles());
    }

    Block.Part measure() {
        return new Block.Part(plate.source(), area, moment);
    }

    Box bounds() {
        return bounds;
    }

    Halves split(Knife knife) {
        Axis axis = knife.axis();
        List<Integer> low = new ArrayList<>();
        List<Integer> high = new ArrayList<>();
        CurvedTriangles crossed = new CurvedTriangles();
        crossed.addAll(parts, false);
        Plating.Shapes shapes = raw.plating.shapes();
        for (int triangle : whole) {
            if (axis.of(raw.bounds(triangle).max()) < knife.level()) {
                low.add(triangle);
            } else if (axis.of(raw.bounds(triangle).min()) > knife.level()) {
                high.add(triangle);
            } else {
                CurvedTriangles shape = new CurvedTriangles();
                shapes.add(triangle, shape);
                crossed.addAll(shape, plate.reversed().contains(triangle));
            }
        }
        TriangleClipper lower = clipped(crossed, new Plane(axis.direction(), knife.level()));
        TriangleClipper upper = clipped(crossed, new Plane(axis.direction().times(-1), -knife.level()));
        Shards below = new Shards(raw, plate, low, lower.below());
        Shards above = new Shards(raw, plate, high, upper.below());
        // A crumb counts with less than its own shape, so the larger half is taken as what the smaller one leaves.
        Shards larger = below.area > above.area ? below : above;
        Shards smaller = below.area > above.area ? above : below;
        larger.area = area - smaller.area;
        larger.moment = moment.minus(smaller.moment);
        return new Halves(below, above, lower.edges());
    }

    private static TriangleClipper clipped(CurvedTriangles shape, Plane plane) {
        TriangleClipper clipper = TriangleClipper.forParts(plane);
        for (int triangle = 0; triangle < shape.count(); triangle++) {
            if (clipper.clip(shape, triangle)) {
                clipper.below().add(shape, triangle);
            }
        }
        return clipper;
    }
}
