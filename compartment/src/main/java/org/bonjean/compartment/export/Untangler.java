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
 * Pinches a panel's loop in two where it crosses itself, or runs out into a tail of no width. What is cut off is a
 * sliver for the {@link Tidier}.
 */
final class Untangler {
    // In grains: a tail is narrower and longer than these.
    private static final double TAIL_WIDTH = 0.5;
    private static final double TAIL_LENGTH = 3;

    /** A place on a border, a share of the way from one of its points to the next. */
    private record Place(Border border, int index, double share) {}

    private record Pinch(Place one, Place other) {}

    private final Panel panel;
    private final double grain;

    Untangler(Panel panel, double grain) {
        this.panel = panel;
        this.grain = grain;
    }

    /** Makes one pinch, and tells whether there was any to make. */
    boolean pinch() {
        Optional<Pinch> pinch = panel.borders.stream()
                .map(this::tail)
                .flatMap(Optional::stream)
                .findFirst()
                .or(this::crossing);
        pinch.ifPresent(this::make);
        return pinch.isPresent();
    }

    private Optional<Pinch> tail(Border border) {
        Border next = border.next();
        Pinch found = null;
        int index = 0;
        for (int i = border.last() - 1; i >= 0 && next != border; i--) {
            Vec3 point = border.own(i);
            double reach = point.distance(border.own(border.last()));
            while (index < next.last() - 1 && next.own(index + 1).distance(next.own(0)) < reach) {
                index++;
            }
            Segment beside = new Segment(next.own(index), next.own(index + 1));
            double share = Math.max(0, Math.min(1, beside.fractionNearest(point)));
            Vec3 foot = next.feet.get(index).lerp(next.feet.get(index + 1), share);
            if (beside.at(share).distance(point) > TAIL_WIDTH * grain
                    || !panel.chart.areClose(border.feet.get(i), foot, grain)) {
                break;
            }
            if (reach > TAIL_LENGTH * grain && (i > 0 || next.next() != border)) {
                found = new Pinch(new Place(border, i, 0), new Place(next, index, share));
            }
        }
        return Optional.ofNullable(found);
    }

    private Optional<Pinch> crossing() {
        List<Place> steps = new ArrayList<>();
        DoubleList feet = new DoubleList();
        IntList ends = new IntList();
        for (Border border : panel.borders) {
            for (int i = 0; i < border.last(); i++) {
                ends.add(2 * steps.size(), 2 * steps.size() + 1);
                steps.add(new Place(border, i, 0));
                feet.add(border.feet.get(i));
                feet.add(border.feet.get(i + 1));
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
        Vec3 from = one.border.feet.get(one.index);
        Vec3 otherFrom = other.border.feet.get(other.index);
        Vec3 along = one.border.feet.get(one.index + 1).minus(from);
        Vec3 otherAlong = other.border.feet.get(other.index + 1).minus(otherFrom);
        double across = along.cross(otherAlong).z();
        double share = otherFrom.minus(from).cross(otherAlong).z() / across;
        double otherShare = otherFrom.minus(from).cross(along).z() / across;
        if (!(share > 0 && share < 1 && otherShare > 0 && otherShare < 1) || touch(one, other)) {
            return Optional.empty();
        }
        return Optional.of(
                new Pinch(new Place(one.border, one.index, share), new Place(other.border, other.index, otherShare)));
    }

    /** Steps from one point meet only there, though its two feet may differ by their rounding. */
    private boolean touch(Place one, Place other) {
        List<Vec3> ends = one.border.points.subList(one.index, one.index + 2);
        return other.border.points.subList(other.index, other.index + 2).stream()
                .anyMatch(point -> ends.stream().anyMatch(end -> end.distance(point) < 1e-3 * grain));
    }

    /** The later place goes first, in case both lie on one border. */
    private void make(Pinch pinch) {
        Border later = startingAt(pinch.other);
        Border earlier = startingAt(pinch.one);
        if (earlier.fan().contains(later)) {
            return;
        }
        Vec3 place = earlier.start().lerp(later.start(), 0.5);
        Border before = earlier.previous();
        Border.link(later.previous(), earlier);
        Border.link(before, later);
        earlier.fan().forEach(border -> border.moveStart(place));
    }

    private Border startingAt(Place place) {
        Border border = place.border;
        int index = Math.min(place.index, border.last() - 1);
        double step = border.points.get(index).distance(border.points.get(index + 1));
        if (Math.min(place.share, 1 - place.share) * step > grain) {
            border.insert(
                    index,
                    place.share,
                    panel.chart.point(border.feet.get(index).lerp(border.feet.get(index + 1), place.share)));
            index++;
        } else if (place.share > 0.5) {
            index++;
        }
        return index == 0 ? border : index == border.last() ? border.next() : border.split(index);
    }
}
