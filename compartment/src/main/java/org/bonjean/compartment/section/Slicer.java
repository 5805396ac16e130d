package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Moments;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.solid.TriangleClipper;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;

/** Cuts the plating at stations. Each triangle of the plating is held as the curved pieces of its true shape. */
final class Slicer {
    private static final int BATCH = 256;

    /** Takes the edges that a station makes of a triangle. They have the triangle's back to their left. */
    interface Receiver {
        void accept(int triangle, Parabola edge);
    }

    private record Batch(CurvedTriangles pieces, int[] ends, double[] ranges, double[] cones) {}

    private final Plating plating;
    private final List<Batch> batches;
    // Pieces are numbered through all batches.
    private final int[] firstPiece;
    private final int[] triangleOfPiece;
    private final double[] ranges;
    private final double hair;

    Slicer(Plating plating, Monitor monitor) {
        this.plating = plating;
        int count = plating.mesh().triangleCount();
        batches = Parallel.map(
                (count + BATCH - 1) / BATCH,
                "Preparing sections",
                monitor,
                i -> batch(plating, i * BATCH, Math.min(count, (i + 1) * BATCH)));
        firstPiece = new int[count + 1];
        for (int triangle = 0; triangle < count; triangle++) {
            firstPiece[triangle + 1] = firstOfBatch(triangle) + batches.get(triangle / BATCH).ends[triangle % BATCH];
        }
        triangleOfPiece = new int[firstPiece[count]];
        ranges = new double[2 * firstPiece[count]];
        for (int triangle = 0; triangle < count; triangle++) {
            Arrays.fill(triangleOfPiece, firstPiece[triangle], firstPiece[triangle + 1], triangle);
        }
        for (int i = 0; i < batches.size(); i++) {
            double[] some = batches.get(i).ranges;
            System.arraycopy(some, 0, ranges, 2 * firstPiece[i * BATCH], some.length);
        }
        double farthest = Arrays.stream(ranges).map(Math::abs).max().orElse(0);
        hair = 1e-5 * plating.resolution() + 1e-14 * farthest;
    }

    private static Batch batch(Plating plating, int from, int to) {
        Plating.Shapes shapes = plating.shapes();
        CurvedTriangles pieces = new CurvedTriangles();
        int[] ends = new int[to - from];
        double[] cones = new double[to - from];
        CurvedTriangles shape = new CurvedTriangles();
        for (int triangle = from; triangle < to; triangle++) {
            shape.clear();
            shapes.add(triangle, shape);
            Moments cone = new Moments(plating.mesh().corner(0, 0));
            shape.addTo(cone, 1);
            cones[triangle - from] = cone.volume();
            pieces.addAll(shape, false);
            ends[triangle - from] = pieces.count();
        }
        double[] ranges = new double[2 * pieces.count()];
        for (int piece = 0; piece < pieces.count(); piece++) {
            Box box = pieces.bounds(piece, piece + 1);
            ranges[2 * piece] = box.min().x();
            ranges[2 * piece + 1] = box.max().x();
        }
        return new Batch(pieces, ends, ranges, cones);
    }

    /** How far beside a station the cut is made, so that no rounding decides the side of what lies in the station. */
    double hair() {
        return hair;
    }

    /** The range of x of a triangle's true shape. */
    Interval range(int triangle) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int piece = firstPiece[triangle]; piece < firstPiece[triangle + 1]; piece++) {
            least = Math.min(least, ranges[2 * piece]);
            most = Math.max(most, ranges[2 * piece + 1]);
        }
        return new Interval(least, most);
    }

    /** The volume of the cone to a triangle's true shape, from a point that all triangles share. */
    double cone(int triangle) {
        return batches.get(triangle / BATCH).cones[triangle % BATCH];
    }

    RangeIndex index(IntStream triangles) {
        IntList pieces = new IntList();
        triangles.forEach(triangle -> {
            for (int piece = firstPiece[triangle]; piece < firstPiece[triangle + 1]; piece++) {
                pieces.add(piece);
            }
        });
        return new RangeIndex(ranges, pieces.toArray());
    }

    List<SectionEdge> edges(RangeIndex index, double x) {
        List<SectionEdge> edges = new ArrayList<>();
        slice(
                index,
                x,
                (triangle, edge) -> edges.add(new SectionEdge(
                        edge,
                        plating.back(triangle),
                        plating.front(triangle),
                        plating.kind(triangle),
                        plating.source(triangle))));
        return List.copyOf(edges);
    }

    void slice(RangeIndex index, double x, Receiver receiver) {
        TriangleClipper clipper = TriangleClipper.forEdges(new Plane(Vec3.X, x));
        List<Parabola> edges = clipper.edges();
        IntList pieces = index.at(x);
        for (int i = 0; i < pieces.size(); i++) {
            int triangle = triangleOfPiece[pieces.get(i)];
            int known = edges.size();
            clipper.clip(batches.get(triangle / BATCH).pieces, pieces.get(i) - firstOfBatch(triangle));
            for (int k = known; k < edges.size(); k++) {
                receiver.accept(triangle, edges.get(k));
            }
        }
    }

    private int firstOfBatch(int triangle) {
        return firstPiece[triangle - triangle % BATCH];
    }
}
