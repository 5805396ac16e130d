package org.bonjean.geometry.nurbs;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;

/** A rational B-spline surface. Just outside its domain it continues its outermost spans. */
public final class NurbsSurface {
    private final KnotVector uKnots;
    private final KnotVector vKnots;
    private final double[] points;
    private final double[] weights;

    /** The points are x, y, z triples, not multiplied by their weights; the u index runs fastest. */
    public NurbsSurface(KnotVector uKnots, KnotVector vKnots, double[] points, double[] weights) {
        ControlNet.check(uKnots.count() * vKnots.count(), points, weights);
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.points = points;
        this.weights = weights;
    }

    public static NurbsSurface polynomial(KnotVector uKnots, KnotVector vKnots, double[] points) {
        return new NurbsSurface(uKnots, vKnots, points, ControlNet.unitWeights(points.length / 3));
    }

    /** The parallelogram with a corner and two sides, over the unit square. */
    public static NurbsSurface parallelogram(Vec3 corner, Vec3 uSide, Vec3 vSide) {
        double[] points = new double[12];
        corner.store(points, 0);
        corner.plus(uSide).store(points, 1);
        corner.plus(vSide).store(points, 2);
        corner.plus(uSide).plus(vSide).store(points, 3);
        return polynomial(KnotVector.bezier(1), KnotVector.bezier(1), points);
    }

    public KnotVector uKnots() {
        return uKnots;
    }

    public KnotVector vKnots() {
        return vKnots;
    }

    public Vec3 controlPoint(int i, int j) {
        return Vec3.at(points, j * uKnots.count() + i);
    }

    public double weight(int i, int j) {
        return weights[j * uKnots.count() + i];
    }

    /** The box around the control points, which holds the surface. */
    public Box controlBox() {
        return Box.around(points);
    }

    /** One point; a {@link SurfaceEvaluator} is quicker for many, and gives derivatives. */
    public Vec3 point(double u, double v) {
        return new SurfaceEvaluator().at(this, u, v).point();
    }

    public NurbsSurface transformed(Transform transform) {
        return new NurbsSurface(uKnots, vKnots, transform.apply(points), weights);
    }

    double[] points() {
        return points;
    }

    double[] weights() {
        return weights;
    }
}
