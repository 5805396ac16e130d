package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.complex.MeasuredPlating;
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
final class PlateShape {
    /**
     * What a plane makes of them.
     *
     * @param section in no order; seen from the plate's front, each arc has the upper half on its left
     */
    record Halves(PlateShape below, PlateShape above, List<Parabola> section) {}

    private final Plate plate;
    private final MeasuredPlating measured;
    private final List<Integer> whole;
    private final CurvedTriangles parts;
    private double area;
    private Vec3 moment;
    private Box bounds;

    private PlateShape(MeasuredPlating measured, Plate plate, List<Integer> whole, CurvedTriangles parts) {
        this.measured = measured;
        this.plate = plate;
        this.whole = whole;
        this.parts = parts;
        area = parts.area();
        moment = parts.areaMoment();
        bounds = parts.bounds();
        for (int triangle : whole) {
            area += measured.areas[triangle];
            moment = moment.plus(measured.moment(triangle));
            bounds = bounds.union(measured.bounds(triangle));
        }
    }

    static PlateShape of(Plate plate, MeasuredPlating measured) {
        return new PlateShape(measured, plate, plate.triangles(), new CurvedTriangles());
    }

    Block.Part measure() {
        return new Block.Part(plate.source(), area, moment);
    }

    Box bounds() {
        return bounds;
    }

    Halves split(CuttingPlane plane) {
        Axis axis = plane.axis();
        List<Integer> low = new ArrayList<>();
        List<Integer> high = new ArrayList<>();
        CurvedTriangles crossed = new CurvedTriangles();
        crossed.addAll(parts, false);
        Plating.Shapes shapes = measured.plating.shapes();
        for (int triangle : whole) {
            if (axis.of(measured.bounds(triangle).max()) < plane.level()) {
                low.add(triangle);
            } else if (axis.of(measured.bounds(triangle).min()) > plane.level()) {
                high.add(triangle);
            } else {
                CurvedTriangles shape = new CurvedTriangles();
                shapes.add(triangle, shape);
                crossed.addAll(shape, plate.reversed().contains(triangle));
            }
        }
        TriangleClipper lower = clipped(crossed, new Plane(axis.direction(), plane.level()));
        TriangleClipper upper = clipped(crossed, new Plane(axis.direction().times(-1), -plane.level()));
        PlateShape below = new PlateShape(measured, plate, low, lower.below());
        PlateShape above = new PlateShape(measured, plate, high, upper.below());
        // Some triangles count for less than their own area. Taking the larger half as the remainder keeps the total.
        PlateShape larger = below.area > above.area ? below : above;
        PlateShape smaller = below.area > above.area ? above : below;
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
