package org.bonjean.compartment.section.faces;

import java.util.Arrays;
import org.bonjean.compartment.tile.Foot;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;

/** Leads from the flat tiles to the surfaces that they stand for. Any thread may use it, with its own evaluator. */
public final class TrueSurface {
    /** A point of a true section, and the section's unit normal there, which is zero if the point stayed on its tile. */
    public record Point(Vec3 place, Vec3 normal) {}

    private static final Vec3[] MIDDLES = {new Vec3(0.5, 0.5, 0), new Vec3(0, 0.5, 0.5), new Vec3(0.5, 0, 0.5)};
    // On a dome, the middle of a tile stands this much further off than the middles of its sides.
    private static final double SAG_PER_SIDE_SAG = 4.0 / 3;
    // A tile that leans 45 degrees or more from the stations is cut well, however it is curved.
    private static final double FACING_COSINE = 0.7;
    // At this ratio of its lean to its own turning, a tile's true section is a sixteenth of its width away.
    private static final double LEAN_PER_TURN = 4;
    // After a step of this share of a tile's width, the tangent plane misses the surface by 1/2500 of the tile's sag.
    private static final double LAST_STEP = 0.01;
    private static final int MOST_STEPS = 8;

    private final TiledFaces faces;
    private final Tolerances tolerances;
    // These are filled on demand. Threads that race write the same values.
    private final float[] sags;
    private final byte[] facing;

    public TrueSurface(TiledFaces faces) {
        this.faces = faces;
        tolerances = faces.lengths.model();
        sags = new float[faces.count()];
        facing = new byte[faces.count()];
        Arrays.fill(sags, -1);
    }

    /** How far a tile strays from its surface. */
    public double sag(int tile) {
        if (sags[tile] < 0) {
            sags[tile] = (float) measureSag(tile);
        }
        return sags[tile];
    }

    /**
     * Whether a tile strays from its surface and faces the stations so squarely that its true section is far from its
     * own. Such a tile is cut as it is, and the lens between the two is measured apart.
     */
    public boolean facesStations(int tile) {
        if (facing[tile] == 0) {
            facing[tile] = (byte) (Math.abs(faces.normal(tile).x()) > FACING_COSINE && leansTooLittle(tile) ? 1 : -1);
        }
        return facing[tile] > 0;
    }

    /** The point of a tile's surface that is nearest to a point on or beside the tile. */
    public Vec3 nearest(int tile, Vec3 point, SurfaceEvaluator evaluator) {
        Patch patch = faces.patch(tile);
        return patch == null
                ? point
                : foot(patch, tile, point).settle(point, tolerances, evaluator).point();
    }

    /** The surface's normal at that point, either way; the tile's own where the surface has none. */
    Vec3 normal(int tile, Vec3 point, SurfaceEvaluator evaluator) {
        Patch patch = faces.patch(tile);
        Vec3 normal = patch == null || !patch.isCurved()
                ? Vec3.ZERO
                : foot(patch, tile, point).settle(point, tolerances, evaluator).normal();
        return normal.dot(normal) > 0 ? normal : faces.normal(tile);
    }

    /** The angle through which the surface turns across a tile, as an arc of that sag over the tile's width would. */
    double turning(int tile) {
        return faces.isCurved(tile)
                ? 8 * sag(tile) / (SAG_PER_SIDE_SAG * faces.triangle(tile).width())
                : 0;
    }

    /** The point of the true section that is nearest to a target, sought from a point of a tile at the same station. */
    public Point inStation(int tile, Vec3 onTile, Vec3 target, SurfaceEvaluator evaluator) {
        Patch patch = faces.patch(tile);
        if (patch == null || (patch.plane != null && sag(tile) <= tolerances.onSurface())) {
            // Snapping may have moved the point a little off its tile.
            Vec3 across = inPlane(faces.normal(tile));
            double move = faces.mesh.corner(tile, 0).minus(target).dot(faces.normal(tile)) / across.dot(across);
            return new Point(Double.isFinite(move) ? target.plus(across, move) : target, across.unit());
        }
        if (!patch.isFiller() && !facesStations(tile)) {
            Foot foot = foot(patch, tile, onTile);
            double lastStep = Math.max(LAST_STEP * faces.triangle(tile).width(), Foot.lastStep(tolerances));
            for (int i = 0; i < MOST_STEPS; i++) {
                foot.land(evaluator);
                Vec3 across = inPlane(foot.normal());
                double move = foot.point().minus(target).dot(foot.normal()) / across.dot(across);
                Vec3 place = target.plus(across, move);
                if (!(place.distance(target) < tolerances.nearMiss() + 10 * tolerances.chord())) {
                    break;
                }
                if (foot.step(place) < lastStep) {
                    return new Point(place, across.unit());
                }
            }
        }
        return new Point(target, Vec3.ZERO);
    }

    private Foot foot(Patch patch, int tile, Vec3 point) {
        if (!patch.isCurved()) {
            return new Foot(patch, point, point);
        }
        Vec3 weights = faces.triangle(tile).weights(point);
        return new Foot(patch, faces.tile(tile).parametersAt(Double.isNaN(weights.x()) ? Vec3.X : weights), point);
    }

    private double measureSag(int tile) {
        Patch patch = faces.patch(tile);
        if (patch == null || patch.isFiller()) {
            return 0;
        }
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        double sag = 0;
        for (int k = 0; k < 3; k++) {
            sag = Math.max(
                    sag,
                    patch.plane != null
                            ? Math.abs(patch.plane.height(faces.mesh.corner(tile, k)))
                            : SAG_PER_SIDE_SAG
                                    * faces.height(
                                            patch.point(faces.tile(tile).parametersAt(MIDDLES[k]), evaluator), tile));
        }
        // The plane of a tile that is nearly a line says little.
        return patch.isCurved() ? Math.min(sag, 2 * tolerances.chord()) : sag;
    }

    private boolean leansTooLittle(int tile) {
        Patch patch = faces.patch(tile);
        if (patch == null || sag(tile) <= tolerances.onSurface()) {
            return false;
        }
        SurfaceEvaluator evaluator = new SurfaceEvaluator();
        Triangle triangle = faces.triangle(tile);
        Vec3 flat = faces.normal(tile);
        for (Vec3 middle : MIDDLES) {
            Foot foot = foot(patch, tile, triangle.at(middle));
            foot.land(evaluator);
            Vec3 normal = foot.normal().times(Math.signum(foot.normal().dot(flat)));
            if (inPlane(flat).length()
                    <= LEAN_PER_TURN * inPlane(normal.minus(flat)).length()) {
                return true;
            }
        }
        return false;
    }

    private static Vec3 inPlane(Vec3 direction) {
        return new Vec3(0, direction.y(), direction.z());
    }
}
