package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bonjean.compartment.Plating;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.TriangleMesh;

/** The triangles of a {@link Zipper} at one moment, numbered afresh and merged into the pieces that will be faces. */
final class Pieces {
    /** Its first triangle gives a piece its front. */
    static final class Piece {
        final int number;
        final int origin;
        final List<Integer> triangles = new ArrayList<>();
        double area;
        double perimeter;
        double freeLength;
        boolean onlySeal = true;
        // Whether some edge of its border has no other triangle of the piece on it.
        private boolean open;

        Piece(int number, int origin) {
            this.number = number;
            this.origin = origin;
        }

        /** That of a strip with the same area and perimeter. */
        double width() {
            return 2 * Math.abs(area) / (perimeter + Double.MIN_NORMAL);
        }
    }

    final RawPlating raw;
    final Zipper zipper;
    final TriangleMesh mesh;
    final EdgeTable edges;
    final List<Piece> all = new ArrayList<>();
    private final int[] numbers;
    private final int[] pieceOf;
    private final BitSet flipped = new BitSet();
    private final BitSet inner = new BitSet();

    Pieces(RawPlating raw, Zipper zipper) {
        this.raw = raw;
        this.zipper = zipper;
        numbers = zipper.triangles();
        mesh = zipper.mesh(numbers);
        edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        pieceOf = new int[numbers.length];
        Arrays.fill(pieceOf, -1);
        int[] countedIn = new int[raw.count()];
        for (int triangle = 0; triangle < numbers.length; triangle++) {
            if (pieceOf[triangle] < 0) {
                measure(grow(triangle), countedIn);
            }
        }
    }

    /** The triangle's number in the zipper. */
    int number(int triangle) {
        return numbers[triangle];
    }

    int origin(int triangle) {
        return zipper.origin(numbers[triangle]);
    }

    Piece of(int triangle) {
        return all.get(pieceOf[triangle]);
    }

    boolean isBorder(int edge) {
        return !inner.get(edge);
    }

    double length(int edge) {
        return mesh.point(edges.start(edge)).distance(mesh.point(edges.end(edge)));
    }

    Vec3 middle(int edge) {
        return mesh.point(edges.start(edge)).lerp(mesh.point(edges.end(edge)), 0.5);
    }

    /** The unit normal towards the front of the triangle's piece. */
    Vec3 normal(int triangle) {
        return raw.plating.normal(origin(triangle)).times(flipped.get(triangle) ? -1 : 1);
    }

    /** Where a side starts, going counter-clockwise about its piece's front. */
    int from(int side) {
        return flipped.get(side / 3) ? edges.to(side) : edges.from(side);
    }

    int to(int side) {
        return flipped.get(side / 3) ? edges.from(side) : edges.to(side);
    }

    /** The side that follows one on the border of its piece. */
    int nextOnBorder(int side) {
        int next = after(side);
        while (inner.get(edges.edgeOf(next))) {
            next = after(mate(next));
        }
        return next;
    }

    /** Whether a piece closes on itself round nothing, as a fold does that was pinched off. */
    boolean isEmptyBag(Piece piece) {
        if (piece.open) {
            return false;
        }
        Vec3 apex = mesh.corner(piece.triangles.get(0), 0);
        Map<Integer, Integer> uses = new HashMap<>();
        double volume = 0;
        double area = 0;
        for (int triangle : piece.triangles) {
            Vec3 across = mesh.vectorArea(triangle).times(flipped.get(triangle) ? -1 : 1);
            volume += mesh.corner(triangle, 0).minus(apex).dot(across) / 3;
            area += across.length();
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (isBorder(edges.edgeOf(side))) {
                    uses.merge(edges.edgeOf(side), from(side) < to(side) ? 1 : -1, Integer::sum);
                }
            }
        }
        return Math.abs(volume) <= area * raw.gap / 4 && uses.values().stream().allMatch(sum -> sum == 0);
    }

    /** Whether two sides on one edge belong to one flat wall, which arrives there and turns back. */
    boolean isFold(int one, int other) {
        Piece piece = of(one / 3);
        return piece == of(other / 3)
                && from(one) == to(other)
                && raw.divides(piece.origin)
                && raw.plane(piece.origin) != null
                && facesForward(one / 3) != facesForward(other / 3);
    }

    private boolean facesForward(int triangle) {
        return mesh.vectorArea(triangle).dot(raw.plating.normal(origin(triangle))) > 0;
    }

    private int after(int side) {
        return flipped.get(side / 3) ? EdgeTable.next(EdgeTable.next(side)) : EdgeTable.next(side);
    }

    private int mate(int side) {
        int edge = edges.edgeOf(side);
        return edges.side(edge, 0) + edges.side(edge, 1) - side;
    }

    private Piece grow(int first) {
        Piece piece = new Piece(all.size(), origin(first));
        all.add(piece);
        piece.triangles.add(first);
        pieceOf[first] = piece.number;
        for (int i = 0; i < piece.triangles.size(); i++) {
            int triangle = piece.triangles.get(i);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = edges.edgeOf(side);
                if (edges.sideCount(edge) == 2 && !inner.get(edge)) {
                    cross(side, piece);
                }
            }
        }
        return piece;
    }

    private void cross(int side, Piece piece) {
        int other = mate(side) / 3;
        int origin = origin(other);
        boolean flip = edges.from(mate(side)) == from(side);
        boolean fits = (pieceOf[other] < 0 || (pieceOf[other] == piece.number && flipped.get(other) == flip))
                && raw.wall(origin) == raw.wall(piece.origin)
                && (flip ? raw.back(origin) : raw.front(origin)) == raw.front(piece.origin)
                && raw.continues(origin(side / 3), origin, middle(edges.edgeOf(side)));
        if (fits) {
            inner.set(edges.edgeOf(side));
            if (pieceOf[other] < 0) {
                pieceOf[other] = piece.number;
                if (flip) {
                    flipped.set(other);
                }
                piece.triangles.add(other);
            }
        }
    }

    private void measure(Piece piece, int[] countedIn) {
        for (int triangle : piece.triangles) {
            int origin = origin(triangle);
            piece.area += countedIn[origin] == all.size() ? 0 : raw.areas[origin];
            countedIn[origin] = all.size();
            piece.onlySeal &= raw.plating.kind(origin) == Plating.Kind.SEAL;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = edges.edgeOf(side);
                if (isBorder(edge)) {
                    piece.perimeter += length(edge);
                    piece.freeLength += edges.sideCount(edge) == 1 ? length(edge) : 0;
                    piece.open = piece.open || sidesOn(edge, piece) == 1;
                }
            }
        }
    }

    private long sidesOn(int edge, Piece piece) {
        return IntStream.range(0, edges.sideCount(edge))
                .filter(i -> pieceOf[edges.side(edge, i) / 3] == piece.number)
                .count();
    }
}
