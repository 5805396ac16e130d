package org.bonjean.geometry.solid;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;

/** Running sums of the ten integrals of 1, x, y, z, xx, yy, zz, xy, xz and yz, measured from an origin nearby. */
public final class Moments {
    public static final int COUNT = 10;
    private static final int[][] PRODUCTS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    private final Vec3 origin;
    private final double[] sums = new double[COUNT];

    public Moments(Vec3 origin) {
        this.origin = origin;
    }

    public Vec3 origin() {
        return origin;
    }

    /** The integral of 1. */
    public double volume() {
        return sums[0];
    }

    /** One of the ten integrals, in the order of this class's description. */
    public double get(int index) {
        return sums[index];
    }

    /** Adds the flat sector from the origin to a bit of curve, given the bit's position and twice the sector's area. */
    void addSector(double x, double y, double z, double twiceArea) {
        add(x, y, z, twiceArea / 2, twiceArea / 3, twiceArea / 4);
    }

    /** Adds the cone from the origin to a flat figure that lies the given height above it. */
    void addConeOver(Moments figure, double height) {
        addShifted(figure, height / 3, height / 4, height / 5);
    }

    /** Adds a flat figure, whose origin may differ, as a thin layer. */
    public void addLayer(Moments figure, double thickness) {
        addShifted(figure, thickness, thickness, thickness);
    }

    private void addShifted(Moments figure, double zeroth, double first, double second) {
        Vec3 shift = figure.origin.minus(origin);
        double[] f = figure.sums;
        sums[0] += zeroth * f[0];
        for (int i = 0; i < 3; i++) {
            sums[1 + i] += first * (f[1 + i] + shift.get(i) * f[0]);
        }
        for (int k = 0; k < PRODUCTS.length; k++) {
            int i = PRODUCTS[k][0];
            int j = PRODUCTS[k][1];
            sums[4 + k] += second
                    * (f[4 + k]
                            + shift.get(i) * f[1 + j]
                            + shift.get(j) * f[1 + i]
                            + shift.get(i) * shift.get(j) * f[0]);
        }
    }

    void copyTo(double[] table, int row) {
        System.arraycopy(sums, 0, table, COUNT * row, COUNT);
    }

    /** Adds one row of a table of running totals, less an earlier row. */
    void addDifference(double[] table, int earlier, int later) {
        for (int i = 0; i < COUNT; i++) {
            sums[i] += table[COUNT * later + i] - table[COUNT * earlier + i];
        }
    }

    /** Adds a multiple of sums that have the same origin. */
    public void add(Moments other, double factor) {
        for (int i = 0; i < COUNT; i++) {
            sums[i] += factor * other.sums[i];
        }
    }

    /** Adds the tetrahedron from the origin to a flat triangle, times a sign. */
    public void addTetrahedron(Vec3 first, Vec3 second, Vec3 third, double sign) {
        Vec3 a = first.minus(origin);
        Vec3 b = second.minus(origin);
        Vec3 c = third.minus(origin);
        double volume = sign * second.minus(first).cross(third.minus(first)).dot(a) / 6;
        add(a.x() + b.x() + c.x(), a.y() + b.y() + c.y(), a.z() + b.z() + c.z(), volume, volume / 4, volume / 20);
        add(a.x(), a.y(), a.z(), 0, 0, volume / 20);
        add(b.x(), b.y(), b.z(), 0, 0, volume / 20);
        add(c.x(), c.y(), c.z(), 0, 0, volume / 20);
    }

    /** Adds the cone from the origin to a bit of surface, given the bit's position times its vector area. */
    void addCone(double x, double y, double z, double flux) {
        add(x, y, z, flux * (1.0 / 3), flux * 0.25, flux * 0.2);
    }

    private void add(double x, double y, double z, double zeroth, double first, double second) {
        sums[0] += zeroth;
        sums[1] += first * x;
        sums[2] += first * y;
        sums[3] += first * z;
        sums[4] += second * x * x;
        sums[5] += second * y * y;
        sums[6] += second * z * z;
        sums[7] += second * x * y;
        sums[8] += second * x * z;
        sums[9] += second * y * z;
    }

    /** With no volume, the centroid is the origin. */
    public MassProperties properties() {
        double volume = sums[0];
        Vec3 c = volume == 0
                ? Vec3.ZERO
                : Vec3.at(Arrays.copyOfRange(sums, 1, 4), 0).times(1 / volume);
        double xx = sums[4] - volume * c.x() * c.x();
        double yy = sums[5] - volume * c.y() * c.y();
        double zz = sums[6] - volume * c.z() * c.z();
        return new MassProperties(
                volume,
                origin.plus(c),
                yy + zz,
                xx + zz,
                xx + yy,
                sums[7] - volume * c.x() * c.y(),
                sums[8] - volume * c.x() * c.z(),
                sums[9] - volume * c.y() * c.z());
    }
}
