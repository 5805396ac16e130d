package org.bonjean.compartment.section.cut;

import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingPointIndex;

/**
 * Puts a node where two edges cross, or where an end comes within a tolerance of an edge. JTS's own adder takes two ends
 * that close for one point. Snapping may have left them two, and the loop would then stand open.
 */
final class NodeAdder implements SegmentIntersector {
    private final LineIntersector intersector = new RobustLineIntersector();
    private final double tolerance;
    private final SnappingPointIndex nodes;
    private double widestBend;

    NodeAdder(double tolerance, SnappingPointIndex nodes) {
        this.tolerance = tolerance;
        this.nodes = nodes;
    }

    /** How far a node lies off the edge that it was put into, at most. */
    double widestBend() {
        return widestBend;
    }

    @Override
    public void processIntersections(SegmentString one, int first, SegmentString other, int second) {
        if (one == other && first == second) {
            return;
        }
        Coordinate a = one.getCoordinate(first);
        Coordinate b = one.getCoordinate(first + 1);
        Coordinate c = other.getCoordinate(second);
        Coordinate d = other.getCoordinate(second + 1);
        // Edges that meet at an end, or lie on each other, may seem to cross anywhere by rounding alone.
        boolean meet = addIfNear(a, other, second);
        meet |= addIfNear(b, other, second);
        meet |= addIfNear(c, one, first);
        meet |= addIfNear(d, one, first);
        if (!meet) {
            intersector.computeIntersection(a, b, c, d);
            if (intersector.hasIntersection()) {
                Coordinate crossing = nodes.snap(intersector.getIntersection(0));
                addIfNear(crossing, one, first);
                addIfNear(crossing, other, second);
            }
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }

    /** Returns whether the point is now a node of the edge. */
    private boolean addIfNear(Coordinate point, SegmentString line, int edge) {
        Coordinate from = line.getCoordinate(edge);
        Coordinate to = line.getCoordinate(edge + 1);
        if (point.equals2D(from) || point.equals2D(to)) {
            return true;
        }
        // JTS's distance goes through Math.hypot, which is slow before the code is fully compiled.
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
        along = Math.max(0, Math.min(1, along));
        double offX = point.x - from.x - along * dx;
        double offY = point.y - from.y - along * dy;
        double distance = Math.sqrt(offX * offX + offY * offY);
        if (distance < tolerance) {
            ((NodedSegmentString) line).addIntersection(point, edge);
            widestBend = Math.max(widestBend, distance);
        }
        return distance < tolerance;
    }
}
