package org.bonjean.compartment.tile;

import java.util.BitSet;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DisjointSets;

/** The smooth stretches of plating: tiles that hang together without a knuckle, whatever faces they come from. */
public final class Panels {
    private final int[] panelOfTile;
    private final Buckets tiles;
    private final double[] areas;
    private final double[] perimeters;

    private Panels(int[] panelOfTile, double[] areas, double[] perimeters) {
        this.panelOfTile = panelOfTile;
        this.areas = areas;
        this.perimeters = perimeters;
        tiles = new Buckets(areas.length, panelOfTile);
    }

    static Panels of(TileIndex index) {
        EdgeTable edges = index.edges;
        DisjointSets joined = new DisjointSets(index.mesh.tiles.size());
        BitSet continued = new BitSet();
        for (int edge = 0; edge < edges.count(); edge++) {
            for (int i = 1; i < edges.sideCount(edge); i++) {
                for (int j = 0; j < i; j++) {
                    if (index.continues(edges.side(edge, i), edges.side(edge, j))) {
                        joined.union(edges.side(edge, i) / 3, edges.side(edge, j) / 3);
                        continued.set(edges.side(edge, i));
                        continued.set(edges.side(edge, j));
                    }
                }
            }
        }
        int[] panelOfTile = joined.numbering();
        double[] areas = new double[DisjointSets.count(panelOfTile)];
        double[] perimeters = new double[areas.length];
        for (int tile = 0; tile < panelOfTile.length; tile++) {
            areas[panelOfTile[tile]] += index.area(tile);
        }
        for (int side = continued.nextClearBit(0);
                side < 3 * panelOfTile.length;
                side = continued.nextClearBit(side + 1)) {
            perimeters[panelOfTile[side / 3]] += index.mesh.chord(side).length();
        }
        return new Panels(panelOfTile, areas, perimeters);
    }

    public int count() {
        return areas.length;
    }

    /** The panel of a tile; -1 for a tile that was added to the index later. */
    public int at(int tile) {
        return tile < panelOfTile.length ? panelOfTile[tile] : -1;
    }

    public int[] tiles(int panel) {
        return tiles.members(panel);
    }

    public double area(int panel) {
        return areas[panel];
    }

    public double perimeter(int panel) {
        return perimeters[panel];
    }

    /** The width of a long strip, and half that of a square. */
    public double breadth(int panel) {
        return 2 * areas[panel] / perimeters[panel];
    }
}
