package org.bonjean.geometry.bezier;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;

/**
 * One span of a surface, as origin + weighted / weight over the unit square. The origin lies near the patch, so that
 * products keep their digits far from the model's origin.
 *
 * @param weight of degree zero unless the patch is rational
 */
public record BezierPatch(Vec3 origin, BernsteinVector weighted, Bernstein2 weight) {
    /** The patch between the distinct knots that start at u and v. */
    public static BezierPatch of(NurbsSurface surface, double u, double v) {
        KnotVector uKnots = surface.uKnots();
        KnotVector vKnots = surface.vKnots();
        int uSpan = uKnots.span(u);
        int vSpan = vKnots.span(v);
        int firstColumn = uSpan - uKnots.degree();
        int firstRow = vSpan - vKnots.degree();
        Vec3 origin = surface.controlPoint(firstColumn, firstRow);
        double[][][] nets = new double[4][vKnots.degree() + 1][uKnots.degree() + 1];
        boolean rational = false;
        for (int j = 0; j <= vKnots.degree(); j++) {
            for (int i = 0; i <= uKnots.degree(); i++) {
                double weight = surface.weight(firstColumn + i, firstRow + j) / surface.weight(firstColumn, firstRow);
                Vec3 point = surface.controlPoint(firstColumn + i, firstRow + j).minus(origin);
                for (int axis = 0; axis < 3; axis++) {
                    nets[axis][j][i] = weight * point.get(axis);
                }
                nets[3][j][i] = weight;
                rational |= weight != 1;
            }
        }
        IntFunction<Bernstein2> part = axis -> ofSpans(uKnots, uSpan, vKnots, vSpan, nets[axis]);
        return new BezierPatch(
                origin,
                new BernsteinVector(part.apply(0), part.apply(1), part.apply(2)),
                rational ? part.apply(3) : Bernstein2.constant(1));
    }

    private static Bernstein2 ofSpans(KnotVector uKnots, int uSpan, KnotVector vKnots, int vSpan, double[][] net) {
        int columns = uKnots.degree() + 1;
        double[][] rows = new double[net.length][];
        Arrays.setAll(rows, j -> Basis.ofSpan(uKnots, uSpan, net[j]));
        double[] coefficients = new double[columns * rows.length];
        for (int i = 0; i < columns; i++) {
            double[] column = new double[rows.length];
            for (int j = 0; j < rows.length; j++) {
                column[j] = rows[j][i];
            }
            column = Basis.ofSpan(vKnots, vSpan, column);
            for (int j = 0; j < rows.length; j++) {
                coefficients[j * columns + i] = column[j];
            }
        }
        return new Bernstein2(uKnots.degree(), vKnots.degree(), coefficients);
    }

    public Vec3 point(double u, double v) {
        return origin.plus(weighted.at(u, v), 1 / weight.at(u, v));
    }
}
