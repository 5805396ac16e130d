package org.bonjean.compartment.complex;

import java.util.HashMap;
import java.util.Map;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.spline.Seams;
import org.bonjean.geometry.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The engine's plating with each triangle's true size, and with the face that stands for it where plating is doubled. */
public final class MeasuredPlating {
    private static final String STAGE = "Measuring plates";
    private static final int CHUNK = 256;
    private static final double COPLANAR_SINE = 1e-5;

    /** A smooth piece of a face of the model. A filler, which only spans a gap, has neither a surface nor a plane. */
    private record Patch(
            Source source,
            @Nullable NurbsSurface surface,
            @Nullable Plane plane) {}

    /** The attributes that many triangles have in common, kept once for quick look-up. */
    private record Facts(Patch patch, int patchNumber, int front, int back, boolean seal) {}

    public final Plating plating;
    public final TriangleMesh mesh;
    public final double resolution;
    public final double gap;
    /** Whether it is read for solids, which alone need to know where on its surface each edge lies. */
    final boolean exact;

    public final double[] areas;
    final Doubles doubles;
    final SideCurves sideCurves;
    private final double[] moments;
    private final double[] bounds;
    private final Lookup lookup;

    /** As plain numbers, which cost the garbage collector nothing: each triangle's area, moment, and two corners of its box. */
    private record Sizes(double[] areas, double[] moments, double[] bounds) {}

    /** @param spans the least u and v of each triangle and then the greatest, as shares of its surface's domain */
    private record Lookup(Facts[] facts, float[] spans, int patchCount) {}

    private MeasuredPlating(Plating plating, boolean exact, Doubles doubles, Sizes sizes, Lookup lookup) {
        this.plating = plating;
        this.exact = exact;
        this.doubles = doubles;
        this.lookup = lookup;
        mesh = plating.mesh();
        resolution = plating.resolution();
        gap = plating.gap();
        sideCurves = new SideCurves(plating);
        areas = sizes.areas;
        moments = sizes.moments;
        bounds = sizes.bounds;
    }

    static MeasuredPlating of(Plating plating, boolean exact, Monitor monitor) {
        int count = plating.mesh().triangleCount();
        Sizes sizes = new Sizes(new double[count], new double[3 * count], new double[6 * count]);
        Parallel.forEach((count + CHUNK - 1) / CHUNK, STAGE, monitor, chunk -> measure(plating, chunk, sizes));
        Doubles doubles = Doubles.of(plating, sizes.areas, exact);
        return new MeasuredPlating(plating, exact, doubles, sizes, lookupOf(plating, doubles));
    }

    /** A copy on which {@link #resize} leaves this one as it is. */
    MeasuredPlating resizableCopy() {
        return new MeasuredPlating(plating, exact, doubles, new Sizes(areas.clone(), moments.clone(), bounds), lookup);
    }

    int count() {
        return mesh.triangleCount();
    }

    /** The first moment of a triangle's area. */
    public Vec3 moment(int triangle) {
        return Vec3.at(moments, triangle);
    }

    public Box bounds(int triangle) {
        return new Box(Vec3.at(bounds, 2 * triangle), Vec3.at(bounds, 2 * triangle + 1));
    }

    /** Sets the size that a triangle counts for. Only for a {@link #resizableCopy}. */
    void resize(int triangle, double area, Vec3 moment) {
        areas[triangle] = area;
        moment.store(moments, triangle);
    }

    int front(int triangle) {
        return lookup.facts[triangle].front;
    }

    public int back(int triangle) {
        return lookup.facts[triangle].back;
    }

    public boolean divides(int triangle) {
        return front(triangle) != back(triangle);
    }

    /** The same for all triangles between the same two spaces. */
    long wall(int triangle) {
        long front = front(triangle);
        long back = back(triangle);
        return (Math.min(front, back) << 32) | Math.max(front, back);
    }

    boolean isSeal(int triangle) {
        return lookup.facts[triangle].seal;
    }

    int patchCount() {
        return lookup.patchCount;
    }

    /** The same for all triangles on one smooth piece of one face. */
    int patch(int triangle) {
        return lookup.facts[triangle].patchNumber;
    }

    Source source(int triangle) {
        return lookup.facts[triangle].patch.source;
    }

