package org.bonjean.hullform.meshcurves;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsCurve;

/**
 * A boundary of a mesh.
 *
 * @param curve a cubic B-spline, whose parameter is nearly its length
 * @param nodes the points of the mesh that it passes through, each once
 * @param closed whether it ends where it starts
 * @param length along the spline, in metres
 */
public record MeshCurve(NurbsCurve curve, List<Vec3> nodes, boolean closed, double length) {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final int NEWTON_STEPS = 3;

    public MeshCurve {
        nodes = List.copyOf(nodes);
    }

    static MeshCurve through(Chain chain, double[] coordinates) {
        List<Vec3> points = chain.points(coordinates);
        NurbsCurve curve = Splines.through(points, chain.smoothRing());
        boolean closed = chain.nodes()[0] == chain.nodes()[chain.edgeCount()];
        return new MeshCurve(
                curve,
                closed ? points.subList(0, chain.edgeCount()) : points,
                closed,
                lengths(curve)[chain.edgeCount()]);
    }

    /** Points at equal distances along the curve. Both ends of an open curve are among them. */
    public List<Vec3> points(int count) {
        if (count < 2) {
            throw new IllegalArgumentException("a curve takes at least 2 points");
        }
        double[] breaks = curve.knots().breaks();
        double[] lengths = lengths(curve);
        List<Vec3> points = new ArrayList<>(count);
        int span = 0;
        for (int i = 0; i < count; i++) {
            double wanted = length * i / (closed ? count : count - 1);
            while (span < breaks.length - 2 && lengths[span + 1] < wanted) {
                span++;
            }
            Interval range = new Interval(breaks[span], breaks[span + 1]);
            double t = range.min();
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double missing = wanted - lengths[span] - length(curve, new Interval(range.min(), t));
                t = range.clamp(t + missing / curve.derivative(t).length());
            }
            points.add(curve.point(t));
        }
        return points;
    }

    private static double[] lengths(NurbsCurve curve) {
        double[] breaks = curve.knots().breaks();
        double[] lengths = new double[breaks.length];
        for (int i = 1; i < breaks.length; i++) {
            lengths[i] = lengths[i - 1] + length(curve, new Interval(breaks[i - 1], breaks[i]));
        }
        return lengths;
    }

    private static double length(NurbsCurve curve, Interval range) {
        return range.length()
                * GAUSS.integrate(t -> curve.derivative(range.at(t)).length());
    }
}
