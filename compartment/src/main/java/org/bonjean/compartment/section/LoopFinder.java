package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Vec3;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Drops the doubled and dangling ones among split edges, and groups the rest into regions. */
final class LoopFinder {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Map<LineSegment, SectionEdge> single = new LinkedHashMap<>();
    private final List<SectionEdge> doubled = new ArrayList<>();
    private final Polygonizer polygonizer = new Polygonizer();

    LoopFinder(List<SectionEdge> split) {
        split.forEach(this::add);
        polygonizer.setCheckRingsValid(false);
        for (LineSegment chord : single.keySet()) {
            polygonizer.add(chord.toGeometry(FACTORY));
        }
    }

    List<SectionEdge> doubled() {
        return List.copyOf(doubled);
    }

    /** Edges with a free end, and those that only tie two loops together. */
    List<SectionEdge> dangling() {
        List<SectionEdge> edges = new ArrayList<>();
        for (Collection<?> lines : List.<Collection<?>>of(polygonizer.getDangles(), polygonizer.getCutEdges())) {
            for (Object line : lines) {
                edges.addAll(edges(((LineString) line).getCoordinates()));
            }
        }
        // JTS names a dangle once for each end from which it was found.
        return edges.stream().distinct().toList();
    }

    /** The regions of the section at x whose mean width is more than the tolerance. */
    List<Region> regions(double x, double tolerance) {
        List<Region> regions = new ArrayList<>();
        for (Object item : polygonizer.getPolygons()) {
            Polygon polygon = (Polygon) item;
            if (2 * polygon.getArea() > tolerance * polygon.getLength()) {
                List<List<SectionEdge>> holes = new ArrayList<>();
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    holes.add(loop(polygon.getInteriorRingN(i), false));
                }
                Coordinate inside = polygon.getInteriorPoint().getCoordinate();
                regions.add(Region.of(loop(polygon.getExteriorRing(), true), holes, new Vec3(x, inside.x, inside.y)));
            }
        }
        regions.sort(Comparator.comparingInt(Region::compartment));
        return List.copyOf(regions);
    }

    /** Of edges with the same ends, one that divides two spaces stays. */
    private void add(SectionEdge edge) {
        LineSegment key = key(EdgeSplitter.chord(edge));
        SectionEdge rival = single.get(key);
        if (edge.kind() == Plating.Kind.DOUBLE || (rival != null && (rival.divides() || !edge.divides()))) {
            doubled.add(edge);
            return;
        }
        if (rival != null) {
            doubled.add(rival);
        }
        single.put(key, edge);
    }

    private List<SectionEdge> loop(LineString ring, boolean counterClockwise) {
        boolean turned = Orientation.isCCWArea(ring.getCoordinates()) != counterClockwise;
        return edges((turned ? ring.reverse() : ring).getCoordinates());
    }

    private List<SectionEdge> edges(Coordinate[] path) {
        List<SectionEdge> edges = new ArrayList<>();
        for (int i = 1; i < path.length; i++) {
            SectionEdge edge = Objects.requireNonNull(single.get(key(path[i - 1], path[i])));
            edges.add(EdgeSplitter.chord(edge)[0].equals2D(path[i - 1]) ? edge : edge.reversed());
        }
        return List.copyOf(edges);
    }

    private static LineSegment key(Coordinate... ends) {
        LineSegment segment = new LineSegment(ends[0], ends[1]);
        segment.normalize();
        return segment;
    }
}
