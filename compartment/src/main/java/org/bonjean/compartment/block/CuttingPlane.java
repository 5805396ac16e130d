package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/**
 * A cutting plane.
 *
 * @param resolution what comes this near to the plane lies in it
 */
record CuttingPlane(Axis axis, double position, double resolution) {
    // Triangles are cut this share of the resolution above the plane, clear of the sides that lie exactly in it.
    private static final double CLEARANCE = 1e-3;

    /** Where something lies. What only touches the plane is below or above it. */
    enum Side {
        BELOW,
        IN,
        ABOVE,
        ACROSS
    }

    Side sideOf(Box box) {
        return sideOf(axis.of(box.min()), axis.of(box.max()));
    }

    Side sideOf(Parabola arc) {
        Interval extent = arc.extent(axis.direction());
        return sideOf(extent.min(), extent.max());
    }

    double height(Vec3 point) {
        return axis.of(point) - position;
    }

    /** The place along the axis at which triangles are cut. */
    double level() {
        return position + CLEARANCE * resolution;
    }

    /** The parts of an arc between the places where it passes through the plane. */
    List<Parabola> split(Parabola arc) {
        double start = height(arc.from());
        double slope = axis.of(arc.derivative(0));
        double bend = -4 * axis.of(arc.bulge());
        double half = -(slope + Math.copySign(Math.sqrt(slope * slope - 4 * bend * start), slope)) / 2;
        List<Parabola> parts = new ArrayList<>();
        double from = 0;
        for (double root : new double[] {Math.min(start / half, half / bend), Math.max(start / half, half / bend), 1}) {
            if (root > from && root <= 1) {
                parts.add(arc.part(from, root));
                from = root;
            }
        }
        return parts;
    }

    private Side sideOf(double least, double most) {
        boolean above = most > position + resolution;
        if (least < position - resolution) {
            return above ? Side.ACROSS : Side.BELOW;
        }
        return above ? Side.ABOVE : Side.IN;
    }
}
