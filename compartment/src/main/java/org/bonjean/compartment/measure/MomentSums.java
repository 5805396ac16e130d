package org.bonjean.compartment.measure;

import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Moments;

/** Running totals over some of a region's walls: the moments at a level and at the one before, and the bounds. */
final class MomentSums {
    // A level cuts the error sixteenfold, so what is left is a fifteenth of the last change; a third is stated.
    private static final double ERROR_PER_CHANGE = 1.0 / 3;

    private final Moments fine;
    private final Moments coarse;
    // Flat walls are the same at every level.
    private final Moments flat;
    private final double[] limits = new double[6];
    private double uncertainty;

    MomentSums(Vec3 origin) {
        fine = new Moments(origin);
        coarse = new Moments(origin);
        flat = new Moments(origin);
        Box.EMPTY.min().store(limits, 0);
        Box.EMPTY.max().store(limits, 1);
    }

    /** The result of sums that have the same origin, and that together cover all of a region's walls. */
    static RegionMoments total(List<MomentSums> parts, Vec3 origin, int level) {
        Moments all = new Moments(origin);
        Moments change = new Moments(origin);
        Box bounds = Box.EMPTY;
        double uncertainty = 0;
        for (MomentSums part : parts) {
            all.add(part.fine, 1);
            all.add(part.flat, 1);
            change.add(part.fine, 1);
            change.add(part.coarse, -1);
            bounds = bounds.union(new Box(Vec3.at(part.limits, 0), Vec3.at(part.limits, 1)));
            uncertainty += part.uncertainty;
        }
        MassProperties properties = all.properties();
        return new RegionMoments(
                properties, level, bounds, ERROR_PER_CHANGE * largest(change, properties), uncertainty);
    }

    void addFlat(Vec3 a, Vec3 b, Vec3 c, double sign) {
        flat.addTetrahedron(a, b, c, sign);
        include(a);
        include(b);
        include(c);
    }

    void add(CurvedTriangles coarseShape, CurvedTriangles fineShape, Box bounds, double sign) {
        coarseShape.addTo(coarse, sign);
        fineShape.addTo(fine, sign);
        include(bounds.min());
        include(bounds.max());
    }

    void add(TileMemo.Entry entry, double sign) {
        coarse.add(entry.coarse(), sign);
        fine.add(entry.fine(), sign);
        include(entry.bounds().min());
        include(entry.bounds().max());
    }

    void addUncertainty(double volume) {
        uncertainty += volume;
    }

    /** The largest change of the ten moments, each taken as a volume, so that no cancellation hides it. */
    private static double largest(Moments change, MassProperties properties) {
        double radius = Math.sqrt(
                Math.abs((properties.ixx() + properties.iyy() + properties.izz()) / (2 * properties.volume())));
        Moments central = new Moments(properties.centroid());
        central.addLayer(change, 1);
        double largest = 0;
        for (int i = 0; i < Moments.COUNT; i++) {
            largest = Math.max(largest, Math.abs(central.get(i)) / (i == 0 ? 1 : i < 4 ? radius : radius * radius));
        }
        return largest;
    }

    private void include(Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            double value = point.get(axis);
            limits[axis] = value < limits[axis] ? value : limits[axis];
            limits[axis + 3] = value > limits[axis + 3] ? value : limits[axis + 3];
        }
    }
}
