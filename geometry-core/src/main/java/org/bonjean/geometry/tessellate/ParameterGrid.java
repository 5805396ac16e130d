package org.bonjean.geometry.tessellate;

import java.util.Arrays;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.support.DoubleList;

/** Lines of constant u and v, on every knot and close enough for the cells between them to be nearly flat. */
final class ParameterGrid {
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_CELLS = 1 << 18;
    private static final double SLACK = 1.1;
    // An S-shaped cubic strays from its chord by this share of the slope at its middle.
    private static final double S_BEND = 0.2;

    private final NurbsSurface surface;
    private final ChordRule rule;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();
    private double[] us;
    private double[] vs;

    ParameterGrid(NurbsSurface surface, Interval uRange, Interval vRange, ChordRule rule) {
        this.surface = surface;
        this.rule = rule;
        us = knotLines(surface.uKnots(), uRange);
        vs = knotLines(surface.vKnots(), vRange);
        boolean refined = true;
        for (int round = 0; round < MOST_ROUNDS && refined; round++) {
            refined = refine();
        }
    }

    double[] us() {
        return us;
    }

    double[] vs() {
        return vs;
    }

    /** The position of a parameter among lines, counted in cells. */
    static double index(double[] lines, double t) {
        int found = Arrays.binarySearch(lines, t);
        int cell = Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
        return cell + (t - lines[cell]) / (lines[cell + 1] - lines[cell]);
    }

    /** The parameter at such a position. */
    static double parameter(double[] lines, double index) {
        int cell = Math.max(0, Math.min(lines.length - 2, (int) index));
        return lines[cell] + (index - cell) * (lines[cell + 1] - lines[cell]);
    }

    private static double[] knotLines(KnotVector knots, Interval range) {
        double least = 1e-7 * range.length();
        DoubleList lines = new DoubleList();
        lines.add(range.min());
        for (double knot : knots.breaks()) {
            if (knot > lines.get(lines.size() - 1) + least && knot < range.max() - least) {
                lines.add(knot);
            }
        }
        lines.add(range.max());
        // One sample in the middle shows the shape of a cubic span, but not of a higher degree.
        int perSpan = (knots.degree() + 2) / 3;
        double[] parts = new double[lines.size() - 1];
        Arrays.fill(parts, perSpan);
        return divide(lines.toArray(), parts);
    }

    private boolean refine() {
        double[] uParts = new double[us.length - 1];
        double[] vParts = new double[vs.length - 1];
        Vec3[][] points = new Vec3[2 * vs.length - 1][2 * us.length - 1];
        for (int j = 0; j < points.length; j += 2) {
            for (int i = 0; i < points[j].length; i += 2) {
                points[j][i] = evaluator.at(surface, us[i / 2], vs[j / 2]).point();
            }
        }
        for (int j = 0; j < points.length; j++) {
            for (int i = 1 - j % 2; i < points[j].length; i += 2) {
                measure(points, i, j, uParts, vParts);
            }
        }
        for (int j = 1; j < points.length; j += 2) {
            for (int i = 1; i < points[j].length; i += 2) {
                measure(points, i, j, uParts, vParts);
                measureTwist(points, i, j, uParts, vParts);
            }
        }
        double[] finerUs = divide(us, uParts);
        double[] finerVs = divide(vs, vParts);
        if (finerUs.length + finerVs.length == us.length + vs.length
                || (long) finerUs.length * finerVs.length > MOST_CELLS) {
            return false;
        }
        us = finerUs;
        vs = finerVs;
        return true;
    }

    /** Odd indices lie halfway between lines. */
    private void measure(Vec3[][] points, int i, int j, double[] uParts, double[] vParts) {
        evaluator.at(surface, (us[i / 2] + us[(i + 1) / 2]) / 2, (vs[j / 2] + vs[(j + 1) / 2]) / 2);
        Vec3 middle = evaluator.point();
        points[j][i] = middle;
        if (i % 2 == 1) {
            Vec3 slope = evaluator.du().times(us[i / 2 + 1] - us[i / 2]);
            uParts[i / 2] = Math.max(uParts[i / 2], parts(points[j][i - 1], middle, points[j][i + 1], slope));
        }
        if (j % 2 == 1) {
            Vec3 slope = evaluator.dv().times(vs[j / 2 + 1] - vs[j / 2]);
            vParts[j / 2] = Math.max(vParts[j / 2], parts(points[j - 1][i], middle, points[j + 1][i], slope));
        }
    }

    private double parts(Vec3 from, Vec3 middle, Vec3 to, Vec3 slope) {
        Vec3 chord = to.minus(from);
        Vec3 along = chord.unit();
        Vec3 offset = middle.minus(from);
        Vec3 sag = offset.plus(along, -offset.dot(along));
        // The middle of a parabola may lie anywhere along it, and its slope there is still the chord's.
        Vec3 bend = slope.plus(along, -slope.dot(along));
        return rule.parts(Math.max(sag.length(), 0.7 * sag.length() + S_BEND * bend.length()), chord.length());
    }

    private void measureTwist(Vec3[][] points, int i, int j, double[] uParts, double[] vParts) {
        Vec3 twist = points[j - 1][i - 1]
                .plus(points[j + 1][i + 1])
                .minus(points[j - 1][i + 1])
                .minus(points[j + 1][i - 1]);
        double excess = Math.abs(twist.dot(evaluator.normal())) / (4 * rule.tolerance());
        double planned = count(uParts[i / 2]) * count(vParts[j / 2]);
        if (excess > SLACK * planned) {
            double uLength = points[j][i - 1].distance(points[j][i + 1]) / count(uParts[i / 2]);
            double vLength = points[j - 1][i].distance(points[j + 1][i]) / count(vParts[j / 2]);
            double more = excess / planned;
            double uShare = Math.max(1, Math.min(more, Math.sqrt(more * uLength / (vLength + Double.MIN_NORMAL))));
            uParts[i / 2] = count(uParts[i / 2]) * uShare;
            vParts[j / 2] = count(vParts[j / 2]) * more / uShare;
        }
    }

    private static int count(double parts) {
        return parts > SLACK ? (int) Math.ceil(Math.min(parts, 32)) : 1;
    }

    private static double[] divide(double[] lines, double[] parts) {
        DoubleList finer = new DoubleList();
        for (int i = 0; i < parts.length; i++) {
            int count = count(parts[i]);
            for (int k = 0; k < count; k++) {
                finer.add(lines[i] + (lines[i + 1] - lines[i]) * k / count);
            }
        }
        finer.add(lines[parts.length]);
        return finer.toArray();
    }
}
