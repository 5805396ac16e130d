package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.section.faces.Plug;
import org.bonjean.compartment.section.faces.Plugs;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.DisjointSets;
import org.locationtech.jts.geom.Coordinate;

/**
 * Step 2: joins the ends that miss. A plug's outline closes the miss, at whatever angle the station cuts it. The end is
 * drawn on through the plug, and once the loops are known, each piece of the plug goes to the region on its own side.
 */
final class EndJoiner {
    private final TiledFaces faces;
    private final Plugs plugs;
    private final double x;

    EndJoiner(TiledFaces faces, Plugs plugs, double x) {
        this.faces = faces;
        this.plugs = plugs;
        this.x = x;
    }

    /** The lines to add to those that were cut. */
    List<Trace> joins(List<Trace> sliced) {
        List<Trace> joins = new ArrayList<>();
        for (Plug plug : plugs.at(x)) {
            List<Vec3> corners = plug.section(x);
            if (!corners.isEmpty()) {
                Coordinate[] ring = new Coordinate[corners.size() + 1];
                for (int i = 0; i < ring.length; i++) {
                    ring[i] = flat(corners.get(i % corners.size()));
                }
                joins.add(Trace.outline(ring));
            }
        }
        for (int i = 0; i < sliced.size() && !joins.isEmpty(); i++) {
            Coordinate[] points = sliced.get(i).points();
            int[] tiles = sliced.get(i).tiles();
            if (!points[0].equals2D(points[tiles.length])) {
                drawOn(points[1], points[0], tiles[0], joins);
                drawOn(points[tiles.length - 1], points[tiles.length], tiles[tiles.length - 1], joins);
            }
        }
        return joins;
    }

    private void drawOn(Coordinate before, Coordinate end, int tile, List<Trace> joins) {
        Vec3 start = place(end);
        Vec3 along = faces.normal(tile).cross(Vec3.X).unit();
        double ahead = Math.copySign(faces.lengths.model().nearMiss(), along.dot(start.minus(place(before))));
        Segment onward = new Segment(start, start.plus(along, ahead));
        double farthest = 0;
        for (Plug plug : plugs.around(start, 0)) {
            Interval inside = plug.clip(onward, 0);
            farthest = inside == null ? farthest : Math.max(farthest, inside.max());
        }
        if (farthest > 0) {
            joins.add(new Trace(Trace.Kind.JOIN, new Coordinate[] {end, flat(onward.at(farthest))}, new int[] {tile}));
        }
    }

    /**
     * Drops the edges between each piece of a plug and the region that takes it, but never joins two true regions.
     *
     * @param insides a point in each of the regions that the edges name
     * @return for each edge's number, the region that its own has become part of
     */
    int[] shareOut(List<Edge> edges, List<Coordinate> insides) {
        // Sets count from the sea, which is region -1.
        DisjointSets shared = new DisjointSets(insides.size() + 1);
        int[] owners = new int[insides.size() + 1];
        boolean[] isPiece = new boolean[owners.length];
        for (int set = 0; set < owners.length; set++) {
            isPiece[set] = set > 0
                    && !plugs.around(place(insides.get(set - 1)), faces.lengths.snap())
                            .isEmpty();
            owners[set] = set;
        }
        List<Edge> borders = new ArrayList<>();
        for (int number = 0; number < edges.size(); number += 2) {
            Edge edge = edges.get(number);
            if (!edge.isDropped && (isPiece[edge.region + 1] || isPiece[edge.reverse().region + 1])) {
                edge.isInPlug = true;
                edge.reverse().isInPlug = true;
                borders.add(edge);
            }
        }
        borders.sort(Comparator.comparing((Edge edge) -> edge.kind)
                .thenComparingDouble(Edge::length)
                .reversed());
        for (Edge edge : borders) {
            int left = shared.find(edge.region + 1);
            int right = shared.find(edge.reverse().region + 1);
            if (isPiece[owners[left]] || isPiece[owners[right]]) {
                int owner = isPiece[owners[left]] ? owners[right] : owners[left];
                owners[shared.union(left, right)] = owner;
                edge.drop();
            } else if (left == right) {
                edge.drop();
            }
        }
        int[] regions = new int[edges.size()];
        for (Edge edge : edges) {
            regions[edge.number] = owners[shared.find(edge.region + 1)] - 1;
        }
        return regions;
    }

    private Vec3 place(Coordinate point) {
        return new Vec3(x, point.x, point.y);
    }

    private static Coordinate flat(Vec3 point) {
        return new Coordinate(point.y(), point.z());
    }
}
