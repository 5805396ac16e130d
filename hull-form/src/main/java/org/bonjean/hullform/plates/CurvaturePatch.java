package org.bonjean.hullform.plates;

import java.util.function.DoubleUnaryOperator;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.bezier.Bernstein;
import org.bonjean.geometry.bezier.Bernstein2;
import org.bonjean.geometry.bezier.BernsteinVector;
import org.bonjean.geometry.bezier.BezierPatch;
import org.bonjean.geometry.nurbs.NurbsSurface;

/**
 * A Bézier patch p / w with its fundamental forms as polynomials. The cross product of its derivatives is normal / w³,
 * and its Gaussian curvature is w⁴ (l n - m²) / |normal|⁴. All parameters are those of the unit square.
 */
final class CurvaturePatch {
    private static final double ROUNDING = 1e-14;
    // At a pole the curvature is 0 / 0, so it is read just inside the patch.
    private static final Interval INSIDE = new Interval(1e-6, 1 - 1e-6);

    private final Window window;
    private final BezierPatch patch;
    private final BernsteinVector normal;
    private final Bernstein2 l;
    private final Bernstein2 m;
    private final Bernstein2 n;

    /** Gaussian curvature as a quotient. */
    record Quotient(Bernstein2 numerator, Bernstein2 denominator) {
        /** A polynomial that is positive where the curvature is above a level by more than rounding. */
        Bernstein2 above(double level) {
            return shifted(level, -1);
        }

        /** A polynomial that is positive unless the curvature is below a level by more than rounding. */
        Bernstein2 notBelow(double level) {
            return shifted(level, 1);
        }

        private Bernstein2 shifted(double level, int side) {
            Bernstein2 difference = numerator.plus(denominator, -level);
            Interval bounds = difference.bounds();
            double noise = ROUNDING * Math.max(-bounds.min(), bounds.max()) + Double.MIN_NORMAL;
            return difference.plus(Bernstein2.constant(noise), side);
        }
    }

    CurvaturePatch(NurbsSurface surface, Window window) {
        this.window = window;
        patch = BezierPatch.of(surface, window.u().min(), window.v().min());
        BernsteinVector p = patch.weighted();
        BernsteinVector pu = p.derivative(0);
        BernsteinVector pv = p.derivative(1);
        Bernstein2 w = patch.weight();
        Bernstein2 wu = w.derivative(0);
        Bernstein2 wv = w.derivative(1);
        BernsteinVector across = pu.cross(pv);
        Bernstein2 volume = isRational() ? p.dot(across) : Bernstein2.constant(0);
        normal = isRational()
                ? across.times(w).plus(pv.cross(p).times(wu)).plus(p.cross(pu).times(wv))
                : across;
        l = normal.dot(pu.derivative(0)).minus(volume.times(wu.derivative(0)));
        m = normal.dot(pu.derivative(1)).minus(volume.times(wu.derivative(1)));
        n = normal.dot(pv.derivative(1)).minus(volume.times(wv.derivative(1)));
    }

    /** The patch's place in the parameters of its surface. */
    Window window() {
        return window;
    }

    Vec3 point(double u, double v) {
        return patch.point(u, v);
    }

    Quotient curvature() {
        Bernstein2 weightSquared = patch.weight().times(patch.weight());
        Bernstein2 normalSquared = normal.dot(normal);
        return new Quotient(
                l.times(n).minus(m.times(m)).times(weightSquared.times(weightSquared)),
                normalSquared.times(normalSquared));
    }

    /** Gaussian curvature at a point given in the parameters of the surface. */
    double curvatureAt(Vec3 uv) {
        double u = INSIDE.clamp(window.fraction(0, uv.x()));
        double v = INSIDE.clamp(window.fraction(1, uv.y()));
        double twist = m.at(u, v);
        double length = normal.at(u, v).length();
        return length == 0
                ? 0
                : (l.at(u, v) * n.at(u, v) - twist * twist)
                        * Math.pow(patch.weight().at(u, v) / length, 4);
    }

    /** The area per unit of parameter area, along the line on which one parameter is held at a value. */
    DoubleUnaryOperator areaDensity(int axis, double value) {
        Bernstein x = normal.x().where(axis, value);
        Bernstein y = normal.y().where(axis, value);
        Bernstein z = normal.z().where(axis, value);
        Bernstein weight = patch.weight().where(axis, value);
        return t -> {
            double w = weight.at(t);
            return new Vec3(x.at(t), y.at(t), z.at(t)).length() / (w * w * w);
        };
    }

    private boolean isRational() {
        return patch.weight().degree(0) > 0;
    }
}
