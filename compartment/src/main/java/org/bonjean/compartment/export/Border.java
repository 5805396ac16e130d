package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;

/** One panel's half of an edge. Seen from outside the compartment, the panel lies to its left. */
final class Border {
    private static final double SPIKE_COSINE = 0.3;

    /** Points along the edge; the twin has the same ones backwards. */
    final List<Vec3> points;
    /** For each point, the parameters of the nearest one on the panel's surface. */
    final List<Vec3> feet;

    private Panel panel;
    private Border twin = this;
    private Border next = this;
    private Border previous = this;

    Border(Panel panel, List<Vec3> points, List<Vec3> feet) {
        this.panel = panel;
        this.points = new ArrayList<>(points);
        this.feet = new ArrayList<>(feet);
        panel.borders.add(this);
    }

    static void pair(Border one, Border other) {
        one.twin = other;
        other.twin = one;
    }

    static void link(Border first, Border second) {
        first.next = second;
        second.previous = first;
    }

    static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    Panel panel() {
        return panel;
    }

    Border twin() {
        return twin;
    }

    Border next() {
        return next;
    }

    Border previous() {
        return previous;
    }

    boolean isGone() {
        return !panel.borders.contains(this);
    }

    int last() {
        return points.size() - 1;
    }

    Vec3 start() {
        return points.get(0);
    }

    Vec3 end() {
        return points.get(last());
    }

    double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        return length;
    }

    /** Where a point's foot lies in space. */
    Vec3 own(int index) {
        return panel.chart.point(feet.get(index));
    }

    /** How far the two surfaces lie apart at a point. */
    double gape(int index) {
        return own(index).distance(twin.own(last() - index));
    }

    List<Border> loop() {
        List<Border> loop = new ArrayList<>();
        for (Border border = this; loop.isEmpty() || border != this; border = border.next) {
            loop.add(border);
        }
        return loop;
    }

    /** The borders that start where this one does, in their order round that vertex. */
    List<Border> fan() {
        List<Border> fan = new ArrayList<>();
        for (Border border = this; fan.isEmpty() || border != this; border = border.twin.next) {
            fan.add(border);
        }
        return fan;
    }

    void moveTo(Panel other, List<Vec3> newFeet) {
        panel.borders.remove(this);
        panel = other;
        other.borders.add(this);
        Collections.copy(feet, newFeet);
    }

    /** Takes the edge out from between two parts of one panel. */
    void dissolve() {
        link(previous, twin.next);
        link(twin.previous, next);
        remove();
    }

    /** Takes the edge out, and makes its ends one vertex. */
    void contract() {
        link(previous, next);
        link(twin.previous, twin.next);
        remove();
    }

    /** Makes an inner point a vertex, and returns the part beyond it. */
    Border split(int index) {
        Border oldTwin = twin;
        Border twinRest = twin.cut(last() - index);
        Border rest = cut(index);
        pair(this, twinRest);
        pair(rest, oldTwin);
        return rest;
    }

    /** Moves the start, and leaves out the points so near it that the edge would hook. */
    void moveStart(Vec3 place) {
        double hook = 3 * place.distance(start());
        while (last() > 1 && points.get(1).distance(start()) < hook) {
            twin.drop(last() - 1);
            drop(1);
        }
        move(0, place);
    }

    void move(int index, Vec3 place) {
        setPoint(index, place);
        twin.setPoint(last() - index, place);
    }

    /** Adds a point a share of the way from one point to the next. */
    void insert(int index, double share, Vec3 place) {
        twin.add(last() - index, place, 1 - share);
        add(index + 1, place, share);
    }

    /** Leaves out the points at which the edge turns back. */
    void dropSpikes() {
        int i = 1;
        while (i < last() && last() > 3) {
            Vec3 arriving = points.get(i).minus(points.get(i - 1)).unit();
            if (arriving.dot(points.get(i + 1).minus(points.get(i)).unit()) < SPIKE_COSINE) {
                twin.drop(last() - i);
                drop(i);
                i = Math.max(1, i - 1);
            } else {
                i++;
            }
        }
    }

    /** The sine of the angle between the two surfaces at a point. */
    double sine(int index) {
        return normal(index).cross(twin.normal(last() - index)).length();
    }

    IntStream indices() {
        return IntStream.range(0, points.size());
    }

    /** The unit normal out of the compartment. */
    Vec3 normal(int index) {
        return panel.chart.across(feet.get(index)).unit().times(panel.outward ? 1 : -1);
    }

    private void add(int index, Vec3 place, double share) {
        points.add(index, place);
        feet.add(index, panel.chart.foot(place, feet.get(index - 1).lerp(feet.get(index), share)));
    }

    private void setPoint(int index, Vec3 place) {
        points.set(index, place);
        feet.set(index, panel.chart.foot(place, feet.get(index)));
    }

    private void drop(int index) {
        points.remove(index);
        feet.remove(index);
    }

    private Border cut(int index) {
        int size = points.size();
        Border rest = new Border(panel, points.subList(index, size), feet.subList(index, size));
        points.subList(index + 1, size).clear();
        feet.subList(index + 1, size).clear();
        link(rest, next);
        link(this, rest);
        return rest;
    }

    private void remove() {
        panel.borders.remove(this);
        twin.panel.borders.remove(twin);
    }
}
