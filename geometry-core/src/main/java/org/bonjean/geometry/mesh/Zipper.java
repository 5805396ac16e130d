package org.bonjean.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;

/**
 * Removes thin triangles from a mesh without opening it. A needle, which has one short side, goes by collapsing that side.
 * A cap, which has one very obtuse corner, goes by splitting the triangles on its long side at that corner.
 * Any number of triangles may share an edge, and no point is ever made.
 */
public final class Zipper {
    // A triangle whose shortest side is less than this many heights is a needle.
    private static final double NEEDLE = 3;
    private static final int STEPS_PER_TRIANGLE = 50;

    private record Task(int triangle, double urgency) {}

    /** Corner and guide k belong to the side from that corner to the next. */
    private static final class Facet {
        final int[] corners;
        final int[] guides;
        final int origin;
        double limit;
        boolean gone;

        Facet(int[] corners, int[] guides, int origin, double limit) {
            this.corners = corners;
            this.guides = guides;
            this.origin = origin;
            this.limit = limit;
        }

        int placeOf(int point) {
            return corners[0] == point ? 0 : corners[1] == point ? 1 : corners[2] == point ? 2 : -1;
        }
    }

    private final TriangleMesh original;
    private final int[] ranks;
    private final List<Facet> facets = new ArrayList<>();
    private final Queue<Task> tasks = new PriorityQueue<>(
            Comparator.comparingDouble((Task task) -> -task.urgency).thenComparingInt(Task::triangle));
    private final List<List<Integer>> facetsAt = new ArrayList<>();

    /**
     * The triangles that are left at one moment. Later changes to the zipper do not show in it.
     *
     * @param numbers for each triangle, its number in the zipper, which never changes
     * @param origins for each triangle, the one of the original mesh that it is a part of, and whose winding it has
     * @param guides for each side, the side of the original mesh that it follows; or the bitwise complement of one, if it
     *     is a new side across a triangle and only bends as that one does
     */
    public record Snapshot(TriangleMesh mesh, int[] numbers, int[] origins, int[] guides) {}

    private Zipper(TriangleMesh mesh, int[] ranks) {
        original = mesh;
        this.ranks = ranks;
    }

    /** Of two points that collapse, the one of higher rank stays. The mesh itself is never changed. */
    public static Zipper of(TriangleMesh mesh, int[] ranks) {
        Zipper zipper = new Zipper(mesh, ranks);
        for (int point = 0; point < mesh.pointCount(); point++) {
            zipper.facetsAt.add(new ArrayList<>(0));
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            int[] corners = Arrays.copyOfRange(mesh.triangles(), 3 * t, 3 * t + 3);
            zipper.add(new Facet(corners, new int[] {3 * t, 3 * t + 1, 3 * t + 2}, t, 0));
        }
        return zipper;
    }

    public Snapshot snapshot() {
        int[] numbers = IntStream.range(0, facets.size())
                .filter(t -> !facets.get(t).gone)
                .toArray();
        int[] corners = new int[3 * numbers.length];
        int[] guides = new int[3 * numbers.length];
        int[] origins = new int[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            Facet facet = facets.get(numbers[i]);
            System.arraycopy(facet.corners, 0, corners, 3 * i, 3);
            System.arraycopy(facet.guides, 0, guides, 3 * i, 3);
            origins[i] = facet.origin;
        }
        return new Snapshot(new TriangleMesh(original.points(), corners), numbers, origins, guides);
    }

    /** Takes a triangle out and leaves a hole. */
    public void drop(int triangle) {
        facets.get(triangle).gone = true;
    }

    /** Marks a triangle, and any later part of it, for removal if it is lower than the limit. Tells whether it is now. */
    public boolean mark(int triangle, double limit) {
        int before = tasks.size();
        facets.get(triangle).limit = limit;
        schedule(triangle);
        return tasks.size() > before;
    }

    /** Removes the marked triangles. Sides shorter than the resolution are always collapsed. */
    public void zip(double resolution) {
        // Splitting can repeat without end on a crumpled patch, so the steps are limited. What is then left is
        // harmless.
        for (long steps = (long) STEPS_PER_TRIANGLE * tasks.size(); steps > 0 && !tasks.isEmpty(); steps--) {
            Facet facet = facets.get(tasks.remove().triangle);
            if (facet.gone || height(facet) >= facet.limit) {
                continue;
            }
            int shortest = extremeSide(facet, -1);
            if (length(facet, shortest) < resolution || isNeedle(facet)) {
                collapse(facet.corners[shortest], facet.corners[(shortest + 1) % 3]);
            } else {
                removeCap(facet, extremeSide(facet, 1));
            }
        }
        tasks.clear();
    }

