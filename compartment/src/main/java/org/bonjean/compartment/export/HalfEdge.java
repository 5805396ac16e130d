package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;

/** One face's half of an edge. Seen from outside the compartment, the face lies to its left. */
final class HalfEdge {
    private static final double SPIKE_COSINE = 0.3;

    /** Points along the edge; the twin has the same ones backwards. */
    final List<Vec3> points;
    /** For each point, the parameters of the nearest one on the face's surface. */
    final List<Vec3> feet;

    private ShellFace shellFace;
    private HalfEdge twin = this;
    private HalfEdge next = this;
    private HalfEdge previous = this;

    HalfEdge(ShellFace shellFace, List<Vec3> points, List<Vec3> feet) {
        this.shellFace = shellFace;
        this.points = new ArrayList<>(points);
        this.feet = new ArrayList<>(feet);
        shellFace.halfEdges.add(this);
    }

    static void pair(HalfEdge one, HalfEdge other) {
        one.twin = other;
        other.twin = one;
    }

    static void link(HalfEdge first, HalfEdge second) {
        first.next = second;
        second.previous = first;
    }

    static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    ShellFace shellFace() {
        return shellFace;
    }

    HalfEdge twin() {
        return twin;
    }

    HalfEdge next() {
        return next;
    }

    HalfEdge previous() {
        return previous;
    }

    boolean isGone() {
        return !shellFace.halfEdges.contains(this);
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

    /** The point of the face's own surface that is nearest to a point of the edge. */
    Vec3 onSurface(int index) {
        return shellFace.chart.point(feet.get(index));
    }

    /** How far the two surfaces lie apart at a point. */
    double separation(int index) {
        return onSurface(index).distance(twin.onSurface(last() - index));
    }

    List<HalfEdge> loop() {
        List<HalfEdge> loop = new ArrayList<>();
        for (HalfEdge halfEdge = this; loop.isEmpty() || halfEdge != this; halfEdge = halfEdge.next) {
            loop.add(halfEdge);
        }
        return loop;
    }

    /** The half-edges that start where this one does, in their order round that vertex. */
    List<HalfEdge> fan() {
        List<HalfEdge> fan = new ArrayList<>();
        for (HalfEdge halfEdge = this; fan.isEmpty() || halfEdge != this; halfEdge = halfEdge.twin.next) {
            fan.add(halfEdge);
        }
        return fan;
    }

    void moveTo(ShellFace other, List<Vec3> newFeet) {
        shellFace.halfEdges.remove(this);
        shellFace = other;
        other.halfEdges.add(this);
        Collections.copy(feet, newFeet);
    }

    /** Takes the edge out from between two parts of one face. */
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
    HalfEdge split(int index) {
        HalfEdge oldTwin = twin;
        HalfEdge twinRest = twin.cut(last() - index);
        HalfEdge rest = cut(index);
        pair(this, twinRest);
        pair(rest, oldTwin);
        return rest;
    }

    /** Moves the start, and leaves out the points so near it that the edge would double back. */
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
        return shellFace.chart.across(feet.get(index)).unit().times(shellFace.outward ? 1 : -1);
    }

    private void add(int index, Vec3 place, double share) {
        points.add(index, place);
        feet.add(index, shellFace.chart.foot(place, feet.get(index - 1).lerp(feet.get(index), share)));
    }

    private void setPoint(int index, Vec3 place) {
        points.set(index, place);
        feet.set(index, shellFace.chart.foot(place, feet.get(index)));
    }

    private void drop(int index) {
        points.remove(index);
        feet.remove(index);
    }

    private HalfEdge cut(int index) {
        int size = points.size();
        HalfEdge rest = new HalfEdge(shellFace, points.subList(index, size), feet.subList(index, size));
        points.subList(index + 1, size).clear();
        feet.subList(index + 1, size).clear();
        link(rest, next);
        link(this, rest);
        return rest;
    }

    private void remove() {
        shellFace.halfEdges.remove(this);
        twin.shellFace.halfEdges.remove(twin);
    }
}
