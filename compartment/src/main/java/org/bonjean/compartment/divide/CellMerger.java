package org.bonjean.compartment.divide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.measure.Integrator;
import org.bonjean.compartment.measure.PointMemo;
import org.bonjean.compartment.measure.RegionMoments;
import org.bonjean.compartment.measure.Walls;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.support.DisjointSets;

/**
 * Gives each sliver to a neighbour, and so leaves only the sea and true spaces. A sliver that a seal cut off goes back
 * through its widest opening; a film between doubled plates goes through one of the plates, which leaves the other.
 */
public final class CellMerger {
    private static final double FILM_SHARE_OF_CHORD = 0.01;

    /**
     * @param spaceOfCell 0 for the sea, and spaces from 1
     * @param sliverVolumes the true volume of each cell that is a sliver
     */
    public record Spaces(int[] spaceOfCell, int count, double[] sliverVolumes) {}

    private static final class Link {
        final int one;
        final int other;
        final Tile.Role role;
        double area;

        Link(int one, int other, Tile.Role role) {
            this.one = one;
            this.other = other;
            this.role = role;
        }
    }

    private CellMerger() {}

    static Spaces merge(Cells cells, Tolerances tolerances, Monitor monitor) {
        int[] sliverOfCell = new int[cells.count()];
        int sliverCount = 1;
        DisjointSets merged = new DisjointSets(cells.count());
        BitSet anchored = new BitSet();
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.isSliver(cell)) {
                sliverOfCell[cell] = sliverCount++;
            } else {
                anchored.set(merged.union(cell, cells.isSea(cell) ? CellDivision.OUTSIDE : cell));
            }
        }
        double[] volumes = new double[cells.count()];
        if (sliverCount > 1) {
            RegionMoments[] tallies = Integrator.rough(
                    new Walls(
                            cells.division,
                            cells.mesh,
                            sliverOfCell,
                            sliverCount,
                            PointMemo.none(),
                            tolerances,
                            monitor),
                    monitor);
            for (int cell = 0; cell < volumes.length; cell++) {
                volumes[cell] = sliverOfCell[cell] == 0 ? 0 : Math.abs(tallies[sliverOfCell[cell]].fine.volume());
            }
            for (Link link : inOrderOfMerging(cells, sliverOfCell, volumes, tolerances)) {
                boolean one = anchored.get(merged.find(link.one));
                boolean other = anchored.get(merged.find(link.other));
                if (!one || !other) {
                    anchored.set(merged.union(link.one, link.other), one || other);
                }
            }
        }
        int[] spaceOfCell = merged.numbering();
        return new Spaces(spaceOfCell, DisjointSets.count(spaceOfCell), volumes);
    }

    private static List<Link> inOrderOfMerging(
            Cells cells, int[] sliverOfCell, double[] volumes, Tolerances tolerances) {
        List<Link> links = links(cells, sliverOfCell);
        links.sort((a, b) -> Double.compare(b.area, a.area));
        BitSet films = films(cells, links, sliverOfCell, volumes, tolerances);
        // Flanges go first: they follow no surface, and so make the worst walls.
        List<Link> flanges = new ArrayList<>();
        List<Link> skirts = new ArrayList<>();
        List<Link> rest = new ArrayList<>();
        for (Link link : links) {
            boolean late = link.role == Tile.Role.PLATE || films.get(link.one) || films.get(link.other);
            (late ? rest : link.role == Tile.Role.EXTENSION ? skirts : flanges).add(link);
        }
        flanges.addAll(skirts);
        flanges.addAll(rest);
        return flanges;
    }

    private static List<Link> links(Cells cells, int[] sliverOfCell) {
        Map<Long, Link> links = new LinkedHashMap<>();
        for (int triangle = 0; triangle < cells.triangleAreas.length; triangle++) {
            int one = Math.min(cells.division.front(triangle), cells.division.back(triangle));
            int other = Math.max(cells.division.front(triangle), cells.division.back(triangle));
            if (one != other && sliverOfCell[one] + sliverOfCell[other] > 0) {
                Tile tile = cells.tile(triangle);
                long key = 3 * ((long) one * cells.count() + other)
                        + (tile.role() == Tile.Role.PLATE ? 0 : tile.role() == Tile.Role.EXTENSION ? 1 : 2);
                Link link = links.computeIfAbsent(key, unused -> new Link(one, other, tile.role()));
                // Of a plane and a plate in the same place, the plane should go.
                link.area += cells.triangleAreas[triangle] * (tile.isOfPlane() ? 1.1 : 1);
            }
        }
        return new ArrayList<>(links.values());
    }

    /** Judged with the slivers that only seals part from it, since the tip of a thin wedge is no film. */
    private static BitSet films(
            Cells cells, List<Link> links, int[] sliverOfCell, double[] volumes, Tolerances tolerances) {
        DisjointSets groups = new DisjointSets(cells.count());
        for (Link link : links) {
            if (link.role != Tile.Role.PLATE && sliverOfCell[link.one] > 0 && sliverOfCell[link.other] > 0) {
                groups.union(link.one, link.other);
            }
        }
        double[] excess = new double[cells.count()];
        for (int cell = 0; cell < excess.length; cell++) {
            excess[groups.find(cell)] +=
                    2 * volumes[cell] - FILM_SHARE_OF_CHORD * tolerances.chord() * cells.areas[cell];
        }
        BitSet films = new BitSet();
        for (int cell = 0; cell < excess.length; cell++) {
            films.set(
                    cell,
                    sliverOfCell[cell] > 0 && (cells.isFlat(cell, volumes[cell]) || excess[groups.find(cell)] <= 0));
        }
        return films;
    }
}
