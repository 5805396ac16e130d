package org.bonjean.compartment.complex;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.DoubleList;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.solid.Parabola;

/** The parameter plane of a face, with u and v as x and y. */
sealed interface Chart {
    /** An arc of space laid onto the surface. The guess is roughly where its middle lies. */
    Parabola lay(Parabola arc, Vec3 guess);

    Vec3 point(Vec3 parameters);

    /** About how far apart two parameters are in metres, were the surface spread evenly. */
    double distance(Vec3 one, Vec3 other);

    /** The surface over at least these parameters. */
    NurbsSurface covering(Box used);

    static Chart of(Face face, RawPlating raw) {
        NurbsSurface surface = face.plate.surface();
        if (surface != null) {
            return new Curved(surface, surface.controlBox().diagonal(), raw.resolution, new SurfaceEvaluator());
        }
        Vec3 origin = face.loops.get(0).start.point;
        Plane plane = face.plate.plane();
        if (plane == null) {
            Vec3 area = Vec3.ZERO;
            for (PartialEdge use : face.loops.get(0).edges) {
                for (Parabola arc : use.edge.arcs) {
                    area = area.plus(arc.from().minus(origin).cross(arc.to().minus(origin)), use.forward ? 1 : -1);
                }
            }
            plane = Plane.through(origin, area);
        }
        Vec3 u = plane.normal().perpendicular();
        return new Flat(plane.project(origin), u, plane.normal().cross(u));
    }

    /** A plane, whose parameters are metres. */
    record Flat(Vec3 origin, Vec3 u, Vec3 v) implements Chart {
        private static final double MARGIN = 0.02;

        @Override
        public Parabola lay(Parabola arc, Vec3 guess) {
            return new Parabola(lay(arc.from()), lay(arc.middle()), lay(arc.to()));
        }

        @Override
        public Vec3 point(Vec3 parameters) {
            return origin.plus(u, parameters.x()).plus(v, parameters.y());
        }

        private Vec3 lay(Vec3 point) {
            return new Vec3(point.minus(origin).dot(u), point.minus(origin).dot(v), 0);
        }

        @Override
        public double distance(Vec3 one, Vec3 other) {
            return one.distance(other);
        }

        @Override
        public NurbsSurface covering(Box used) {
            Box box = used.grown(MARGIN * used.diagonal());
            Vec3 low = box.min();
            Vec3 high = box.max();
            DoubleList points = new DoubleList();
            for (int i = 0; i < 4; i++) {
                points.add(origin.plus(u, (i % 2 == 0 ? low : high).x()).plus(v, (i < 2 ? low : high).y()));
            }
            return NurbsSurface.polynomial(
                    new KnotVector(1, low.x(), low.x(), high.x(), high.x()),
                    new KnotVector(1, low.y(), low.y(), high.y(), high.y()),
                    points.toArray());
        }
    }

    /** A smooth surface, which is continued past its edge where a gap was closed there. */
    record Curved(NurbsSurface surface, double size, double resolution, SurfaceEvaluator evaluator) implements Chart {
        private static final int MOST_STEPS = 20;
        private static final double LONGEST_STRIDE = 0.1;
        // How far the surface may be continued, as a share of its outermost span.
        private static final double OVERRUN = 0.3;

        @Override
        public Parabola lay(Parabola arc, Vec3 guess) {
            Vec3 middle = foot(arc.middle(), guess);
            Vec3 from = foot(arc.from(), middle);
            Vec3 to = foot(arc.to(), middle);
            return new Parabola(offPole(from, middle, to), middle, offPole(to, middle, from));
        }

        @Override
        public double distance(Vec3 one, Vec3 other) {
            return size
                    * Math.hypot(
                            (one.x() - other.x()) / range(surface.uKnots()),
                            (one.y() - other.y()) / range(surface.vKnots()));
        }

        @Override
        public NurbsSurface covering(Box used) {
            return SurfaceEdits.continued(
                    surface,
                    new Interval(used.min().x(), used.max().x()),
                    new Interval(used.min().y(), used.max().y()));
        }

