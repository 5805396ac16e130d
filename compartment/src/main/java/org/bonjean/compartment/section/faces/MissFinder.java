package org.bonjean.compartment.section.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;
import org.jspecify.annotations.Nullable;

/** Plugs the free sides and knuckles that follow a face within their reach, but do not lie on it. */
final class MissFinder {
    static final String STAGE = "Finding ends that miss";

    private static final int RANGE = 512;
    // A side that leans more than 37 degrees towards a face points at it; it does not follow it.
    private static final double FOLLOWING_SINE = 0.6;
    // Plating that meets a face more flatly than this laps it, and would not reach it by going on.
    private static final double LAP_SINE = 0.2;
    // The two skins of a flat plate are parallel to a degree.
    private static final double PARALLEL_COSINE = 0.9998;
    // A miss grows by this much at most into a sharp corner, which is then one of 3 degrees.
    private static final double MOST_GROWTH = 40;
    // Where a side leaves its face the plug overruns by this share of its radius only, or it would narrow a scallop.
    private static final double OVERRUN = 0.25;

    /**
     * A stretch of a side that follows a face.
     *
     * @param stretch in metres from the side's start
     * @param ahead how far the side's own plating would have to go on to reach the face
     */
    private record Rest(int side, Interval stretch, double miss, double ahead) {
        Rest with(Rest later) {
            return new Rest(
                    side,
                    new Interval(stretch.min(), Math.max(stretch.max(), later.stretch.max())),
                    Math.max(miss, later.miss),
                    Math.max(ahead, later.ahead));
        }
    }

    private final TiledFaces faces;
    private final TrueSurface surface;
    private final Lengths lengths;

    MissFinder(TiledFaces faces, TrueSurface surface) {
        this.faces = faces;
        this.surface = surface;
        lengths = faces.lengths;
    }

    List<Plug> find(Monitor monitor) {
        List<Rest> rests = new ArrayList<>();
        Parallel.mapRanges(faces.edges.count(), RANGE, STAGE, monitor, this::rests)
                .forEach(rests::addAll);
        Map<Integer, List<Rest>> atPoint = new HashMap<>();
        for (Rest rest : rests) {
            for (int point : new int[] {faces.edges.from(rest.side), faces.edges.to(rest.side)}) {
                if (reaches(rest, point)) {
                    atPoint.computeIfAbsent(point, unused -> new ArrayList<>()).add(rest);
                }
            }
        }
        List<Plug> plugs = new ArrayList<>();
        for (Rest rest : rests) {
            if (rest.miss > lengths.model().onSurface()) {
                double radius = Plug.radius(rest.miss, lengths);
                Interval stretch = new Interval(
                        rest.stretch.min() - radius * overrun(rest, faces.edges.from(rest.side), atPoint),
                        rest.stretch.max() + radius * overrun(rest, faces.edges.to(rest.side), atPoint));
                plugs.add(Plug.around(faces, rest.side, stretch, radius, Plug.radius(rest.ahead, lengths)));
            }
        }
        return plugs;
    }

    private boolean reaches(Rest rest, int point) {
        return point == faces.edges.from(rest.side)
                ? rest.stretch.min() == 0
                : rest.stretch.max() == faces.segment(rest.side).length();
    }

    /** How many radii a plug must run on past an end of its side, to fill the mitre with the next side that rests. */
    private double overrun(Rest rest, int point, Map<Integer, List<Rest>> atPoint) {
        double overrun = OVERRUN;
        if (reaches(rest, point)) {
            for (Rest next : atPoint.getOrDefault(point, List.of())) {
                if (next.side != rest.side) {
                    double cosine = leaving(rest.side, point).dot(leaving(next.side, point));
                    double sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
                    overrun = Math.max(overrun, cosine < 0 ? sine : Math.min(MOST_GROWTH, (1 + cosine) / sine));
                }
            }
        }
        return overrun;
    }

    private Vec3 leaving(int side, int point) {
        return faces.segment(side).direction().unit().times(point == faces.edges.from(side) ? 1 : -1);
    }

    private List<Rest> rests(int fromEdge, int toEdge) {
        List<Rest> rests = new ArrayList<>();
        for (int edge = fromEdge; edge < toEdge; edge++) {
            if (faces.isExposed(edge)) {
                rests.addAll(joined(restsOf(faces.edges.side(edge, 0))));
            }
        }
        return rests;
    }

    private List<Rest> restsOf(int side) {
        Segment segment = faces.segment(side);
        Vec3 along = segment.direction().unit();
        double bulge = faces.isOfPlane(side / 3)
                ? 0
                : faces.tile(side / 3).bulge(side % 3).length() + surface.sag(side / 3);
        double farthest = faces.widestReach(side) + bulge + 2 * lengths.model().chord();
        IntList near = new IntList();
        faces.tree.along(segment.from(), segment.to(), farthest, near);
        List<Rest> rests = new ArrayList<>();
        if (isCornerOfSkin(side, near)) {
            return rests;
        }
        for (int i = 0; i < near.size(); i++) {
            int tile = near.get(i);
            if (Math.abs(along.dot(faces.normal(tile))) > FOLLOWING_SINE
                    || isOwn(tile, side)
                    || faces.over(segment, tile, farthest, farthest) == null) {
                continue;
            }
            double reach = faces.reach(side, tile) + bulge + surface.sag(tile);
            addIfAny(onTile(side, segment, tile, reach), rests);
            for (int other = 3 * tile; other < 3 * tile + 3; other++) {
                if (faces.isExposed(faces.edges.edgeOf(other))) {
                    addIfAny(besideSide(side, segment, faces.segment(other), reach), rests);
                }
            }
        }
        return rests;
    }

