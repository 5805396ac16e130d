package org.bonjean.compartment;

import java.util.BitSet;
import org.bonjean.geometry.DisjointSets;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.mesh.Triangle;

/** The cells of a division of tiles, with their sizes on the flat tiles, sorted into sea, spaces and slivers. */
final class Cells {
    final CellDivision division;
    final TileMesh mesh;
    final double[] triangleAreas;
    final double[] areas;
    private final double[] volumes;
    private final BitSet flanged = new BitSet();
    private final DisjointSets withoutPlanes;
    private final Tolerances tolerances;

    Cells(TileMesh mesh, Tolerances tolerances, Monitor monitor) {
        this.mesh = mesh;
        this.tolerances = tolerances;
        division = CellDivision.of(mesh.triangles(), monitor);
        triangleAreas = new double[division.parents().length];
        areas = new double[division.cellCount()];
        volumes = new double[division.cellCount()];
        withoutPlanes = new DisjointSets(division.cellCount());
        Vec3[] origins = new Vec3[division.cellCount()];
        for (int triangle = 0; triangle < triangleAreas.length; triangle++) {
            if (division.front(triangle) != division.back(triangle)) {
                measure(triangle, origins);
            }
        }
    }

    int count() {
        return areas.length;
    }

    Tile tile(int triangle) {
        return mesh.tiles.get(division.parents()[triangle]);
    }

    Vec3 normal(int triangle) {
return mesh.normal(division.parents()[triangle]);
}

Vec3 centroid(int triangle) {
        return Triangle.of(division.mesh(), triangle).centroid();
    }

    /** Planes end at the shell, so what only they cut off from the sea is sea. */
    boolean isSea(int cell) {
        return withoutPlanes.find(cell) == CellDivision.OUTSIDE;
    }

    boolean isSliver(int cell) {
        return !isSea(cell)
                && 2 * volumes[cell]
                        <= areas[cell] * (flanged.get(cell) ? tolerances.sealWidth() : tolerances.sliver());
    }

    /** Whether a cell of the given true volume is only the hair between coinciding faces. */
    boolean isFlat(int cell, double trueVolume) {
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
                cell = normal(index).dot(direction) < 0
                        ? division.front(index)
                        : division.back(index);
            }
        }
        return cell;
    }

    private void measure(int triangle, Vec3[] origins) {
        Vec3 area = division.mesh().vectorArea(triangle);
        Vec3 corner = division.mesh().corner(triangle, 0);
        Tile tile = tile(triangle);
        triangleAreas[triangle] = area.length();
        for (int side = 0; side < 2; side++) {
            int cell = division.cells()[2 * triangle + side];
            origins[cell] = origins[cell] == null ? corner : origins[cell];
            areas[cell] += triangleAreas[triangle];
            volumes[cell] += (2 * side - 1) * corner.minus(origins[cell]).dot(area) / 3;
            if (tile.role() == Tile.Role.FLANGE) {
                flanged.set(cell);
            }
        }
        if (tile.patch().source.origin() == Source.Origin.PARTITION) {
            withoutPlanes.union(division.front(triangle), division.back(triangle));
        }
    }
}
