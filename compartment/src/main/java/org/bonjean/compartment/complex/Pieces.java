package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.mesh.Zipper;
import org.bonjean.geometry.support.IntList;

/** A mesh of the plating, with its triangles merged into the pieces that will be faces. */
final class Pieces {
    /** Connected triangles of one surface between the same two spaces. Its front is that of its first triangle. */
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

        /** The width of a strip with the same area and perimeter. */
        double width() {
            return 2 * Math.abs(area) / (perimeter + Double.MIN_NORMAL);
        }
    }

    final MeasuredPlating measured;
    final TriangleMesh mesh;
    final EdgeTable edges;
    final List<Piece> all;

    private final Zipper.Snapshot zipped;
    private final int[] origins;
    private final int[] pieceOf;
    private final boolean[] flipped;
    private final boolean[] inner;

    private Pieces(
            MeasuredPlating measured,
            Zipper.Snapshot zipped,
            TriangleMesh mesh,
            EdgeTable edges,
            List<Piece> all,
            int[] pieceOf,
            boolean[] flipped,
            boolean[] inner) {
        this.measured = measured;
        this.zipped = zipped;
        this.mesh = mesh;
        this.edges = edges;
        this.all = all;
        this.pieceOf = pieceOf;
        this.flipped = flipped;
        this.inner = inner;
        origins = zipped.origins();
    }

    static Pieces of(MeasuredPlating measured, Zipper.Snapshot zipped) {
        TriangleMesh mesh = zipped.mesh();
        EdgeTable edges = new EdgeTable(mesh.pointCount(), mesh.triangles());
        int[] pieceOf = new int[mesh.triangleCount()];
        Arrays.fill(pieceOf, -1);
        Pieces pieces = new Pieces(
                measured,
                zipped,
                mesh,
                edges,
                new ArrayList<>(),
                pieceOf,
                new boolean[pieceOf.length],
                new boolean[edges.count()]);
        int[] countedIn = new int[measured.count()];
        for (int triangle = 0; triangle < pieceOf.length; triangle++) {
            if (pieceOf[triangle] < 0) {
                pieces.measure(pieces.grow(triangle), countedIn);
            }
        }
        return pieces;
    }

    /** The same pieces with their points slightly moved. */
    Pieces withPoints(double[] points) {
        return new Pieces(
                measured, zipped, new TriangleMesh(points, mesh.triangles()), edges, all, pieceOf, flipped, inner);
    }

    /** The triangle's number in the zipper. */
    int number(int triangle) {
        return zipped.numbers()[triangle];
    }

    /** The side of the plating whose curve a side follows; see {@link SideCurves}. */
    int guide(int side) {
        return zipped.guides()[side];
    }

    /** The triangle of the plating that a triangle is a part of. */
    int origin(int triangle) {
        return origins[triangle];
    }

    Piece pieceOf(int triangle) {
        return all.get(pieceOf[triangle]);
    }

    /** The id of the compartment in front of a piece or behind it. */
    int space(Piece piece, boolean inFront) {
        return inFront ? measured.front(piece.origin) : measured.back(piece.origin);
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
        return measured.plating.normal(origin(triangle)).times(flipped[triangle] ? -1 : 1);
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
        return measured.isSameSurface(one, two)
                && !(measured.mayLieAcrossSeam(one, two)
                        && measured.liesAcrossSeam(one, two, middle(edges.edgeOf(side))));
    }

    /**
     * Whether two sides on one edge belong to one wall, which arrives there and turns back. Where only a
     * stiffener meets the wall, triangles that face opposite ways are noise, and no fold.
     */
    boolean isFold(int one, int other) {
        Piece piece = pieceOf(one / 3);
        if (!measured.divides(piece.origin) || measured.wall(piece.origin) != measured.wall(origins[other / 3])) {
            return false;
        }
        return tip(one) == tip(other)
                || (piece == pieceOf(other / 3)
                        && edges.sideCount(edges.edgeOf(one)) > 3
                        && from(one) == to(other)
                        && measured.plane(piece.origin) != null
                        && facesForward(one / 3) != facesForward(other / 3));
    }

    private int tip(int side) {
        return edges.to(EdgeTable.next(side));
    }

    private boolean facesForward(int triangle) {
        return mesh.vectorArea(triangle).dot(measured.plating.normal(origin(triangle))) > 0;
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
                && measured.front(origin) == (flip ? measured.back(model) : measured.front(model))
                && measured.back(origin) == (flip ? measured.front(model) : measured.back(model))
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
            piece.area += countedIn[origin] == all.size() ? 0 : measured.areas[origin];
            countedIn[origin] = all.size();
            piece.onlySeal &= measured.isSeal(origin);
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
