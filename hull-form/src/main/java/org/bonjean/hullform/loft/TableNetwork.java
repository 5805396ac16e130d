package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.hullform.offsets.OffsetTable;

/** The network of a table of half-breadths: its grid, cut off by the profile where the offsets stop. */
final class TableNetwork {
    private record Slot(int station, int waterline) {
        Slot plus(Slot step, int count) {
            return new Slot(station + count * step.station, waterline + count * step.waterline);
        }
    }

    private static final Slot FORWARD = new Slot(1, 0);
    private static final Slot UP = new Slot(0, 1);

    private final OffsetTable table;
    private final Map<List<Slot>, Profile.End> ends = new LinkedHashMap<>();
    private final Network network = new Network();

    private TableNetwork(OffsetTable table) {
        this.table = table;
    }

    static Network of(OffsetTable table) {
        TableNetwork builder = new TableNetwork(table);
        builder.fairProfile();
        for (int i = 0; i < table.stationCount(); i++) {
            for (int j = 0; j < table.waterlineCount(); j++) {
                builder.addCurveFrom(new Slot(i, j), UP);
                builder.addCurveFrom(new Slot(i, j), FORWARD);
            }
        }
        builder.squares().forEach(builder::addCell);
        builder.network.completeOutline();
        return builder.network;
    }

    /** The corners of each square of the grid, anticlockwise. */
    private List<List<Slot>> squares() {
        List<List<Slot>> squares = new ArrayList<>();
        for (int i = 1; i < table.stationCount(); i++) {
            for (int j = 1; j < table.waterlineCount(); j++) {
                squares.add(List.of(new Slot(i - 1, j - 1), new Slot(i, j - 1), new Slot(i, j), new Slot(i - 1, j)));
            }
        }
        return squares;
    }

    /** Within a square, the profile runs from where its sides leave the hull to where they next enter it. */
    private void fairProfile() {
        for (List<Slot> square : squares()) {
            for (int k = 0; k < 4; k++) {
                Slot inside = square.get(k);
                Slot empty = square.get((k + 1) % 4);
                if (isHull(inside) && !isHull(empty) && closes(empty)) {
                    int back = k + 2;
                    while (!isHull(square.get(back % 4))) {
                        back++;
                    }
                    if (closes(square.get((back - 1) % 4))) {
                        end(inside, empty).leadTo(end(square.get(back % 4), square.get((back - 1) % 4)));
                    }
                }
            }
        }
        int spaces = table.waterlineCount() - 1;
        Profile.fair(
                List.copyOf(ends.values()),
                3 * (table.point(0, spaces).z() - table.point(0, 0).z()) / spaces);
    }

    private boolean exists(Slot slot) {
        return slot.station >= 0
                && slot.station < table.stationCount()
                && slot.waterline >= 0
                && slot.waterline < table.waterlineCount();
    }

    private boolean isHull(Slot slot) {
        return exists(slot) && point(slot).y() > 0;
    }

    private Vec3 point(Slot slot) {
        return table.point(slot.station, slot.waterline);
    }

    /** Adds the run of offsets that starts at a slot, if one does. A bulb thus splits its station in two. */
    private void addCurveFrom(Slot first, Slot step) {
        if (!isHull(first) || isHull(first.plus(step, -1))) {
            return;
        }
        List<Vec3> points = new ArrayList<>();
        Slot last = first;
        for (Slot slot = first; isHull(slot); slot = slot.plus(step, 1)) {
            points.add(point(slot));
            last = slot;
        }
        boolean roundStart = step.equals(UP) && first.waterline == 0 && hasRoundBilge(points);
        boolean roundEnd = false;
        if (closes(first.plus(step, -1))) {
            points.add(0, crossing(first, first.plus(step, -1)));
            roundStart = isRound(first, first.plus(step, -1));
        }
        if (closes(last.plus(step, 1))) {
            points.add(crossing(last, last.plus(step, 1)));
            roundEnd = isRound(last, last.plus(step, 1));
        }
        if (points.size() > 1) {
            network.addCurve(kind(first, step), FairCurve.through(points, roundStart, roundEnd, table.halfBeam()));
        }
    }

    private NetworkCurve.Kind kind(Slot first, Slot step) {
        if (step.equals(UP)) {
            return NetworkCurve.Kind.SECTION;
        }
        if (first.waterline == 0) {
            return NetworkCurve.Kind.FLAT_OF_BOTTOM;
        }
        return first.waterline == table.waterlineCount() - 1
                ? NetworkCurve.Kind.DECK_LINE
                : NetworkCurve.Kind.WATERLINE;
    }

