package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/**
 * Pinches a face's loop in two where it crosses itself, or runs out into a tail of no width. What is cut off is a
 * sliver for the {@link ShellCleaner}.
 */
final class LoopSplitter {
    // As multiples of the tolerance: a tail is narrower and longer than these.
    private static final double TAIL_WIDTH = 0.5;
    private static final double TAIL_LENGTH = 3;

    /** A place on a half-edge, a share of the way from one of its points to the next. */
    private record Place(HalfEdge halfEdge, int index, double share) {}

    private record Pinch(Place one, Place other) {}

    private final ShellFace shellFace;
    private final double tolerance;

    LoopSplitter(ShellFace shellFace, double tolerance) {
        this.shellFace = shellFace;
        this.tolerance = tolerance;
    }

    /** Makes one pinch, and tells whether there was any to make. */
    boolean pinch() {
        Optional<Pinch> pinch = shellFace.halfEdges.stream()
                .map(this::tail)
                .flatMap(Optional::stream)
                .findFirst()
                .or(this::crossing);
        pinch.ifPresent(this::make);
        return pinch.isPresent();
    }

    private Optional<Pinch> tail(HalfEdge halfEdge) {
        HalfEdge next = halfEdge.next();
        Pinch found = null;
        int index = 0;
        for (int i = halfEdge.last() - 1; i >= 0 && next != halfEdge; i--) {
            Vec3 point = halfEdge.onSurface(i);
            double reach = point.distance(halfEdge.onSurface(halfEdge.last()));
            while (index < next.last() - 1 && next.onSurface(index + 1).distance(next.onSurface(0)) < reach) {
                index++;
            }
            Segment beside = new Segment(next.onSurface(index), next.onSurface(index + 1));
            double share = Math.max(0, Math.min(1, beside.fractionNearest(point)));
            Vec3 foot = next.feet.get(index).lerp(next.feet.get(index + 1), share);
            if (beside.at(share).distance(point) > TAIL_WIDTH * tolerance
                    || !shellFace.chart.areClose(halfEdge.feet.get(i), foot, tolerance)) {
                break;
            }
            if (reach > TAIL_LENGTH * tolerance && (i > 0 || next.next() != halfEdge)) {
                found = new Pinch(new Place(halfEdge, i, 0), new Place(next, index, share));
            }
        }
        return Optional.ofNullable(found);
    }

    private Optional<Pinch> crossing() {
        List<Place> steps = new ArrayList<>();
        DoubleList feet = new DoubleList();
        IntList ends = new IntList();
        for (HalfEdge halfEdge : shellFace.halfEdges) {
            for (int i = 0; i < halfEdge.last(); i++) {
                ends.add(2 * steps.size(), 2 * steps.size() + 1);
                steps.add(new Place(halfEdge, i, 0));
                feet.add(halfEdge.feet.get(i));
                feet.add(halfEdge.feet.get(i + 1));
            }
        }
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        BoxTree tree = BoxTree.of(feet.toArray(), ends.toArray(), 2);
        IntList near = new IntList();
        for (int step = 0; step < steps.size(); step++) {
            near.clear();
            tree.overlapping(tree.box(step), near);
            for (int k = 0; k < near.size(); k++) {
                Optional<Pinch> pinch =
                        near.get(k) > step ? crossing(steps.get(step), steps.get(near.get(k))) : Optional.empty();
                if (pinch.isPresent()) {
                    return pinch;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Pinch> crossing(Place one, Place other) {
        Vec3 from = one.halfEdge.feet.get(one.index);
        Vec3 otherFrom = other.halfEdge.feet.get(other.index);
        Vec3 along = one.halfEdge.feet.get(one.index + 1).minus(from);
        Vec3 otherAlong = other.halfEdge.feet.get(other.index + 1).minus(otherFrom);
        double across = along.cross(otherAlong).z();
        double share = otherFrom.minus(from).cross(otherAlong).z() / across;
        double otherShare = otherFrom.minus(from).cross(along).z() / across;
        if (!(share > 0 && share < 1 && otherShare > 0 && otherShare < 1) || touch(one, other)) {
            return Optional.empty();
        }
        return Optional.of(new Pinch(
                new Place(one.halfEdge, one.index, share), new Place(other.halfEdge, other.index, otherShare)));
    }

    /** Whether two steps share an end. They then do not cross, though rounding of their feet may make it seem so. */
    private boolean touch(Place one, Place other) {
        List<Vec3> ends = one.halfEdge.points.subList(one.index, one.index + 2);
        return other.halfEdge.points.subList(other.index, other.index + 2).stream()
                .anyMatch(point -> ends.stream().anyMatch(end -> end.distance(point) < 1e-3 * tolerance));
    }

    /** The later place goes first, in case both lie on one half-edge. */
    private void make(Pinch pinch) {
        HalfEdge later = startingAt(pinch.other);
        HalfEdge earlier = startingAt(pinch.one);
        if (earlier.fan().contains(later)) {
            return;
        }
        Vec3 place = earlier.start().lerp(later.start(), 0.5);
        HalfEdge before = earlier.previous();
        HalfEdge.link(later.previous(), earlier);
        HalfEdge.link(before, later);
        earlier.fan().forEach(halfEdge -> halfEdge.moveStart(place));
    }

    private HalfEdge startingAt(Place place) {
        HalfEdge halfEdge = place.halfEdge;
        int index = Math.min(place.index, halfEdge.last() - 1);
        double step = halfEdge.points.get(index).distance(halfEdge.points.get(index + 1));
        if (Math.min(place.share, 1 - place.share) * step > tolerance) {
            halfEdge.insert(
                    index,
                    place.share,
                    shellFace.chart.point(halfEdge.feet.get(index).lerp(halfEdge.feet.get(index + 1), place.share)));
            index++;
        } else if (place.share > 0.5) {
            index++;
        }
        return index == 0 ? halfEdge : index == halfEdge.last() ? halfEdge.next() : halfEdge.split(index);
    }
}
