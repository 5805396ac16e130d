package org.bonjean.compartment.section.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.compartment.section.faces.Lengths;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.compartment.section.faces.TrueSurface;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/** Finds where a face begins, ends or turns in x. Smooth seams are no events, however many a hull has. */
final class EventFinder {
    private final TiledFaces faces;
    private final TrueSurface surface;
    private final Lengths lengths;
    private final double[] points;

    EventFinder(TiledFaces faces, TrueSurface surface) {
        this.faces = faces;
        this.surface = surface;
        lengths = faces.lengths;
        points = faces.mesh.points();
    }

    /** From aft to fore. */
    List<Event> find() {
        double[] places = turningPoints();
        Arrays.sort(places);
        List<Event> events = new ArrayList<>();
        for (int first = 0, last = 0; first < places.length; first = ++last) {
            while (last + 1 < places.length && places[last + 1] - places[last] <= lengths.sameEvent()) {
                last++;
            }
            events.add(event(new Interval(places[first], places[last])));
        }
        return events;
    }

    /** At any other point, one outline passes from aft to fore or none does, and each sheet is cut once. */
    private double[] turningPoints() {
        int count = faces.mesh.pointCount();
        int[] aftward = new int[count];
        int[] forward = new int[count];
        int[] sheets = new int[count];
        int[] cuts = new int[count];
        boolean[] isStep = new boolean[count];
        EdgeTable edges = faces.edges;
        for (int edge = 0; edge < edges.count(); edge++) {
            int from = isAft(edges.start(edge), edges.end(edge)) ? edges.start(edge) : edges.end(edge);
            int to = edges.start(edge) + edges.end(edge) - from;
            sheets[from] = Math.max(sheets[from], 2);
            sheets[to] = Math.max(sheets[to], 2);
            if (faces.isOutline(edge)) {
                forward[from]++;
                aftward[to]++;
                cuts[from] += 2 - edges.sideCount(edge);
                isStep[from] |= points[3 * to] - points[3 * from] <= lengths.offset();
            }
        }
        for (int side = 0; side < 3 * faces.count(); side++) {
            int point = edges.to(side);
            if (isAft(edges.from(side), point) == isAft(point, edges.to(EdgeTable.next(side)))) {
                cuts[point]++;
            }
        }
        DoubleList places = new DoubleList();
        for (int point = 0; point < count; point++) {
            if (isStep[point]
                    || aftward[point] != forward[point]
                    || forward[point] > 1
                    || cuts[point] != sheets[point]) {
                places.add(points[3 * point]);
            }
        }
        return places.toArray();
    }

    private boolean isAft(int point, int other) {
        return points[3 * point] < points[3 * other] || (points[3 * point] == points[3 * other] && point < other);
    }

    private Event event(Interval range) {
        double aft = range.min() - lengths.offset();
        double fore = range.max() + lengths.offset();
        IntList near = new IntList();
        faces.tree.search((box, at) -> box[at] <= fore && aft <= box[at + 3], near);
        List<Segment> shadow = new ArrayList<>();
        double wallArea = 0;
        double wallMoment = 0;
        for (int i = 0; i < near.size(); i++) {
            int tile = near.get(i);
            int sidesInSlab = 0;
            for (int side = 3 * tile; side < 3 * tile + 3; side++) {
                double from = points[3 * faces.edges.from(side)];
                double to = points[3 * faces.edges.to(side)];
                if (Math.min(from, to) > aft && Math.max(from, to) < fore) {
                    sidesInSlab++;
                    int edge = faces.edges.edgeOf(side);
                    if (faces.edges.side(edge, 0) == side && faces.isOutline(edge)) {
                        shadow.add(faces.segment(side));
                    }
                }
            }
            if (sidesInSlab == 3 && surface.sag(tile) < lengths.offset()) {
                double area = faces.mesh.vectorArea(tile).length();
                wallArea += area;
                wallMoment += area * (faces.triangle(tile).centroid().x() - range.min());
            }
        }
        double x = wallArea > 0 ? range.min() + wallMoment / wallArea : range.at(0.5);
        return new Event(aft, x, fore, shadow, wallArea > 0);
    }
}