    /** A knuckle whose two faces each have a second skin is inside a plate. A plug there would only swallow steel. */
    private boolean isCornerOfSkin(int side, IntList near) {
        int edge = faces.edges.edgeOf(side);
        return faces.edges.sideCount(edge) == 2
                && hasSecondSkin(faces.edges.side(edge, 0), near)
                && hasSecondSkin(faces.edges.side(edge, 1), near);
    }

    private boolean hasSecondSkin(int side, IntList near) {
        Segment segment = faces.segment(side);
        double thickest = lengths.model().thickestPlate();
        double first = 1;
        double last = 0;
        for (int i = 0; i < near.size(); i++) {
            int tile = near.get(i);
            Interval over = !faces.isOfPlane(tile)
                            && Math.abs(faces.normal(tile).dot(faces.normal(side / 3))) > PARALLEL_COSINE
                            && faces.height(segment.from(), tile) >= Tolerances.THINNEST_PLATE
                    ? faces.over(segment, tile, thickest, 2 * thickest)
                    : null;
            first = over == null ? first : Math.min(first, over.min());
            last = over == null ? last : Math.max(last, over.max());
        }
        return first == 0 && last == 1;
    }

    private void addIfAny(@Nullable Rest rest, List<Rest> rests) {
        // A tile that is sewn to the side's end touches it there, and no further.
        if (rest != null && rest.stretch.length() > lengths.offset()) {
            rests.add(rest);
        }
    }

    /** Whether a tile belongs to a patch that ends at the side. */
    private boolean isOwn(int tile, int side) {
        int edge = faces.edges.edgeOf(side);
        for (int i = 0; i < faces.edges.sideCount(edge); i++) {
            int own = faces.edges.side(edge, i) / 3;
            if (faces.isOfPlane(own) ? faces.face(own) == faces.face(tile) : faces.patch(own) == faces.patch(tile)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Rest onTile(int side, Segment segment, int tile, double reach) {
        Interval over = faces.over(segment, tile, reach, lengths.snap());
        if (over == null) {
            return null;
        }
        double miss = Math.max(faces.height(segment.at(over.min()), tile), faces.height(segment.at(over.max()), tile));
        double sine = faces.normal(side / 3).cross(faces.normal(tile)).length();
        return new Rest(side, inMetres(over, segment), miss, sine > LAP_SINE ? miss / sine : miss);
    }

    /** Two borders that run side by side, with neither over the other's face. */
    private @Nullable Rest besideSide(int side, Segment segment, Segment other, double reach) {
        Vec3 along = other.direction().unit();
        Vec3 across = along.perpendicular();
        Stretch stretch = new Stretch(segment);
        if (along.cross(segment.direction().unit()).length() > FOLLOWING_SINE
                || !stretch.keepBetween(other.from(), along, 0, other.length())
                || !stretch.keepBetween(other.from(), across, -reach, reach)
                || !stretch.keepBetween(other.from(), along.cross(across), -reach, reach)) {
            return null;
        }
        Vec3 first = segment.at(stretch.fractions().min());
        Vec3 last = segment.at(stretch.fractions().max());
        double one = first.distance(other.nearest(first));
        double two = last.distance(other.nearest(last));
        double miss = Math.max(one, two);
        return Math.min(one, two) > reach || first.distance(last) < miss
                ? null
                : new Rest(side, inMetres(stretch.fractions(), segment), miss, miss);
    }

    private static Interval inMetres(Interval fractions, Segment segment) {
        return new Interval(fractions.min() * segment.length(), fractions.max() * segment.length());
    }

    /** Over a ridge between two tiles a side lies over neither, so short breaks in its rest are bridged. */
    private List<Rest> joined(List<Rest> rests) {
        rests.sort(Comparator.comparingDouble(rest -> rest.stretch.min()));
        List<Rest> joined = new ArrayList<>();
        for (Rest rest : rests) {
            Rest last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && rest.stretch.min() - last.stretch.max() <= lengths.widestMiss()) {
                joined.set(joined.size() - 1, last.with(rest));
            } else {
                joined.add(rest);
            }
        }
        joined.replaceAll(this::toNearEnds);
        return joined;
    }

    private Rest toNearEnds(Rest rest) {
        double length = faces.segment(rest.side).length();
        Interval stretch = rest.stretch;
        return new Rest(
                rest.side,
                new Interval(
                        stretch.min() <= lengths.widestMiss() ? 0 : stretch.min(),
                        length - stretch.max() <= lengths.widestMiss() ? length : stretch.max()),
                rest.miss,
                rest.ahead);
    }
}