        @Override
        public Vec3 point(Vec3 parameters) {
            return evaluator.at(surface, parameters.x(), parameters.y()).point();
        }

        /** At a pole one parameter is arbitrary, and is given the value with which the arc arrives. */
        private Vec3 offPole(Vec3 end, Vec3 middle, Vec3 otherEnd) {
            evaluator.at(surface, end.x(), end.y());
            Vec3 arriving = otherEnd.lerp(middle, 2);
            boolean uFree = evaluator.du().length() * range(surface.uKnots()) < 10 * resolution;
            boolean vFree = evaluator.dv().length() * range(surface.vKnots()) < 10 * resolution;
            return new Vec3(
                    uFree ? limited(arriving.x(), surface.uKnots(), 0) : end.x(),
                    vFree ? limited(arriving.y(), surface.vKnots(), 0) : end.y(),
                    0);
        }

        /** Gauss-Newton steps, halved where they do not bring the point closer. */
        private Vec3 foot(Vec3 target, Vec3 guess) {
            Vec3 best = guess;
            double least = Double.POSITIVE_INFINITY;
            Vec3 trial = guess;
            for (int i = 0; i < MOST_STEPS && (i == 0 || distance(trial, best) > 1e-6 * resolution); i++) {
                Vec3 miss =
                        target.minus(evaluator.at(surface, trial.x(), trial.y()).point());
                if (miss.length() <= least) {
                    least = miss.length();
                    best = trial;
                    trial = step(best, miss);
                } else {
                    trial = best.lerp(trial, 0.5);
                }
            }
            return best;
        }

        private Vec3 step(Vec3 from, Vec3 miss) {
            double uRange = range(surface.uKnots());
            double vRange = range(surface.vKnots());
            Vec3 du = evaluator.du().times(uRange);
            Vec3 dv = evaluator.dv().times(vRange);
            double uu = du.dot(du) + resolution * resolution;
            double vv = dv.dot(dv) + resolution * resolution;
            double uv = du.dot(dv);
            double u = (miss.dot(du) * vv - miss.dot(dv) * uv) / (uu * vv - uv * uv);
            double v = (miss.dot(dv) * uu - miss.dot(du) * uv) / (uu * vv - uv * uv);
            double share = Math.min(1, LONGEST_STRIDE / Math.hypot(u, v));
            Vec3 free = from.plus(new Vec3(u * uRange, v * vRange, 0), share);
            Vec3 held = limited(free);
            // Held at the limit of one parameter, the foot slides along the other.
            if (held.x() != free.x()) {
                v = (miss.dot(dv) - uv * (held.x() - from.x()) / uRange) / vv;
                return limited(new Vec3(held.x(), from.y() + stride(v) * vRange, 0));
            }
            if (held.y() != free.y()) {
                u = (miss.dot(du) - uv * (held.y() - from.y()) / vRange) / uu;
                return limited(new Vec3(from.x() + stride(u) * uRange, held.y(), 0));
            }
            return free;
        }

        private static double stride(double wanted) {
            return Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, wanted));
        }

        private Vec3 limited(Vec3 parameters) {
            return new Vec3(
                    limited(parameters.x(), surface.uKnots(), OVERRUN),
                    limited(parameters.y(), surface.vKnots(), OVERRUN),
                    0);
        }

        private static double limited(double value, KnotVector knots, double overrun) {
            Interval domain = knots.domain();
            if (value >= domain.min() && value <= domain.max()) {
                return value;
            }
            double[] breaks = knots.breaks();
            int last = breaks.length - 1;
            return Math.max(
                    breaks[0] - overrun * (breaks[1] - breaks[0]),
                    Math.min(breaks[last] + overrun * (breaks[last] - breaks[last - 1]), value));
        }

        private static double range(KnotVector knots) {
            return knots.domain().max() - knots.domain().min();
        }
    }
}
