package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/** Joins the ends of a section's edges, and splits the edges where they meet. Their chords decide where that is. */
final class EdgeSplitter {
    private EdgeSplitter() {}

    static List<SectionEdge> split(List<SectionEdge> edges, double tolerance) {
        List<SegmentString> chords = new ArrayList<>();
        for (SectionEdge edge : edges) {
            chords.add(new NodedSegmentString(chord(edge), edge));
        }
        Noder joiner = new SnappingNoder(tolerance);
        joiner.computeNodes(chords);
        // Snapping can leave crossings where edges fold over each other; rounding to a grid leaves none.
        Noder rounder = new SnapRoundingNoder(new PrecisionModel(Math.scalb(1.0, -Math.getExponent(tolerance))));
        rounder.computeNodes(joiner.getNodedSubstrings());
        Collection<?> noded = rounder.getNodedSubstrings();
        List<SectionEdge> pieces = new ArrayList<>();
        for (Object item : noded) {
            SegmentString piece = (SegmentString) item;
            for (int i = 1; i < piece.size(); i++) {
                if (!piece.getCoordinate(i - 1).equals2D(piece.getCoordinate(i))) {
                    pieces.add(
                            between((SectionEdge) piece.getData(), piece.getCoordinate(i - 1), piece.getCoordinate(i)));
                }
            }
        }
        return List.copyOf(pieces);
    }

    /** The edge's ends in the plane of y and z. Adding zero turns -0 into 0, so that equal places have one hash. */
    static Coordinate[] chord(SectionEdge edge) {
        Vec3 from = edge.curve().from();
        Vec3 to = edge.curve().to();
        return new Coordinate[] {new Coordinate(from.y() + 0, from.z() + 0), new Coordinate(to.y() + 0, to.z() + 0)};
    }

    private static SectionEdge between(SectionEdge edge, Coordinate start, Coordinate end) {
        Parabola whole = edge.curve();
        Vec3 from = new Vec3(whole.from().x(), start.x, start.y);
        Vec3 to = new Vec3(whole.from().x(), end.x, end.y);
        double share = Math.min(1, from.distance(to) / whole.from().distance(whole.to()));
        return edge.along(new Parabola(from, from.lerp(to, 0.5).plus(whole.bulge(), share * share), to));
    }
}
