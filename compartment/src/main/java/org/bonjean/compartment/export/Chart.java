package org.bonjean.compartment.export;

import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.NurbsSurface;

/** The parameter plane of a face, with u and v as x and y. */
sealed interface Chart permits FlatChart, CurvedChart {
    /** The parameters of the nearest point of the surface, which lie near the guess. */
    Vec3 foot(Vec3 point, Vec3 guess);

    Vec3 point(Vec3 parameters);

    /** The normal, as long as the area that a unit square of parameters covers there. */
    Vec3 across(Vec3 parameters);

    /** Whether two parameters lie within a distance in space, and not just because the surface is pinched there. */
    boolean areClose(Vec3 one, Vec3 other, double distance);

    boolean isSameAs(Chart other);

    /** The surface over at least these parameters. */
    NurbsSurface covering(Box used);

    /** The feet of points on one side of the surface's domain, if all are within reach of their feet; else nothing. */
    default List<Vec3> alongRim(List<Vec3> points, List<Vec3> feet, double reach) {
        return List.of();
    }

    /** Whether one parameter makes no difference there. */
    default boolean isPole(Vec3 parameters) {
        return false;
    }

    /** A pole's parameters, as they are reached from a place beside it. */
    default Vec3 atPole(Vec3 pole, Vec3 beside) {
        return pole;
    }

    /** Whether two parameters of one point lie on either side of the seam of a closed surface. */
    default boolean isSeam(Vec3 one, Vec3 other) {
        return false;
    }

    /** How far a point lies off the surface. */
    default double miss(Vec3 point, Vec3 guess) {
        return point(foot(point, guess)).distance(point);
    }
}
