package org.bonjean.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;

/** Cuts curved triangles at a plane, and gathers their parts below it and the edges of the cut. */
public final class TriangleClipper {
    private static final int DEEPEST = 6;
    // A part is divided until its height is this near to linear, and its cut this near to straight.
    private static final double LARGEST_BEND = 0.2;
    private static final double LARGEST_SAG = 0.025;

    private record Spot(double s, double t) {
        Spot lerp(Spot other, double fraction) {
            return new Spot(s + fraction * (other.s - s), t + fraction * (other.t - t));
        }

        Spot halfway(Spot other) {
            return lerp(other, 0.5);
        }
    }

    private final Plane plane;
    private final boolean keepsParts;
    private final CurvedTriangles below = new CurvedTriangles();
    private final List<Parabola> edges = new ArrayList<>();
    private final double[] heights = new double[6];
    private CurvedTriangles source = below;
    private int triangle;

    TriangleClipper(Plane plane, boolean keepsParts) {
        this.plane = plane;
        this.keepsParts = keepsParts;
    }

    /** A clipper that gathers the edges alone. */
    public static TriangleClipper forEdges(Plane plane) {
        return new TriangleClipper(plane, false);
    }

    /** A clipper that gathers the parts below the plane too. */
    public static TriangleClipper forParts(Plane plane) {
        return new TriangleClipper(plane, true);
    }

    /** The parts below the plane of the triangles that it cuts. */
    public CurvedTriangles below() {
        return below;
    }

    /** The edges so far. Those of a closed, outward surface run counter-clockwise round its section, seen from above. */
    public List<Parabola> edges() {
        return edges;
    }

    /** Cuts one triangle; returns true, and gathers nothing, if all of it lies below the plane. */
    public boolean clip(CurvedTriangles triangles, int index) {
        source = triangles;
        triangle = index;
        source.heights(index, plane.normal(), heights);
        for (int node = 0; node < 6; node++) {
            heights[node] -= plane.offset();
        }
        int side = side(heights[0], heights[1], heights[2], heights[3], heights[4], heights[5]);
        if (side == 0) {
            below.face(source.facing(index));
            clip(new Spot(0, 0), new Spot(1, 0), new Spot(0, 1), 0);
        }
        return side < 0;
    }

    private void clip(Spot a, Spot b, Spot c, int depth) {
        Spot ab = a.halfway(b);
        Spot bc = b.halfway(c);
        Spot ca = c.halfway(a);
        double ha = height(a);
        double hb = height(b);
        double hc = height(c);
        double hab = height(ab);
        double hbc = height(bc);
        double hca = height(ca);
        int side = side(ha, hb, hc, hab, hbc, hca);
        boolean last = depth == DEEPEST;
        if ((ha < 0) == (hb < 0) && (hb < 0) == (hc < 0)) {
            if (side != 0 || last) {
                if (keepsParts && ha < 0) {
                    keep(a, b, c);
                }
                return;
            }
        } else {
            double bend = Math.abs(2 * hab - ha - hb) + Math.abs(2 * hbc - hb - hc) + Math.abs(2 * hca - hc - ha);
            boolean plain = bend <= LARGEST_BEND * (Math.abs(ha - hb) + Math.abs(hb - hc) + Math.abs(hc - ha))
                    && !dips(ha, hab, hb)
                    && !dips(hb, hbc, hc)
                    && !dips(hc, hca, ha);
            if ((plain || last)
                    && ((hb < 0) == (hc < 0)
                            ? cutCorner(a, b, c, last)
                            : (hc < 0) == (ha < 0) ? cutCorner(b, c, a, last) : cutCorner(c, a, b, last))) {
                return;
            }
        }
        clip(a, ab, ca, depth + 1);
        clip(ab, b, bc, depth + 1);
        clip(ca, bc, c, depth + 1);
        clip(ab, bc, ca, depth + 1);
    }

    /** Parts corner a from the other two; returns false if the cut is too curved for one parabola. */
    private boolean cutCorner(Spot a, Spot b, Spot c, boolean last) {
        double ha = height(a);
        Spot p = a.lerp(b, Parabola.root(ha, height(a.halfway(b)), height(b)));
        Spot q = a.lerp(c, Parabola.root(ha, height(a.halfway(c)), height(c)));
        Vec3 from = point(p);
        Vec3 to = point(q);
        Vec3 chord = to.minus(from);
        Vec3 middle = ontoPlane(p.halfway(q), chord);
        if (!last
                && middle.minus(from).cross(chord).length() > LARGEST_SAG * chord.dot(chord)
                && chord.length() > noise(from)) {
            return false;
        }
        edges.add(ha < 0 ? new Parabola(to, middle, from) : new Parabola(from, middle, to));
        if (keepsParts && ha < 0) {
            below.add(point(a), from, to, point(a.halfway(p)), middle, point(q.halfway(a)));
        } else if (keepsParts) {
            below.add(to, from, point(c), middle, point(p.halfway(c)), point(c.halfway(q)));
            keep(p, b, c);
        }
        return true;
    }

    private static double noise(Vec3 point) {
        return 1e-12 * point.length();
    }

    /** Slides a point over the triangle, across the chord, to the plane. */
    private Vec3 ontoPlane(Spot spot, Vec3 chord) {
        double start = height(spot);
        if (Math.abs(start) <= noise(chord)) {
            return point(spot);
        }
        Vec3 alongS = source.alongS(triangle, spot.s, spot.t);
        Vec3 alongT = source.alongT(triangle, spot.s, spot.t);
        double scale = Math.abs(alongT.dot(chord)) + Math.abs(alongS.dot(chord));
        double ds = -alongT.dot(chord) / scale;
        double dt = alongS.dot(chord) / scale;
        Vec3 across = alongS.times(ds).plus(alongT, dt);
        double slope = across.dot(plane.normal());
        double bend = height(new Spot(spot.s + ds, spot.t + dt)) - start - slope;
        double root = -2 * start / (slope + Math.copySign(Math.sqrt(slope * slope - 4 * bend * start), slope));
        // On a triangle of no width there may be no such point nearby.
        return Math.abs(root) < 0.5 && Math.abs(root) * across.length() <= chord.length()
                ? point(new Spot(spot.s + root * ds, spot.t + root * dt))
                : plane.project(point(spot));
    }

    private void keep(Spot a, Spot b, Spot c) {
        below.add(point(a), point(b), point(c), point(a.halfway(b)), point(b.halfway(c)), point(c.halfway(a)));
    }

    /** Whether a side whose ends lie on one side of the plane passes through it in between. */
    private static boolean dips(double start, double middle, double end) {
        double control = 2 * middle - (start + end) / 2;
        return (start < 0) == (end < 0) && (control < 0) != (start < 0) && control * control > start * end;
    }

    /** -1 if certainly below the plane, 1 if certainly above, else 0. */
    private static int side(double a, double b, double c, double ab, double bc, double ca) {
        boolean low = a < 0;
        boolean alike = (b < 0) == low
                && (c < 0) == low
                && (4 * ab < a + b) == low
                && (4 * bc < b + c) == low
                && (4 * ca < c + a) == low;
        return !alike ? 0 : low ? -1 : 1;
    }

    private double height(Spot spot) {
        return Quadratic.value(heights, 0, 1, spot.s, spot.t);
    }

    private Vec3 point(Spot spot) {
        return source.point(triangle, spot.s, spot.t);
    }
}
