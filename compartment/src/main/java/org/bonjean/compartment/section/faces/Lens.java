package org.bonjean.compartment.section.faces;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;

/** The volume between a tile and its true surface: a quadratic through six points, and what that misses. */
public final class Lens {
    /**
     * The lens over a small part of the tile.
     *
     * @param volume positive where the surface lies on the side of the tile's normal
     */
    public record Part(Vec3 onTile, Vec3 centre, double volume) {}

    // Dunavant's rule of the fourth degree, which a quadratic lens needs for its inertia. Each row stands for three
    // points: the weight of two of the corners there, and the point's share of the triangle.
    private static final double[][] RULE = {
        {0.445948490915965, 0.223381589678011}, {0.091576213509771, 0.109951743655322}
    };
    // The highest of so many points along each side is within 1/64 of the sag of the highest of all.
    private static final int STEPS = 8;

    private final int tile;
    private final TrueSurface surface;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();
    private final Triangle flat;
    /** From the tile to its surface, at the corners and then at the middles of the sides. */
    private final Vec3[] shifts = new Vec3[6];

    public Lens(int tile, TiledFaces faces, TrueSurface surface) {
        this.tile = tile;
        this.surface = surface;
        flat = faces.triangle(tile);
        for (int k = 0; k < 3; k++) {
            Vec3 corner = faces.mesh.corner(tile, k);
            shifts[k] = surface.nearest(tile, corner, evaluator).minus(corner);
            Vec3 middle = faces.segment(3 * tile + k).at(0.5);
            int beside = cutTruly(3 * tile + k, faces, surface);
            // Where the next tile's sections move within their stations, the lens must end as they do.
            shifts[3 + k] = (beside < 0
                            ? surface.nearest(tile, middle, evaluator)
                            : surface.inStation(beside, middle, middle, evaluator)
                                    .place())
                    .minus(middle);
        }
    }

    /** The parts over a convex piece of the tile. */
    public List<Part> parts(List<Vec3> piece) {
        List<Part> parts = new ArrayList<>();
        for (int i = 2; i < piece.size(); i++) {
            Triangle fan = new Triangle(piece.get(0), piece.get(i - 1), piece.get(i));
            double share = fan.vectorArea().length() / flat.vectorArea().length();
            for (double[] row : RULE) {
                for (Vec3 corner : List.of(fan.a(), fan.b(), fan.c())) {
                    Vec3 weights = flat.weights(corner.lerp(fan.centroid(), 3 * row[0]));
                    parts.add(part(weights.y(), weights.z(), share * row[1]));
                }
            }
        }
        return parts;
    }

    private Part part(double u, double v, double share) {
        Vec3 first = flat.b().minus(flat.a());
        Vec3 second = flat.c().minus(flat.a());
        Vec3 shift = shift(u, v);
        // Central differences are exact for a quadratic.
        Vec3 du = shift(u + 0.5, v).minus(shift(u - 0.5, v));
        Vec3 dv = shift(u, v + 0.5).minus(shift(u, v - 0.5));
        Vec3 meanArea = first.cross(second)
                .plus(first.cross(dv).plus(du.cross(second)), 0.5)
                .plus(du.cross(dv), 1.0 / 3);
        Vec3 guess = at(u, v).plus(shift);
        Vec3 rest = surface.nearest(tile, guess, evaluator).minus(guess);
        double volume = shift.dot(meanArea) + rest.dot(first.plus(du).cross(second.plus(dv)));
        return new Part(at(u, v), at(u, v).plus(shift, 0.5), share * volume / 2);
    }

    /** How far the true surface reaches in x. */
    public Interval reach() {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double i = 0; i <= STEPS; i++) {
            for (double j = 0; i + j <= STEPS; j++) {
                double x = at(i / STEPS, j / STEPS).x()
                        + shift(i / STEPS, j / STEPS).x();
                least = Math.min(least, x);
                most = Math.max(most, x);
            }
        }
        return new Interval(least, most);
    }

    /** The tile that goes on smoothly beyond a side, if its sections lie on its true surface; else -1. */
    private static int cutTruly(int side, TiledFaces faces, TrueSurface surface) {
        int edge = faces.edges.edgeOf(side);
        for (int i = 0; i < faces.edges.sideCount(edge); i++) {
            int tile = faces.edges.side(edge, i) / 3;
            if (faces.isCurved(tile)
                    && !surface.facesStations(tile)
                    && Math.abs(faces.normal(tile).dot(faces.normal(side / 3))) > Tolerances.TANGENT_COSINE) {
                return tile;
            }
        }
        return -1;
    }

    private Vec3 at(double u, double v) {
        return flat.at(new Vec3(1 - u - v, u, v));
    }

    private Vec3 shift(double u, double v) {
        double[] weights = {1 - u - v, u, v};
        Vec3 shift = Vec3.ZERO;
        for (int k = 0; k < 3; k++) {
            shift = shift.plus(shifts[k], weights[k] * (2 * weights[k] - 1))
                    .plus(shifts[3 + k], 4 * weights[k] * weights[(k + 1) % 3]);
        }
        return shift;
    }
}
