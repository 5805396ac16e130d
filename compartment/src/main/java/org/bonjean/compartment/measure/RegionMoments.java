package org.bonjean.compartment.measure;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Moments;

/** Running totals for one region: its moments at a level and at the one before, its bounds, and the volume in doubt. */
public final class RegionMoments {
    // A level cuts the error sixteenfold, so what is left is a fifteenth of the last change; a third is stated.
    private static final double ERROR_PER_CHANGE = 1.0 / 3;

    public final Moments fine;
    public final int level;
    public double uncertainty;
    private final Moments coarse;
    // Flat walls are the same at every level.
    private final Moments flat;
    private final double[] limits = new double[6];
    private double refinementError;

    RegionMoments(Vec3 origin, int level) {
        this.level = level;
        fine = new Moments(origin);
        coarse = new Moments(origin);
        flat = new Moments(origin);
        Box.EMPTY.min().store(limits, 0);
        Box.EMPTY.max().store(limits, 1);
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
        include(bounds);
    }

    void add(TileMemo.Entry entry, double sign) {
        coarse.add(entry.coarse(), sign);
        fine.add(entry.fine(), sign);
        include(entry.bounds());
    }

    /** Takes in the tally of some of the region's walls. Only then do the moments include the flat ones. */
    void add(RegionMoments part) {
        coarse.add(part.coarse, 1);
        coarse.add(part.flat, 1);
        fine.add(part.fine, 1);
        fine.add(part.flat, 1);
        uncertainty += part.uncertainty;
        include(part.bounds());
    }

    public Box bounds() {
        return new Box(Vec3.at(limits, 0), Vec3.at(limits, 1));
    }

    /** Known once the tally is closed. */
    public double refinementError() {
        return refinementError;
    }

    /** Takes the error from the largest change of the ten moments, each as a volume, so that no cancellation hides it. */
    void close() {
        MassProperties properties = fine.properties();
        double radius =
                Math.sqrt(Math.abs((properties.ixx() + properties.iyy() + properties.izz()) / (2 * fine.volume())));
        Moments change = new Moments(fine.origin());
        change.add(fine, 1);
        change.add(coarse, -1);
        Moments central = new Moments(properties.centroid());
        central.addLayer(change, 1);
        double largest = 0;
        for (int i = 0; i < Moments.COUNT; i++) {
            largest = Math.max(largest, Math.abs(central.get(i)) / (i == 0 ? 1 : i < 4 ? radius : radius * radius));
        }
        refinementError = ERROR_PER_CHANGE * largest;
    }

    private void include(Box box) {
        include(box.min());
        include(box.max());
    }

    private void include(Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            double value = point.get(axis);
            limits[axis] = value < limits[axis] ? value : limits[axis];
            limits[axis + 3] = value > limits[axis + 3] ? value : limits[axis + 3];
        }
    }
}
