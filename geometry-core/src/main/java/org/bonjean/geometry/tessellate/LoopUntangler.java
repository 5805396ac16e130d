package org.bonjean.geometry.tessellate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.polygon.EarClipper;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Mends trimming loops that cross themselves or each other, as they often do by a little at corners. */
final class LoopUntangler {
    private final LoopSampler sampler;
    private final GeometryFactory factory = new GeometryFactory();
    // The middle of each sampled side, by its two ends in either order.
    private final Map<List<Coordinate>, Vec3> middles = new HashMap<>();

    private LoopUntangler(LoopSampler sampler) {
        this.sampler = sampler;
    }

    /** Takes an outer loop and its holes, and returns one or more such sets in which nothing crosses. */
    static List<List<List<LoopSampler.Side>>> untangle(List<List<LoopSampler.Side>> loops, LoopSampler sampler) {
        return crosses(loops, sampler) ? new LoopUntangler(sampler).rebuild(loops) : List.of(loops);
    }

    private static boolean crosses(List<List<LoopSampler.Side>> loops, LoopSampler sampler) {
        DoubleList points = new DoubleList();
        DoubleList plane = new DoubleList();
        IntList ends = new IntList();
        for (List<LoopSampler.Side> loop : loops) {
            int first = plane.size() / 2;
            for (int i = 0; i < loop.size(); i++) {
                Vec3 cell = sampler.inCells(loop.get(i).start());
                points.add(cell);
                plane.add(cell.x(), cell.y());
                ends.add(first + i, first + (i + 1) % loop.size());
            }
        }
        double[] xy = plane.toArray();
        BoxTree tree = BoxTree.of(points.toArray(), ends.toArray(), 2);
        IntList near = new IntList();
        for (int side = 0; side < ends.size() / 2; side++) {
            near.clear();
            tree.overlapping(tree.box(side), near);
            for (int i = 0; i < near.size(); i++) {
                if (EarClipper.cross(
                        xy,
                        ends.get(2 * side),
                        ends.get(2 * side + 1),
                        ends.get(2 * near.get(i)),
                        ends.get(2 * near.get(i) + 1))) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<List<List<LoopSampler.Side>>> rebuild(List<List<LoopSampler.Side>> loops) {
        Geometry region = filled(loops.get(0));
        for (List<LoopSampler.Side> hole : loops.subList(1, loops.size())) {
            region = OverlayNGRobust.overlay(region, filled(hole), OverlayNG.DIFFERENCE);
        }
        List<List<List<LoopSampler.Side>>> parts = new ArrayList<>();
        for (int i = 0; i < region.getNumGeometries(); i++) {
            if (region.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                List<List<LoopSampler.Side>> part = new ArrayList<>(List.of(sides(polygon.getExteriorRing())));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    part.add(sides(polygon.getInteriorRingN(hole)));
                }
                parts.add(part);
            }
        }
        return parts;
    }

    /** A buffer of no width drops the curls that run the wrong way round. */
    private Geometry filled(List<LoopSampler.Side> loop) {
        Coordinate[] ring = new Coordinate[loop.size() + 1];
        for (int i = 0; i < ring.length; i++) {
            Vec3 cell = sampler.inCells(loop.get(i % loop.size()).start());
            ring[i] = new Coordinate(cell.x(), cell.y());
            if (i > 0) {
                middles.put(List.of(ring[i - 1], ring[i]), loop.get(i - 1).middle());
                middles.put(List.of(ring[i], ring[i - 1]), loop.get(i - 1).middle());
            }
        }
        return factory.createPolygon(ring).buffer(0);
    }

    private List<LoopSampler.Side> sides(LineString ring) {
        List<LoopSampler.Side> sides = new ArrayList<>();
        for (int i = 1; i < ring.getNumPoints(); i++) {
            Coordinate from = ring.getCoordinateN(i - 1);
            Coordinate to = ring.getCoordinateN(i);
            Vec3 start = sampler.atCell(from.x, from.y);
            sides.add(new LoopSampler.Side(
                    start, middles.getOrDefault(List.of(from, to), start.lerp(sampler.atCell(to.x, to.y), 0.5))));
        }
        return sides;
    }
}