    private static boolean hasRoundBilge(List<Vec3> section) {
        return RunEnd.isRoundBilge(
                section.stream().mapToDouble(Vec3::z).toArray(),
                section.stream().mapToDouble(Vec3::y).toArray());
    }

    /** Whether a curve that runs into this empty slot goes to the centre plane, and does not just stop. */
    private boolean closes(Slot empty) {
        return exists(empty) && !table.isAboveDeck(empty.station, empty.waterline);
    }

    private Profile.End end(Slot inside, Slot empty) {
        return ends.computeIfAbsent(List.of(inside, empty), key -> {
            RunEnd estimate = estimate(inside, empty);
            return new Profile.End(
                    point(inside), point(empty), estimate, estimate.share() == 1 && isProfile(inside, empty));
        });
    }

    /** Whether the empty grid line beside an offset is the profile itself: the keel, or a sharp and plumb stem. */
    private boolean isProfile(Slot inside, Slot empty) {
        if (inside.station == empty.station) {
            return empty.waterline == 0 && isEmptyLine(empty, UP);
        }
        return isEmptyLine(empty, FORWARD)
                && IntStream.range(0, table.waterlineCount())
                        .filter(j -> isHull(new Slot(inside.station, j)))
                        .noneMatch(j -> estimate(new Slot(inside.station, j), new Slot(empty.station, j))
                                .round());
    }

    private RunEnd estimate(Slot inside, Slot empty) {
        Slot inwards = new Slot(inside.station - empty.station, inside.waterline - empty.waterline);
        DoubleList distances = new DoubleList();
        DoubleList breadths = new DoubleList();
        for (int k = 0; k < 3 && isHull(inside.plus(inwards, k)); k++) {
            distances.add(distance(inside, inside.plus(inwards, k)));
            breadths.add(point(inside.plus(inwards, k)).y());
        }
        RunEnd end = RunEnd.beyond(distances.toArray(), breadths.toArray(), distance(inside, empty));
        return breadths.size() < 2 && isEmptyLine(empty, inwards) && isEmptyLine(inside.plus(inwards, 1), inwards)
                ? new RunEnd(1, false)
                : end;
    }

    /** Whether the grid line through a slot, square to the step, has no hull on it. */
    private boolean isEmptyLine(Slot slot, Slot step) {
        Slot along = step.station == 0 ? FORWARD : UP;
        int reach = Math.max(table.stationCount(), table.waterlineCount());
        return IntStream.rangeClosed(-reach, reach).noneMatch(k -> isHull(slot.plus(along, k)));
    }

    private double distance(Slot a, Slot b) {
        return Math.hypot(point(a).x() - point(b).x(), point(a).z() - point(b).z());
    }

    /** Two round ends in one node would meet in a cusp, so there both are sharp. */
    private boolean isRound(Slot inside, Slot empty) {
        Profile.End end = end(inside, empty);
        long arrivals = Stream.of(
                        empty.plus(UP, 1), empty.plus(UP, -1), empty.plus(FORWARD, 1), empty.plus(FORWARD, -1))
                .filter(other -> isHull(other) && end(other, empty).reachesEmptyCell())
                .count();
        return end.isRound() && (!end.reachesEmptyCell() || arrivals == 1);
    }

    private Vec3 crossing(Slot inside, Slot empty) {
        return closes(empty) ? end(inside, empty).point() : point(inside);
    }

    private void addCell(List<Slot> slots) {
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            Slot slot = slots.get(k);
            Slot before = slots.get((k + 3) % 4);
            Slot after = slots.get((k + 1) % 4);
            if (isHull(slot)) {
                if (!isHull(before)) {
                    corners.add(crossing(slot, before));
                }
                corners.add(point(slot));
                if (!isHull(after)) {
                    corners.add(crossing(slot, after));
                }
            } else if (isSquareCorner(slot, before, after, slots.get((k + 2) % 4))) {
                corners.add(point(slot));
            }
        }
        network.addCell(corners);
    }

    /** Where a plumb stem meets a straight keel, the profile keeps the corner of the grid. */
    private boolean isSquareCorner(Slot slot, Slot before, Slot after, Slot opposite) {
        return isHull(opposite)
                && isEmptyLine(slot, UP)
                && isEmptyLine(slot, FORWARD)
                && crossing(opposite, before).equals(point(before))
                && crossing(opposite, after).equals(point(after));
    }
}
