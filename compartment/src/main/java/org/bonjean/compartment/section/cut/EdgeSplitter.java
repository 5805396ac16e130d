package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.bonjean.geometry.support.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentNode;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingPointIndex;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/** Step 3: splits the edges where they meet, so that they touch at their ends only. */
final class EdgeSplitter {
    // Points move by this share of the tolerance at most, so an end and the edge that it lay on stay within it.
    private static final double SNAP_SHARE = 0.25;
    // The grid of snap rounding, as a share of the tolerance. A smaller bend is the rounding of doubles.
    private static final double GRID_SHARE = 1e-3;

    private EdgeSplitter() {}

    /** A node that lies off its edge bends it, and may so make new crossings. Snap rounding is slower, but leaves none. */
    static List<Trace> split(List<Trace> traces, double tolerance) {
        SnappingPointIndex nodes = new SnappingPointIndex(SNAP_SHARE * tolerance);
        List<NodedSegmentString> strings = new ArrayList<>();
        for (Trace trace : traces) {
            Trace snapped = snapped(trace, nodes);
            if (snapped.tiles().length > 0) {
                strings.add(new NodedSegmentString(snapped.points(), snapped));
            }
        }
        NodeAdder adder = new NodeAdder(tolerance, nodes);
        new MCIndexNoder(adder, 2 * tolerance).computeNodes(strings);
        List<Trace> split = new ArrayList<>();
        for (NodedSegmentString string : strings) {
            split.add(withNodes((Trace) string.getData(), string.getNodeList().iterator()));
        }
        double grid = GRID_SHARE * tolerance;
        return adder.widestBend() > GRID_SHARE * grid ? rounded(split, grid) : split;
    }

    private static Trace snapped(Trace trace, SnappingPointIndex nodes) {
        Coordinate[] points = trace.points().clone();
        snap(points, 0, points.length, nodes);
        Builder snapped = new Builder(points[0]);
        for (int i = 1; i < points.length; i++) {
            snapped.add(points[i], trace.tiles()[i - 1]);
        }
        return snapped.build(trace.kind());
    }

    /** Middle first, which keeps the index's tree balanced. */
    private static void snap(Coordinate[] points, int from, int to, SnappingPointIndex nodes) {
        if (from < to) {
            int middle = (from + to) / 2;
            points[middle] = nodes.snap(points[middle]);
            snap(points, from, middle, nodes);
            snap(points, middle + 1, to, nodes);
        }
    }

    private static Trace withNodes(Trace trace, Iterator<?> nodes) {
        Coordinate[] points = trace.points();
        Builder split = new Builder(points[0]);
        SegmentNode node = nodes.hasNext() ? (SegmentNode) nodes.next() : null;
        for (int i = 0; i < trace.tiles().length; i++) {
            while (node != null && node.segmentIndex == i) {
                split.add(node.coord, trace.tiles()[i]);
                node = nodes.hasNext() ? (SegmentNode) nodes.next() : null;
            }
            split.add(points[i + 1], trace.tiles()[i]);
        }
        return split.build(trace.kind());
    }

    /** Each edge goes by itself, so that its pieces keep its tile. */
    private static List<Trace> rounded(List<Trace> traces, double grid) {
        List<NodedSegmentString> edges = new ArrayList<>();
        for (Trace trace : traces) {
            for (int i = 0; i < trace.tiles().length; i++) {
                Coordinate[] ends = Arrays.copyOfRange(trace.points(), i, i + 2);
                edges.add(new NodedSegmentString(ends, new Trace(trace.kind(), ends, new int[] {trace.tiles()[i]})));
            }
        }
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(Math.rint(1 / grid)));
        noder.computeNodes(edges);
        List<Trace> rounded = new ArrayList<>();
        for (Object piece : noder.getNodedSubstrings()) {
            Trace edge = (Trace) ((SegmentString) piece).getData();
            Coordinate[] points = ((SegmentString) piece).getCoordinates();
            Builder line = new Builder(points[0]);
            for (Coordinate point : points) {
                line.add(point, edge.tiles()[0]);
            }
            rounded.add(line.build(edge.kind()));
        }
        return rounded;
    }

    private static final class Builder {
        final List<Coordinate> points = new ArrayList<>();
        final IntList tiles = new IntList();

        Builder(Coordinate start) {
            points.add(start);
        }

        void add(Coordinate point, int tile) {
            if (!point.equals2D(points.get(points.size() - 1))) {
                points.add(point);
                tiles.add(tile);
            }
        }

        Trace build(Trace.Kind kind) {
            return new Trace(kind, points.toArray(new Coordinate[0]), tiles.toArray());
        }
    }
}
