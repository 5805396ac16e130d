package org.bonjean.compartment.section.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bonjean.compartment.section.cut.LoopFinder.Loop;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.compartment.section.faces.TrueSurface;
import org.bonjean.compartment.section.faces.TrueSurface.Point;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.nurbs.SurfaceEvaluator;
import org.bonjean.geometry.solid.Moments;
import org.bonjean.geometry.solid.Parabola;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Step 7: moves the loops onto the true surfaces, as parabolic arcs, and takes their moments by Green's theorem. */
final class RegionMeasurer {
    // An arc that leaves its chord by less than this angle is known well enough from the normals at its ends.
    private static final double FLAT_ARC = 0.03;
    // An arc whose bulge is more than this share of its chord is halved. A circle's area is then right to 1e-6.
    private static final double DEEP_ARC = 0.02;
    private static final int MOST_HALVINGS = 3;
    // Curves that meet more flatly than this have no sharp corner to find.
    private static final double CORNER_SINE = 0.1;
    // Curves that meet more flatly still are one smooth curve, sewn at a seam.
    private static final double FLATTEST_CROSSING = 0.01;
    // A corner is found from tangents, and the space ends along x where its tiles do. That errs by this share of it.
    private static final double CORNER_ERROR = 0.2;
    // A curved tile that nearly lies in the station stands for surface that leans at least this much on average.
    private static final double LEAST_CURVED_LEAN = 0.02;

    private static final Vec3 AFT = Vec3.X.times(-1);

    private final TiledFaces faces;
    private final TrueSurface surface;
    private final double x;
    private final SurfaceEvaluator evaluator = new SurfaceEvaluator();
    private final @Nullable Point[] starts;
    private final @Nullable Arcs[] arcs;

    /** The true course of an edge, in the direction of its even number. */
    private record Arcs(List<Parabola> parts, double areaError) {}

    RegionMeasurer(TiledFaces faces, TrueSurface surface, double x, int edgeCount) {
        this.faces = faces;
        this.surface = surface;
        this.x = x;
        starts = new Point[edgeCount];
        arcs = new Arcs[edgeCount / 2];
    }

    Region measure(List<Loop> loops, Outline outline, Coordinate inside) {
        Moments figure = new Moments(place(inside));
        double areaError = 0;
        double plugError = 0;
        double wall = 0;
        boolean isCurved = false;
        boolean hasCurveInPlug = false;
        boolean isPlugged = false;
        BitSet sheets = new BitSet();
        for (Loop loop : loops) {
            Edge before = loop.edges().get(loop.edges().size() - 1);
            for (Edge edge : loop.edges()) {
                areaError += addCorner(start(before.reverse()), start(edge), figure);
                Arcs own = arcs(edge);
                for (Parabola part : own.parts) {
                    part.addSectorTo(figure, edge.number % 2 == 0 ? Vec3.X : AFT);
                }
                areaError += own.areaError;
                plugError += plugError(edge);
                wall += edge.length() / lean(edge.tile);
                if (edge.tile != Trace.NO_TILE) {
                    isCurved |= faces.isCurved(edge.tile);
                    hasCurveInPlug |= edge.isInPlug && faces.isCurved(edge.tile);
                    sheets.set(faces.sheet(edge.tile), sheets.get(faces.sheet(edge.tile)) || !edge.isInPlug);
                }
                isPlugged |= edge.kind == Trace.Kind.OUTLINE;
                before = edge;
            }
        }
        // An end that was drawn on through its plug is exact.
        areaError += isPlugged ? plugError : 0;
        Moments moments = new Moments(faces.bounds.centre());
        moments.addLayer(figure, 1);
        return new Region(
                outline,
                place(inside),
                moments,
                areaError,
                wall,
                boundary(sheets),
                isCurved,
                hasCurveInPlug,
                isPlugged);
    }

    /** In a plug, a border may be anywhere that the plug or the tiles' sag allows. */
    private double plugError(Edge edge) {
        if (!edge.isInPlug) {
            return 0;
        }
        double length = edge.length();
        return edge.tile == Trace.NO_TILE
                ? length * Math.min(length, faces.lengths.model().gap()) / 2
                : length * (faces.isCurved(edge.tile) ? surface.sag(edge.tile) / 4 : 0);
    }

    private static long boundary(BitSet sheets) {
        long hash = 0;
        for (int sheet = sheets.nextSetBit(0); sheet >= 0; sheet = sheets.nextSetBit(sheet + 1)) {
            hash = 1_000_003 * hash + sheet + 1;
        }
        return hash;
    }

