package org.bonjean.geometry.nurbs;

import java.util.Arrays;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.IntList;

/** A surface cut at its creases, into surfaces that keep its parameters. */
public final class SmoothParts {
    private static final double LEAST_KINK = 1e-7;

    private final NurbsSurface surface;
    // The indices of the control rows that the parts start and end on.
    private final int[] uCuts;
    private final int[] vCuts;

    public SmoothParts(NurbsSurface surface) {
        this.surface = surface;
        uCuts = cuts(surface.uKnots(), true);
        vCuts = cuts(surface.vKnots(), false);
    }

    public double[] uCreases() {
        return creases(surface.uKnots(), uCuts);
    }

    public double[] vCreases() {
        return creases(surface.vKnots(), vCuts);
    }

    int count() {
        return (uCuts.length - 1) * (vCuts.length - 1);
    }

    /** The index of the part that holds a point of the domain. */
    public int indexAt(double u, double v) {
        return stretch(surface.vKnots(), vCuts, v) * (uCuts.length - 1) + stretch(surface.uKnots(), uCuts, u);
    }

    public NurbsSurface part(int index) {
        if (count() == 1) {
            return surface;
        }
        int column = index % (uCuts.length - 1);
        int row = index / (uCuts.length - 1);
        KnotVector uKnots = slice(surface.uKnots(), uCuts[column], uCuts[column + 1]);
        KnotVector vKnots = slice(surface.vKnots(), vCuts[row], vCuts[row + 1]);
        double[] weights = new double[uKnots.count() * vKnots.count()];
        double[] points = new double[3 * weights.length];
        for (int k = 0; k < weights.length; k++) {
            int i = uCuts[column] + k % uKnots.count();
            int j = vCuts[row] + k / uKnots.count();
            surface.controlPoint(i, j).store(points, k);
            weights[k] = surface.weight(i, j);
        }
        return new NurbsSurface(uKnots, vKnots, points, weights);
    }

    private int[] cuts(KnotVector knots, boolean alongU) {
        IntList cuts = new IntList();
        cuts.add(0);
        double last = knots.domain().min();
        for (int i = 1; i < knots.count() - 1; i++) {
            double knot = knots.knot(i + 1);
            if (knot == knots.knot(i + knots.degree())
                    && knot > last
                    && knot < knots.domain().max()
                    && kinks(i, alongU)) {
                cuts.add(i);
                last = knot;
            }
        }
        cuts.add(knots.count() - 1);
        return cuts.toArray();
    }

    private boolean kinks(int index, boolean alongU) {
        for (int row = 0; row < (alongU ? surface.vKnots() : surface.uKnots()).count(); row++) {
            Vec3 before = control(index, row, alongU).minus(control(index - 1, row, alongU));
            Vec3 after = control(index + 1, row, alongU).minus(control(index, row, alongU));
            if (before.unit().distance(after.unit()) > LEAST_KINK) {
                return true;
            }
        }
        return false;
    }

    private Vec3 control(int index, int row, boolean alongU) {
        return alongU ? surface.controlPoint(index, row) : surface.controlPoint(row, index);
    }

    private static double[] creases(KnotVector knots, int[] cuts) {
        double[] creases = new double[cuts.length - 2];
        for (int i = 0; i < creases.length; i++) {
            creases[i] = knots.knot(cuts[i + 1] + 1);
        }
        return creases;
    }

    private static int stretch(KnotVector knots, int[] cuts, double t) {
        int stretch = 0;
        while (stretch < cuts.length - 2 && t > knots.knot(cuts[stretch + 1] + 1)) {
            stretch++;
        }
        return stretch;
    }

    private static KnotVector slice(KnotVector knots, int first, int last) {
        return new KnotVector(knots.degree(), Arrays.copyOfRange(knots.toArray(), first, last + knots.degree() + 2));
    }
}
