package org.bonjean.compartment.export;

import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.DoubleList;

/** A plane, whose parameters are metres. */
record FlatChart(Vec3 origin, Vec3 u, Vec3 v, double resolution) implements Chart {
    private static final double MARGIN = 0.02;
    // Two planes are one if they part by less than this sine, and this share of the resolution.
    private static final double SAME_SINE = 1e-7;
    private static final double SAME_HEIGHT = 0.01;

    static FlatChart of(Plane plane, Vec3 near, double resolution) {
        Vec3 u = plane.normal().perpendicular();
        return new FlatChart(plane.project(near), u, plane.normal().cross(u), resolution);
    }

    @Override
    public Vec3 foot(Vec3 point, Vec3 guess) {
        return new Vec3(point.minus(origin).dot(u), point.minus(origin).dot(v), 0);
    }

    @Override
    public Vec3 point(Vec3 parameters) {
        return origin.plus(u, parameters.x()).plus(v, parameters.y());
    }

    @Override
    public Vec3 across(Vec3 parameters) {
        return u.cross(v);
    }

    @Override
    public boolean areClose(Vec3 one, Vec3 other, double distance) {
        return one.distance(other) < distance;
    }

    @Override
    public boolean isSameAs(Chart other) {
        return other instanceof FlatChart flat
                && u.cross(v).cross(flat.u.cross(flat.v)).length() < SAME_SINE
                && miss(flat.origin, Vec3.ZERO) < SAME_HEIGHT * resolution;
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
