package org.bonjean.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** Cuts curved triangles at a plane, and gathers the edges of the cut and the parts below it. */
public final class TriangleClipper {
    private static final int DEEPEST = 6;
    // A part is divided until its height is this near to linear, and its cut this near to straight.
    private static final double LARGEST_BEND = 0.2;
    private static final double LARGEST_SAG = 0.025;

    private record Spot(double s, double t) {
        static final Spot A = new Spot(0, 0);
        static final Spot B = new Spot(1, 0);
        static final Spot C = new Spot(0, 1);

        Spot lerp(Spot other, double fraction) {
            return new Spot(s + fraction * (other.s - s), t + fraction * (other.t - t));
        }

        Spot halfway(Spot other) {
            return lerp(other, 0.5);
        }
    }

    private final Plane plane;
    private final @Nullable Moments moments;
    private final boolean wantsParts;
    private final CurvedTriangles below = new CurvedTriangles();
    private final List<Parabola> edges = new ArrayList<>();
    private final double[] heights = new double[6];
    // Holds the one part that is being measured.
    private final CurvedTriangles part = new CurvedTriangles();
    private CurvedTriangles source = part;
    private int triangle;
    private boolean countsWhole;
    private double area;

    private TriangleClipper(Plane plane, @Nullable Moments moments, boolean wantsParts) {
        this.plane = plane;
        this.moments = moments;
        this.wantsParts = wantsParts;
    }

    /** A clipper that also gathers the parts below the plane. */
    public static TriangleClipper forParts(Plane plane) {
        return new TriangleClipper(plane, null, true);
    }

    /** A clipper that keeps no parts, but adds up their area, and their cones in the moments. */
    static TriangleClipper measuring(Plane plane, Moments moments, boolean wantsArea) {
        TriangleClipper clipper = new TriangleClipper(plane, moments, true);
        clipper.area = wantsArea ? 0 : Double.NaN;
        return clipper;
    }

    /** The parts below the plane of the triangles that it has cut. */
    public CurvedTriangles below() {
        return below;
    }

    /** A clipper that gathers the edges alone. */
    public static TriangleClipper forEdges(Plane plane) {
        return new TriangleClipper(plane, null, false);
    }

    /** The area of the parts measured so far; NaN if it is not wanted. */
    double area() {
        return area;
    }

    /** The edges so far. Those of a closed, outward surface run counter-clockwise round its section, seen from above. */
    public List<Parabola> edges() {
        return edges;
    }

    /**
     * Cuts one triangle. Returns true if the caller is to count all of it: it lies below the plane, or a clipper that
     * measures has taken off the corner that does not.
     */
    public boolean clip(CurvedTriangles triangles, int index) {
        source = triangles;
        triangle = index;
        source.heights(index, plane.normal(), heights);
        for (int node = 0; node < 6; node++) {
            heights[node] -= plane.offset();
        }
        int side = side(heights[0], heights[1], heights[2], heights[3], heights[4], heights[5]);
        countsWhole = side < 0;
        if (side == 0) {
            clip(Spot.A, Spot.B, Spot.C, 0);
        }
        return countsWhole;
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
                if (ha < 0) {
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
                            ? cutCorner(a, b, c, depth)
                            : (hc < 0) == (ha < 0) ? cutCorner(b, c, a, depth) : cutCorner(c, a, b, depth))) {
                return;
            }
        }
        clip(a, ab, ca, depth + 1);
        clip(ab, b, bc, depth + 1);
        clip(ca, bc, c, depth + 1);
        clip(ab, bc, ca, depth + 1);
    }

    /** Parts corner a from the other two; returns false if the cut is too curved for one parabola. */
    private boolean cutCorner(Spot a, Spot b, Spot c, int depth) {
        double ha = height(a);
        Spot p = a.lerp(b, Parabola.root(ha, height(a.halfway(b)), height(b)));
        Spot q = a.lerp(c, Parabola.root(ha, height(a.halfway(c)), height(c)));
        Vec3 from = point(p);
        Vec3 to = point(q);
        Vec3 middle = ontoPlane(p.halfway(q), from, to);
        if (depth < DEEPEST && isTooCurved(from, middle, to)) {
            return false;
        }
        edges.add(ha < 0 ? new Parabola(to, middle, from) : new Parabola(from, middle, to));
        if (!wantsParts) {
            return true;
        }
        // To measure, it is quicker to take one corner off the whole than to add the two parts that remain.
        countsWhole = ha >= 0 && depth == 0 && moments != null;
        part.move(1, ha < 0 || countsWhole ? from : to);
        part.move(2, ha < 0 || countsWhole ? to : from);
        part.move(4, middle);
        if (ha < 0 || countsWhole) {
            place(0, a, a);
            place(3, a, p);
            place(5, q, a);
            take(countsWhole ? -1 : 1);
        } else {
            place(0, c, c);
            place(3, c, q);
            place(5, p, c);
            take(1);
            keep(p, b, c);
        }
        return true;
    }

    private static boolean isTooCurved(Vec3 from, Vec3 middle, Vec3 to) {
        Vec3 chord = to.minus(from);
        Vec3 lens = middle.minus(from).cross(chord);
        double limit = LARGEST_SAG * chord.dot(chord);
        return lens.dot(lens) > limit * limit && chord.length() > noise(from);
    }

    private static double noise(Vec3 point) {
        return 1e-12 * point.length();
    }

    /** Slides a point over the triangle, across the chord, to the plane. */
    private Vec3 ontoPlane(Spot spot, Vec3 from, Vec3 to) {
        double start = height(spot);
        if (Math.abs(start) <= noise(from) / 100) {
            return point(spot);
        }
        Vec3 chord = to.minus(from);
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
        if (wantsParts) {
            place(0, a, a);
            place(1, b, b);
            place(2, c, c);
            place(3, a, b);
            place(4, b, c);
            place(5, c, a);
            take(1);
        }
    }

    /** Puts a node of the part half-way between two spots. */
    private void place(int node, Spot one, Spot other) {
        part.copyPoint(node, source, triangle, (one.s + other.s) / 2, (one.t + other.t) / 2);
    }

    private void take(double sign) {
        if (moments == null) {
            below.add(part, 0);
        } else {
            part.addTo(moments, 0, sign);
            area += Double.isNaN(area) ? 0 : sign * part.area(0);
        }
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
