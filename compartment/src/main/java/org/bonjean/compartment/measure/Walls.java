package org.bonjean.compartment.measure;

import java.util.Arrays;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DisjointSets;
import org.bonjean.geometry.support.IntList;

/** The walls of numbered regions, on the true surfaces. A wall has different regions on its two sides; region 0 is not measured. */
public final class Walls {
    public final CurvedMesh curved;
    public final int regionCount;
    private final TileMesh mesh;
    // The region in front of element e at 2e, and behind it at 2e + 1.
    private final int[] regions;
    private final Buckets sidesOfRegion;

    private Walls(CurvedMesh curved, TileMesh mesh, int[] regions, int regionCount) {
        this.curved = curved;
        this.mesh = mesh;
        this.regions = regions;
        this.regionCount = regionCount;
        sidesOfRegion = new Buckets(regionCount, regions);
    }

    public static Walls of(
            CellDivision division,
            TileMesh mesh,
            int[] regionOfCell,
            PointMemo memo,
            Tolerances tolerances,
            Monitor monitor) {
        IntList triangles = new IntList();
        IntList beside = new IntList();
        for (int triangle = 0; triangle < division.parents().length; triangle++) {
            int front = regionOfCell[division.front(triangle)];
            int back = regionOfCell[division.back(triangle)];
            if (front != back) {
                triangles.add(triangle);
                beside.add(front, back);
            }
        }
        monitor.checkCancelled();
        CurvedMesh curved = CurvedMesh.of(division, mesh.tiles, triangles.toArray(), memo, tolerances, monitor);
        return new Walls(curved, mesh, beside.toArray(), DisjointSets.count(regionOfCell));
    }

    public int front(int element) {
        return regions[2 * element];
    }

    public int back(int element) {
        return regions[2 * element + 1];
    }

    /** A region's walls: 2e if it lies in front of element e, and 2e + 1 if behind. */
    public int[] sidesOf(int region) {
        return sidesOfRegion.members(region);
    }

    /** The walls of everything but region 0, in the same form. */
    public int[] sidesOfAll() {
        return Arrays.stream(sidesOf(0)).map(side -> side ^ 1).toArray();
    }

    Vec3 normal(int element) {
        return mesh.normal(curved.parent(element));
    }

    /** The closed, outward surface that some walls make. */
    CurvedTriangles surface(int[] sides, int level) {
        Lattice lattice = new Lattice(curved, level);
        CurvedTriangles surface = new CurvedTriangles();
        CurvedTriangles shape = new CurvedTriangles();
        for (int side : sides) {
            shape.clear();
            lattice.addShape(side / 2, normal(side / 2), shape);
            surface.addAll(shape, side % 2 == 0);
        }
        return surface;
    }
}
