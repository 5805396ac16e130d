package org.bonjean.compartment.complete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;

/** The shape of a model as a whole, as evidence for the guesses. Axes are numbered 0, 1 and 2. */
final class Form {
    /** A model is symmetric if no odd moment of its plating, as a share of its half-size, is larger than this. */
    static final double SYMMETRIC = 0.01;

    /** Above this it is plainly not; a few one-sided tanks leave a hull between the two. */
    static final double LOPSIDED = 0.03;

    // Plating that leans between 12 and 76 degrees from an axis is neither a side nor a flat.
    private static final double LEAST_SLOPE_COSINE = 0.2;
    private static final double MOST_SLOPE_COSINE = 0.97;
    // A hull with less sloping plating than this is a box, which is the same any way up.
    private static final double LEAST_SLOPING_SHARE = 0.02;
    // The rule of four points, which is exact for cubics on a triangle.
    private static final Vec3[] POINTS = {
        new Vec3(1, 1, 1).times(1.0 / 3), new Vec3(0.6, 0.2, 0.2), new Vec3(0.2, 0.6, 0.2), new Vec3(0.2, 0.2, 0.6)
    };
    private static final double[] WEIGHTS = {-27.0 / 48, 25.0 / 48, 25.0 / 48, 25.0 / 48};

    final TileMesh mesh;
    final int[] free;
    final Tolerances tolerances;
    final Box bounds;
    private final double[] asymmetries;

    private Form(TileMesh mesh, int[] free, Tolerances tolerances, Box bounds, double[] asymmetries) {
        this.mesh = mesh;
        this.free = free;
        this.tolerances = tolerances;
        this.bounds = bounds;
        this.asymmetries = asymmetries;
    }

    static Form of(TileMesh mesh, int[] free, Tolerances tolerances) {
        Box bounds = mesh.bounds();
        double[] sums = new double[19];
        for (double[] part : Parallel.mapRanges(
                mesh.tiles.size(), 4096, "", Monitor.SILENT, (from, to) -> oddMoments(mesh, bounds, from, to))) {
            Arrays.setAll(sums, i -> sums[i] + part[i]);
        }
        double[] asymmetries = new double[3];
        for (int i = 0; i < 18; i++) {
            asymmetries[i / 6] = Math.max(asymmetries[i / 6], Math.abs(sums[i] / sums[18]));
        }
        return new Form(mesh, free, tolerances, bounds, asymmetries);
    }

    /** Six moments for each axis, which vanish if the plating is symmetric about its middle; then the area. */
    private static double[] oddMoments(TileMesh mesh, Box bounds, int from, int to) {
        double[] sums = new double[19];
        double[] at = new double[3];
        Vec3 centre = bounds.centre();
        Vec3 size = bounds.size();
        for (int tile = from; tile < to; tile++) {
            Triangle triangle = mesh.triangle(tile);
            double area = triangle.vectorArea().length();
            sums[18] += area;
            for (int k = 0; k < POINTS.length; k++) {
                Vec3 point = triangle.at(POINTS[k]);
                for (int axis = 0; axis < 3; axis++) {
                    at[axis] = 2 * (point.get(axis) - centre.get(axis)) / (size.get(axis) + Double.MIN_NORMAL);
                }
                for (int axis = 0; axis < 3; axis++) {
                    double first = area * WEIGHTS[k] * at[axis];
                    sums[6 * axis] += first;
                    for (int other = 0; other < 3; other++) {
                        sums[6 * axis + 1 + other] += first * at[other] * at[other];
                    }
                    sums[6 * axis + 4] += first * at[(axis + 1) % 3];
                    sums[6 * axis + 5] += first * at[(axis + 2) % 3];
                }
            }
        }
        return sums;
    }

    /** How far the plating is from symmetric about its middle across an axis. */
    double asymmetry(int axis) {
        return asymmetries[axis];
    }

    double extent(int axis) {
        return bounds.size().get(axis);
    }

    /** Where a point lies along an axis, from 0 to 1. */
    double share(Vec3 point, int axis) {
        return (point.get(axis) - bounds.min().get(axis)) / extent(axis);
    }

    static boolean slopes(Vec3 vectorArea, int axis) {
        double cosine = Math.abs(vectorArea.unit().get(axis));
        return cosine > LEAST_SLOPE_COSINE && cosine < MOST_SLOPE_COSINE;
    }

    /** Whether nearly all its plating is square to the axes of a section. */
    boolean isBox(int lengthAxis) {
        return !slopesBetween((lengthAxis + 1) % 3, (lengthAxis + 2) % 3);
    }

    /** Whether much of its plating leans from both of two axes. */
    boolean slopesBetween(int one, int other) {
        double sloping = 0;
        double all = 0;
        for (Tile tile : mesh.tiles) {
            Vec3 area = mesh.triangle(tile).vectorArea();
            all += area.length();
            sloping += slopes(area, one) && slopes(area, other) ? area.length() : 0;
        }
        return sloping >= LEAST_SLOPING_SHARE * all;
    }

    boolean liesOn(Segment chord, int axis, double position) {
        return Math.abs(chord.from().get(axis) - position) <= tolerances.gap()
                && Math.abs(chord.to().get(axis) - position) <= tolerances.gap();
    }

    int[] freeOn(int axis, double position) {
        IntList sides = new IntList();
        for (int side : free) {
            if (liesOn(mesh.chord(side), axis, position)) {
                sides.add(side);
            }
        }
        return sides.toArray();
    }

    /** The share of the model's extent along an axis that some sides cover. */
    double coverage(int[] sides, int axis) {
        List<Interval> stretches = new ArrayList<>();
        for (int side : sides) {
            double from = mesh.points.get(mesh.from(side)).get(axis);
            double to = mesh.points.get(mesh.to(side)).get(axis);
            stretches.add(new Interval(Math.min(from, to), Math.max(from, to)));
        }
        stretches.sort((a, b) -> Double.compare(a.min(), b.min()));
        double covered = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Interval stretch : stretches) {
            covered += Math.max(0, stretch.max() - Math.max(reached, stretch.min()));
            reached = Math.max(reached, stretch.max());
        }
        return covered / extent(axis);
    }

    /** The sides of tiles that lie on a plane or cross it. */
    int[] sidesReaching(int axis, double position) {
        IntList sides = new IntList();
        for (int side = 0; side < 3 * mesh.tiles.size(); side++) {
            Segment chord = mesh.chord(side);
            if (liesOn(chord, axis, position)
                    || (chord.from().get(axis) - position) * (chord.to().get(axis) - position) < 0) {
                sides.add(side);
            }
        }
        return sides.toArray();
    }
}
