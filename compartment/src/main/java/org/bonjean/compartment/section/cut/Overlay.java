package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.section.cut.LoopFinder.Loop;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.locationtech.jts.geom.Coordinate;

/** Lays two sections and the shadow of the faces between them over each other, as seen along x. */
public final class Overlay {
    private Overlay() {}

    /**
     * A point in each of the pieces that the three make, at the first station. A passage between two regions, be it
     * only a drain hole, is such a piece.
     *
     * @param shadow the edges at which the faces in the slab end or fold
     */
    public static List<Vec3> probes(Station aft, Station fore, List<Segment> shadow, double tolerance) {
        List<Trace> traces = new ArrayList<>();
        for (Station station : List.of(aft, fore)) {
            for (Region region : station.regions()) {
                for (Coordinate[] ring : region.outline().rings) {
                    traces.add(Trace.outline(ring));
                }
            }
        }
        for (Segment edge : shadow) {
            traces.add(Trace.outline(
                    new Coordinate(edge.from().y(), edge.from().z()),
                    new Coordinate(edge.to().y(), edge.to().z())));
        }
        List<Vec3> probes = new ArrayList<>();
        for (List<Loop> piece :
                RegionBuilder.build(LoopFinder.find(EdgePruner.prune(EdgeSplitter.split(traces, tolerance)).edges))) {
            Coordinate inside = new Outline(piece).inside();
            probes.add(new Vec3(aft.x(), inside.x, inside.y));
        }
        return probes;
    }
}