    /** The sine of the angle between a tile and the station. */
    private double lean(int tile) {
        if (tile == Trace.NO_TILE) {
            return 1;
        }
        Vec3 normal = faces.normal(tile);
        double lean = Math.sqrt(normal.y() * normal.y() + normal.z() * normal.z());
        return lean == 0 ? 1 : faces.isCurved(tile) ? Math.max(lean, LEAST_CURVED_LEAN) : lean;
    }

    /** Goes from the end of one true curve to the start of the next, by way of their crossing. Returns the error. */
    private static double addCorner(Point end, Point start, Moments figure) {
        if (end.place().coincides(start.place())) {
            return 0;
        }
        double sine = end.normal().cross(start.normal()).x();
        Vec3 corner = end.place();
        if (Math.abs(sine) > CORNER_SINE) {
            double along = start.place().minus(end.place()).dot(start.normal()) / sine;
            corner = end.place().plus(Vec3.X.cross(end.normal()), along);
            straight(end.place(), corner).addSectorTo(figure, Vec3.X);
        }
        straight(corner, start.place()).addSectorTo(figure, Vec3.X);
        double miss = end.place().distance(start.place());
        if (Math.abs(sine) <= CORNER_SINE && sine != 0) {
            // The curves may truly cross far along, and the wedge up to there is lost.
            double across = start.place().minus(end.place()).dot(start.normal());
            return across * across / (2 * Math.max(Math.abs(sine), FLATTEST_CROSSING));
        }
        return CORNER_ERROR * miss * (end.place().distance(corner) + corner.distance(start.place()));
    }

    private Point start(Edge edge) {
        Point start = starts[edge.number];
        if (start == null) {
            Edge beside = (Edge) edge.oNext();
            start = isSameCurve(edge, beside) ? starts[beside.number] : null;
            if (start == null) {
                Vec3 node = place(edge.orig());
                start = edge.tile == Trace.NO_TILE
                        ? new Point(node, Vec3.ZERO)
                        : surface.inStation(edge.tile, node, node, evaluator);
            }
            starts[edge.number] = start;
        }
        return start;
    }

    private boolean isSameCurve(Edge edge, Edge other) {
        return edge.tile != Trace.NO_TILE
                && other.tile != Trace.NO_TILE
                && faces.isCurved(edge.tile)
                && faces.patch(edge.tile) == faces.patch(other.tile)
                && surface.facesStations(edge.tile) == surface.facesStations(other.tile)
                && Math.abs(faces.normal(edge.tile).dot(faces.normal(other.tile))) > Tolerances.TANGENT_COSINE;
    }

    private Arcs arcs(Edge either) {
        Edge edge = either.number % 2 == 0 ? either : either.reverse();
        Arcs known = arcs[edge.number / 2];
        if (known == null) {
            Point from = start(edge);
            Point to = start(edge.reverse());
            List<Parabola> parts = new ArrayList<>(1);
            if (edge.tile != Trace.NO_TILE && faces.isCurved(edge.tile) && !surface.facesStations(edge.tile)) {
                addArcs(edge.tile, place(edge.orig()), place(edge.dest()), from, to, MOST_HALVINGS, parts);
            } else {
                parts.add(straight(from.place(), to.place()));
            }
            double areaError = 0;
            for (Parabola part : parts) {
                areaError += part.areaDoubt();
            }
            known = new Arcs(parts, areaError);
            arcs[edge.number / 2] = known;
        }
        return known;
    }

    private void addArcs(int tile, Vec3 first, Vec3 last, Point from, Point to, int halvings, List<Parabola> parts) {
        Vec3 chord = to.place().minus(from.place());
        Vec3 across = Vec3.X.cross(chord);
        Vec3 halfway = from.place().lerp(to.place(), 0.5);
        double startSlope = -chord.dot(from.normal()) / across.dot(from.normal());
        double endSlope = -chord.dot(to.normal()) / across.dot(to.normal());
        if (Math.abs(startSlope) < FLAT_ARC && Math.abs(endSlope) < FLAT_ARC) {
            parts.add(new Parabola(from.place(), halfway.plus(across, (startSlope - endSlope) / 8), to.place()));
            return;
        }
        Vec3 onTile = first.lerp(last, 0.5);
        Point middle = surface.inStation(tile, onTile, halfway, evaluator);
        if (halvings > 0 && middle.place().distance(halfway) > DEEP_ARC * chord.length()) {
            addArcs(tile, first, onTile, from, middle, halvings - 1, parts);
            addArcs(tile, onTile, last, middle, to, halvings - 1, parts);
        } else {
            parts.add(new Parabola(from.place(), middle.place(), to.place()));
        }
    }

    private static Parabola straight(Vec3 from, Vec3 to) {
        return new Parabola(from, from.lerp(to, 0.5), to);
    }

    private Vec3 place(Coordinate point) {
        return new Vec3(x, point.x, point.y);
    }
}
