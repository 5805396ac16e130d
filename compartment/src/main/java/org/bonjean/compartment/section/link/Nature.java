package org.bonjean.compartment.section.link;

import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.section.cut.Region;
import org.bonjean.compartment.section.faces.Lengths;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.IntList;

/** What an enclosed volume is, judged by its thickness and by whether its walls are parallel. */
public enum Nature {
    /** Surely a compartment. */
    SPACE,
    /** Thinner than the gap tolerance, but no plate: it may be a small tank or a pipe as well as an artefact. */
    NARROW,
    /** Between the two skins of a plate. */
    STEEL,
    /** An artefact, which goes to a neighbour. */
    SLIVER;

    private static final int SAMPLES = 9;
    // Flat skins are parallel to a degree; the tiles of curved ones turn by up to 20.
    private static final double FLAT_PARALLEL_COSINE = 0.9998;
    private static final double CURVED_PARALLEL_COSINE = 0.94;
    // A plate's edges and joints make its mean thickness differ from the drawn one by up to this factor.
    private static final double THICKNESS_SPREAD = 1.2;
    // Plugs are less than this share of a curved plate's walls. More, and it is a pocket where two surfaces touch.
    private static final double POCKET_SHARE = 0.01;
    // A pocket is no thicker than the plugs around it, which may be this many times the widest miss.
    private static final double POCKET_THICKNESS = 2;

    public static double thickestSliver(Lengths lengths) {
        return POCKET_THICKNESS * lengths.widestMiss();
    }

    static Nature of(Chain chain, TiledFaces faces) {
        Lengths lengths = faces.lengths;
        double thickness = chain.thickness();
        boolean isCurved = chain.regions.stream().anyMatch(Region::isCurved);
        if (isCurved && chain.pluggedShare() > POCKET_SHARE && thickness < thickestSliver(lengths)) {
            return SLIVER;
        }
        if (thickness > THICKNESS_SPREAD * lengths.space()) {
            return SPACE;
        }
        if (thickness * THICKNESS_SPREAD > Tolerances.THINNEST_PLATE
                && chain.regions.size() > 1
                && hasParallelWalls(chain, faces)) {
            boolean mayBePocket = isCurved && chain.pluggedShare() > 0;
            return thickness <= THICKNESS_SPREAD * lengths.model().thickestPlate()
                    ? STEEL
                    : mayBePocket ? NARROW : SPACE;
        }
        boolean isFilm = chain.regions.stream().noneMatch(region -> Linker.needsLink(region, lengths));
        boolean isCutOff = chain.pluggedShare() > 0 && thickness < lengths.widestMiss();
        return isFilm || isCutOff || thickness < lengths.sliver() ? SLIVER : NARROW;
    }

    private static boolean hasParallelWalls(Chain chain, TiledFaces faces) {
        List<Region> largest = chain.regions.stream()
                .sorted(Comparator.comparingDouble(Region::area).reversed())
                .limit(SAMPLES)
                .toList();
        long parallel = largest.stream()
                .filter(region -> liesBetweenParallelWalls(region.inside(), chain.thickness(), faces))
                .count();
        return 2 * parallel > largest.size();
    }

    /** Whether the wall opposite the nearest one is parallel to it, and about the given thickness from it. */
    private static boolean liesBetweenParallelWalls(Vec3 point, double thickness, TiledFaces faces) {
        IntList near = new IntList();
        faces.tree.overlapping(new Box(point, point).grown(2 * thickness), near);
        int nearest = -1;
        Vec3 foot = point.plus(Vec3.X, thickness);
        for (int i = 0; i < near.size(); i++) {
            Vec3 other = faces.triangle(near.get(i)).nearest(point);
            if (other.distance(point) < foot.distance(point)) {
                nearest = near.get(i);
                foot = other;
            }
        }
        Segment across = new Segment(point, foot.plus(point.minus(foot).unit(), 1.5 * thickness));
        for (int i = 0; i < near.size() && nearest >= 0; i++) {
            int tile = near.get(i);
            double least =
                    faces.isCurved(tile) || faces.isCurved(nearest) ? CURVED_PARALLEL_COSINE : FLAT_PARALLEL_COSINE;
            if (!faces.isOfPlane(tile)
                    && !faces.isOfPlane(nearest)
                    && Math.abs(faces.normal(tile).dot(faces.normal(nearest))) > least
                    && faces.over(across, tile, faces.lengths.snap(), faces.lengths.snap()) != null) {
                return true;
            }
        }
        return false;
    }
}
