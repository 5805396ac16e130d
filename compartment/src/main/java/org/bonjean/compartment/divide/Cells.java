package org.bonjean.compartment.divide;

import java.util.BitSet;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.DisjointSets;
import org.bonjean.geometry.support.Parallel;

/** The cells of a division of tiles, with their sizes on the flat tiles, sorted into sea, spaces and slivers. */
public final class Cells {
    public final CellDivision division;
    public final TileMesh mesh;
    public final double[] triangleAreas;
    public final double[] areas;
    private final double[] volumes;
    private final BitSet flanged = new BitSet();
    private final DisjointSets withoutPlanes;
    public final Tolerances tolerances;

    Cells(TileMesh mesh, CellDivision division, Tolerances tolerances, Monitor monitor) {
        this.mesh = mesh;
        this.tolerances = tolerances;
        this.division = division;
        triangleAreas = new double[division.parents().length];
        areas = new double[division.cellCount()];
        volumes = new double[division.cellCount()];
        withoutPlanes = new DisjointSets(division.cellCount());
        // Each cell is measured from a point of its own, or rounding would swamp the thin ones.
        int[] origins = new int[division.cellCount()];
        for (int side = 0; side < division.cells().length; side++) {
            origins[division.cells()[side]] = division.mesh().triangles()[side / 2 * 3];
        }
        double[] cones = new double[division.cells().length];
        Parallel.forEach(
                triangleAreas.length, "Finding compartments", monitor, triangle -> measure(triangle, origins, cones));
        for (int triangle = 0; triangle < triangleAreas.length; triangle++) {
            if (division.front(triangle) != division.back(triangle)) {
                add(triangle, cones);
            }
        }
    }

    public int count() {
        return areas.length;
    }

    public Tile tile(int triangle) {
        return mesh.tiles.get(division.parents()[triangle]);
    }

    public Vec3 normal(int triangle) {
        return mesh.normal(division.parents()[triangle]);
    }

    public Vec3 centroid(int triangle) {
        return Triangle.of(division.mesh(), triangle).centroid();
    }

    /** Planes end at the shell, so what only they cut off from the sea is sea. */
    boolean isSea(int cell) {
        return withoutPlanes.find(cell) == CellDivision.OUTSIDE;
    }

    public boolean isSliver(int cell) {
        return !isSea(cell)
                && 2 * volumes[cell]
                        <= areas[cell] * (flanged.get(cell) ? tolerances.sealWidth() : tolerances.sliver());
    }

    /** Whether a cell of the given true volume is only the hair between coinciding faces. */
    public boolean isFlat(int cell, double trueVolume) {
        return 2 * trueVolume <= 10 * tolerances.weld() * areas[cell];
    }

    /** The cell at a point, by the first triangle on a ray. */
    int at(Vec3 point) {
        Vec3 direction = new Vec3(0.48, 0.6, 0.64);
        int cell = CellDivision.OUTSIDE;
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < triangleAreas.length; index++) {
            double hit = triangleAreas[index] == 0
                    ? Double.NaN
                    : Triangle.of(division.mesh(), index).hit(point, direction);
            if (hit > 0 && hit < nearest) {
                nearest = hit;
                cell = normal(index).dot(direction) < 0 ? division.front(index) : division.back(index);
            }
        }
        return cell;
    }

    private void measure(int triangle, int[] origins, double[] cones) {
        if (division.front(triangle) != division.back(triangle)) {
            TriangleMesh split = division.mesh();
            Vec3 area = split.vectorArea(triangle);
            triangleAreas[triangle] = area.length();
            cones[2 * triangle] = split.point(origins[division.front(triangle)])
                            .minus(split.corner(triangle, 0))
                            .dot(area)
                    / 3;
            cones[2 * triangle + 1] = split.corner(triangle, 0)
                            .minus(split.point(origins[division.back(triangle)]))
                            .dot(area)
                    / 3;
        }
    }

    private void add(int triangle, double[] cones) {
        Tile tile = tile(triangle);
        for (int side = 2 * triangle; side < 2 * triangle + 2; side++) {
            int cell = division.cells()[side];
            areas[cell] += triangleAreas[triangle];
            volumes[cell] += cones[side];
            if (tile.role() == Tile.Role.BAFFLE) {
                flanged.set(cell);
            }
        }
        if (tile.isOfPlane()) {
            withoutPlanes.union(division.front(triangle), division.back(triangle));
        }
    }
}