    /** Takes out pairs of triangles that lie back to back on the same three points. */
    public void dropFolds() {
        for (Facet facet : facets) {
            for (int i = 0; !facet.gone && i < facetsAt.get(facet.corners[0]).size(); i++) {
                Facet other = facets.get(facetsAt.get(facet.corners[0]).get(i));
                int place = other.placeOf(facet.corners[0]);
                if (!other.gone
                        && other.corners[(place + 1) % 3] == facet.corners[2]
                        && other.corners[(place + 2) % 3] == facet.corners[1]) {
                    facet.gone = true;
                    other.gone = true;
                }
            }
        }
    }

    /** Takes two triangles off the side that they share, and joins their tips instead. False if one of them is gone. */
    public boolean flip(int one, int side, int other) {
        Facet first = facets.get(one);
        Facet second = facets.get(other);
        if (first.gone || second.gone) {
            return false;
        }
        int from = first.corners[side];
        int to = first.corners[(side + 1) % 3];
        int tip = second.corners[3 - second.placeOf(from) - second.placeOf(to)];
        first.gone = true;
        second.gone = true;
        addPart(first, to, from, tip, second.guides[(second.placeOf(to) + 1) % 3]);
        addPart(first, from, to, tip, second.guides[(second.placeOf(from) + 1) % 3]);
        return true;
    }

    /** Makes two points one, and returns the one that stays. */
    public int collapse(int one, int other) {
        int kept = ranks[one] > ranks[other] || (ranks[one] == ranks[other] && one < other) ? one : other;
        int lost = one + other - kept;
        for (int triangle : facetsAt.get(lost)) {
            Facet facet = facets.get(triangle);
            facet.gone |= facet.placeOf(kept) >= 0;
            if (!facet.gone) {
                facet.corners[facet.placeOf(lost)] = kept;
                facetsAt.get(kept).add(triangle);
                schedule(triangle);
            }
        }
        facetsAt.get(lost).clear();
        return kept;
    }

    private void removeCap(Facet cap, int side) {
        int from = cap.corners[side];
        int to = cap.corners[(side + 1) % 3];
        int tip = cap.corners[(side + 2) % 3];
        facetsAt.get(from).removeIf(triangle -> facets.get(triangle).gone);
        for (int triangle : List.copyOf(facetsAt.get(from))) {
            Facet facet = facets.get(triangle);
            if (facet.placeOf(to) >= 0) {
                facet.gone = true;
                if (facet.placeOf(tip) < 0) {
                    // A part that is lower than the cap must go too, or removing the cap would only have made another.
                    facet.limit = height(facet) < facet.limit ? facet.limit : Math.min(facet.limit, height(cap));
                    addPart(facet, to, from, tip, cap.guides[(side + 2) % 3]);
                    addPart(facet, from, to, tip, cap.guides[(side + 1) % 3]);
                }
            }
        }
    }

    /** Adds the part of a triangle that has the tip in place of one corner. */
    private void addPart(Facet whole, int replaced, int kept, int tip, int guide) {
        int place = whole.placeOf(replaced);
        int before = (place + 2) % 3;
        int along = whole.corners[before] == kept ? before : place;
        Facet part = new Facet(whole.corners.clone(), whole.guides.clone(), whole.origin, whole.limit);
        part.corners[place] = tip;
        part.guides[along] = guide;
        part.guides[before + place - along] = Math.min(whole.guides[along], ~whole.guides[along]);
        add(part);
        schedule(facets.size() - 1);
    }

    private void add(Facet facet) {
        int[] corners = facet.corners;
        facet.gone = corners[0] == corners[1] || corners[1] == corners[2] || corners[2] == corners[0];
        for (int point : corners) {
            facetsAt.get(point).add(facets.size());
        }
        facets.add(facet);
    }

    /** Needles go first, then caps from the longest down, so that splitting only ever shortens sides. */
    private void schedule(int triangle) {
        Facet facet = facets.get(triangle);
        if (facet.limit > 0 && height(facet) < facet.limit) {
            tasks.add(new Task(triangle, isNeedle(facet) ? Double.MAX_VALUE : length(facet, extremeSide(facet, 1))));
        }
    }

    private boolean isNeedle(Facet facet) {
        return length(facet, extremeSide(facet, -1)) <= NEEDLE * height(facet) + 1e-3 * facet.limit;
    }

    private double height(Facet facet) {
        Vec3 first = original.point(facet.corners[0]);
        Vec3 across = original.point(facet.corners[1])
                .minus(first)
                .cross(original.point(facet.corners[2]).minus(first));
        return across.length() / (length(facet, extremeSide(facet, 1)) + Double.MIN_NORMAL);
    }

    private int extremeSide(Facet facet, int sign) {
        int best = sign * length(facet, 1) > sign * length(facet, 0) ? 1 : 0;
        return sign * length(facet, 2) > sign * length(facet, best) ? 2 : best;
    }

    private double length(Facet facet, int side) {
        return original.point(facet.corners[side]).distance(original.point(facet.corners[(side + 1) % 3]));
    }
}
