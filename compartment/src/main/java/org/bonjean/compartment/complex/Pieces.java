package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.mesh.Zipper;
import org.bonjean.geometry.support.IntList;

/** The triangles of a {@link Zipper} at one moment, numbered afresh and merged into the pieces that will be faces. */
final class Pieces {
    /** Its first triangle gives a piece its front. */
    static final class Piece {
        final int number;
        final int origin;
        final int[] triangles;
        double area;
        double perimeter;
        double freeLength;
        boolean onlySeal = true;

        Piece(int number, int origin, int[] triangles) {
            this.number = number;
            this.origin = origin;
            this.triangles = triangles;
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
    private final int[] origins;
    private final int[] pieceOf;
    private final boolean[] flipped;
    private final boolean[] inner;

    Pieces(RawPlating raw, Zipper zipper) {
        this.raw = raw;
        this.zipper = zipper;
        numbers = zipper.triangles();
        mesh = zipper.mesh(numbers);
        edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        origins = new int[numbers.length];
        Arrays.setAll(origins, triangle -> zipper.origin(numbers[triangle]));
        flipped = new boolean[numbers.length];
        inner = new boolean[edges.count()];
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
        return origins[triangle];
    }

    Piece of(int triangle) {
        return all.get(pieceOf[triangle]);
    }

    /** The id of the compartment in front of a piece or behind it. */
    int space(Piece piece, boolean inFront) {
        return inFront ? raw.front(piece.origin) : raw.back(piece.origin);
    }

    boolean isBorder(int edge) {
        return !inner[edge];
    }

    double length(int edge) {
        return mesh.point(edges.start(edge)).distance(mesh.point(edges.end(edge)));
    }

    private Vec3 middle(int edge) {
        return mesh.point(edges.start(edge)).lerp(mesh.point(edges.end(edge)), 0.5);
    }

    /** Whether a triangle's front is its piece's back. */
    boolean isFlipped(int triangle) {
        return flipped[triangle];
    }

    /** The unit normal towards the front of the triangle's piece. */
    Vec3 normal(int triangle) {
        return raw.plating.normal(origin(triangle)).times(flipped[triangle] ? -1 : 1);
    }

    /** The flat triangle's area, as a vector towards the front of its piece. */
    Vec3 vectorArea(int triangle) {
        return mesh.vectorArea(triangle).times(flipped[triangle] ? -1 : 1);
    }

    /** Where a side starts, going counter-clockwise about its piece's front. */
    int from(int side) {
        return flipped[side / 3] ? edges.to(side) : edges.from(side);
    }

    int to(int side) {
        return flipped[side / 3] ? edges.from(side) : edges.to(side);
    }

    /** The side that follows one on the border of its piece. */
    int nextOnBorder(int side) {
        int next = after(side);
        while (inner[edges.edgeOf(next)]) {
            next = after(mate(next));
        }
        return next;
    }

    /** Whether the triangles of two sides on one edge are one smooth piece of one face there. */
    boolean continues(int side, int other) {
        int one = origins[side / 3];
        int two = origins[other / 3];
        return raw.isSameSurface(one, two)
                && !(raw.mayLieAcrossSeam(one, two) && raw.liesAcrossSeam(one, two, middle(edges.edgeOf(side))));
    }

    /**
     * Whether two sides on one edge belong to one wall, which arrives there and turns back. A wall that
     * a stiffener alone stands on has no fold there, however its slivers lean.
     */
    boolean isFold(int one, int other) {
        Piece piece = of(one / 3);
        if (!raw.divides(piece.origin) || raw.wall(piece.origin) != raw.wall(origins[other / 3])) {
            return false;
        }
        return tip(one) == tip(other)
                || (piece == of(other / 3)
                        && edges.sideCount(edges.edgeOf(one)) > 3
                        && from(one) == to(other)
                        && raw.plane(piece.origin) != null
                        && facesForward(one / 3) != facesForward(other / 3));
    }

    private int tip(int side) {
        return edges.to(EdgeTable.next(side));
    }

    private boolean facesForward(int triangle) {
        return mesh.vectorArea(triangle).dot(raw.plating.normal(origin(triangle))) > 0;
    }

    private int after(int side) {
        return flipped[side / 3] ? EdgeTable.next(EdgeTable.next(side)) : EdgeTable.next(side);
    }

    private int mate(int side) {
        int edge = edges.edgeOf(side);
        return edges.side(edge, 0) + edges.side(edge, 1) - side;
    }

    private Piece grow(int first) {
        IntList triangles = new IntList();
        triangles.add(first);
        pieceOf[first] = all.size();
        for (int i = 0; i < triangles.size(); i++) {
            int triangle = triangles.get(i);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = edges.edgeOf(side);
                if (!inner[edge] && edges.sideCount(edge) == 2) {
                    cross(side, origins[first], triangles);
                }
            }
        }
        Piece piece = new Piece(all.size(), origins[first], triangles.toArray());
        all.add(piece);
        return piece;
    }

    /** Takes the triangle beyond a side into the growing piece, if it fits the one that the piece started from. */
    private void cross(int side, int model, IntList triangles) {
        int mate = mate(side);
        int other = mate / 3;
        int origin = origins[other];
        boolean flip = edges.from(mate) == from(side);
        if ((pieceOf[other] < 0 || (pieceOf[other] == all.size() && flipped[other] == flip))
                && raw.front(origin) == (flip ? raw.back(model) : raw.front(model))
                && raw.back(origin) == (flip ? raw.front(model) : raw.back(model))
                && continues(side, mate)) {
            inner[edges.edgeOf(side)] = true;
            if (pieceOf[other] < 0) {
                pieceOf[other] = all.size();
                flipped[other] = flip;
                triangles.add(other);
            }
        }
    }

    private void measure(Piece piece, int[] countedIn) {
        for (int triangle : piece.triangles) {
            int origin = origin(triangle);
            piece.area += countedIn[origin] == all.size() ? 0 : raw.areas[origin];
            countedIn[origin] = all.size();
            piece.onlySeal &= raw.isSeal(origin);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = edges.edgeOf(side);
                if (isBorder(edge)) {
                    double length = length(edge);
                    piece.perimeter += length;
                    piece.freeLength += edges.sideCount(edge) == 1 ? length : 0;
                }
            }
        }
    }
}