    public @Nullable NurbsSurface surface(int triangle) {
        return lookup.facts[triangle].patch.surface;
    }

    @Nullable
    Plane plane(int triangle) {
        return lookup.facts[triangle].patch.plane;
    }

    /** False for a filler, which only spans a gap. */
    boolean isOnSurface(int triangle) {
        return surface(triangle) != null || plane(triangle) != null;
    }

    /** Whether two triangles that meet lie on one curved surface, or in one plane, of one face. */
    boolean isSameSurface(int one, int other) {
        if (patch(one) == patch(other)) {
            return isOnSurface(one);
        }
        Plane plane = plane(one);
        Plane otherPlane = plane(other);
        return plane != null
                && otherPlane != null
                && source(one).equals(source(other))
                && plane.normal().cross(otherPlane.normal()).length() < COPLANAR_SINE;
    }

    /** A quick test that rules most seams out. */
    boolean mayLieAcrossSeam(int one, int other) {
        float[] spans = lookup.spans;
        for (int k = 0; k < 2; k++) {
            if (spans[4 * one + k] - spans[4 * other + k + 2] > Seams.LEAST_JUMP / 4
                    || spans[4 * other + k] - spans[4 * one + k + 2] > Seams.LEAST_JUMP / 4) {
                return true;
            }
        }
        return false;
    }

    /** Whether two triangles of one surface meet at a point on the seam where it closes. */
    boolean liesAcrossSeam(int one, int other, Vec3 point) {
        NurbsSurface surface = surface(one);
        return surface != null && Seams.liesBetween(surface, parameters(one, point), parameters(other, point), gap / 4);
    }

    /** Roughly the u and v of a point on or beside a curved triangle. */
    public Vec3 parameters(int triangle, Vec3 point) {
        int host = doubles.host(triangle);
        Vec3 weights = Triangle.of(mesh, host).weights(point);
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (int k = 0; k < 3; k++) {
            double weight = 1e-12 + (weights.get(k) > 0 ? Math.min(weights.get(k), 2) : 0);
            sum = sum.plus(plating.parameters(3 * host + k), weight);
            total += weight;
        }
        return sum.times(1 / total);
    }

    private static Lookup lookupOf(Plating plating, Doubles doubles) {
        Facts[] facts = new Facts[plating.mesh().triangleCount()];
        float[] spans = new float[4 * facts.length];
        Map<Patch, Integer> patchNumbers = new HashMap<>();
        Map<Facts, Facts> known = new HashMap<>();
        for (int triangle = 0; triangle < facts.length; triangle++) {
            int host = doubles.host(triangle);
            NurbsSurface surface = plating.surface(host).orElse(null);
            Patch patch =
                    new Patch(plating.source(host), surface, plating.plane(host).orElse(null));
            Facts own = new Facts(
                    patch,
                    patchNumbers.computeIfAbsent(patch, unused -> patchNumbers.size()),
                    plating.front(triangle),
                    plating.back(triangle),
                    plating.kind(triangle) == Plating.Kind.SEAL);
            facts[triangle] = known.computeIfAbsent(own, first -> first);
            if (surface != null) {
                Box box = Box.EMPTY;
                for (int k = 0; k < 3; k++) {
                    box = box.including(Seams.shares(surface, plating.parameters(3 * host + k)));
                }
                for (int k = 0; k < 2; k++) {
                    spans[4 * triangle + k] = (float) box.min().get(k);
                    spans[4 * triangle + k + 2] = (float) box.max().get(k);
                }
            }
        }
        return new Lookup(facts, spans, patchNumbers.size());
    }

    private static void measure(Plating plating, int chunk, Sizes sizes) {
        Plating.Shapes reader = plating.shapes();
        CurvedTriangles shape = new CurvedTriangles();
        for (int triangle = chunk * CHUNK; triangle < Math.min(sizes.areas.length, (chunk + 1) * CHUNK); triangle++) {
            shape.clear();
            reader.add(triangle, shape);
            sizes.areas[triangle] = shape.area();
            shape.areaMoment().store(sizes.moments, triangle);
            Box box = shape.bounds();
            box.min().store(sizes.bounds, 2 * triangle);
            box.max().store(sizes.bounds, 2 * triangle + 1);
        }
    }
}
