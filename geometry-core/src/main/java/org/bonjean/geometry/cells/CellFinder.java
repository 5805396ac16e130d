package org.bonjean.geometry.cells;

import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.support.DisjointSets;
import org.bonjean.geometry.support.IntList;

/** Gathers linked sides into shells, and shells into cells. */
final class CellFinder {
    private final ShakenMesh shaken;
    private final List<SplitTriangle> splits;
    private final SideLinks links;
    private final DisjointSets spaces;

    CellFinder(ShakenMesh shaken, List<SplitTriangle> splits, SideLinks links) {
        this.shaken = shaken;
        this.splits = splits;
        this.links = links;
        spaces = new DisjointSets(links.sideCount());
    }

    /** The cell of each side, with the outside as cell 0. */
    int[] find(Monitor monitor) {
        for (int[] pairs : links.pairs) {
            monitor.checkCancelled();
            for (int i = 0; i < pairs.length; i += 2) {
                spaces.union(pairs[i], pairs[i + 1]);
            }
        }
        placeIslands();
        return spaces.numbering();
    }

    /** Finds the space that each connected structure floats in, by a ray from its foremost point. */
    private void placeIslands() {
        int[] shells = spaces.numbering();
        int shellCount = DisjointSets.count(shells);
        DisjointSets joined = new DisjointSets(shellCount);
        for (int side = 1; side < shells.length; side += 2) {
            joined.union(shells[side], shells[side + 1]);
        }
        int[] islandOfShell = joined.numbering();
        int[] islands = new int[splits.size()];
        int[] foremost = new int[DisjointSets.count(islandOfShell)];
        Arrays.fill(foremost, -1);
        double[] points = shaken.mesh.points();
        for (int triangle = 0; triangle < islands.length; triangle++) {
            int island = islandOfShell[shells[links.front(triangle, 0)]];
            islands[triangle] = island;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (foremost[island] < 0 || points[3 * shaken.corner(side)] > points[3 * foremost[island]]) {
                    foremost[island] = shaken.corner(side);
                }
            }
        }
        double[] volumes = new double[shellCount];
        for (int triangle = 0; triangle < islands.length; triangle++) {
            addCones(triangle, foremost[islands[triangle]], shells, volumes);
        }
        // The shell that faces away from its island encloses the least: minus the volume of all the others.
        int[] outerSide = new int[foremost.length];
        for (int side = 1; side < shells.length; side++) {
            int island = islandOfShell[shells[side]];
            if (outerSide[island] == 0 || volumes[shells[side]] < volumes[shells[outerSide[island]]]) {
                outerSide[island] = side;
            }
        }
        for (int island = 1; island < foremost.length; island++) {
            spaces.union(outerSide[island], sideAhead(foremost[island], islands, island));
        }
    }

    private void addCones(int triangle, int apex, int[] shells, double[] volumes) {
        double cone = shaken.coneVolume(apex, triangle);
        double[] shares = splits.get(triangle).shares();
        for (int piece = 0; piece < shares.length; piece++) {
            volumes[shells[links.front(triangle, piece)]] -= cone * shares[piece];
            volumes[shells[links.front(triangle, piece) + 1]] += cone * shares[piece];
        }
    }

    private int sideAhead(int point, int[] islands, int island) {
        IntList near = new IntList();
        shaken.ahead(point, near);
        Vec3 origin = shaken.mesh.point(point);
        int side = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < near.size(); i++) {
            int index = near.get(i);
            Triangle triangle = Triangle.of(shaken.mesh, index);
            double hit = triangle.hit(origin, Vec3.X);
            if (hit > 0 && hit < nearest && islands[index] != island) {
                nearest = hit;
                side = links.front(index, splits.get(index).pieceAt(triangle.weights(origin.plus(Vec3.X, hit))))
                        + (shaken.normal(index).x() < 0 ? 0 : 1);
            }
        }
        return side;
    }
}
