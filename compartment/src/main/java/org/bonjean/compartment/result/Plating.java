package org.bonjean.compartment.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bonjean.compartment.divide.Cells;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.measure.CurvedMesh;
import org.bonjean.compartment.measure.Lattice;
import org.bonjean.compartment.measure.PointMemo;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivision;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.support.DisjointSets;

/**
 * Every face, overshoot and stiffeners included, as triangles that are split wherever faces cross and share their
 * edges there. Their corners lie where the true surfaces meet.
 *
 * <p>Faces that meet exactly are made to cross by a hair first, so beside such a joint some triangles have no area and
 * some edges no length. Planes are left out where they lie in the sea.
 */
public final class Plating {
    /** The compartment id that stands for the sea. */
    public static final int OUTSIDE = 0;

    /** What a triangle is part of. */
    public enum Kind {
        /** A face of the model, a closure or a plane. */
        PLATE,
        /** A strip that closes a gap between a face and a wall; it has no width where the gap has none. */
        SEAL,
        /** A face that lies on another, or bounds a dropped sliver, and so divides nothing. */
        DOUBLE
    }

    private final Subdivision layout;
    private final Survey survey;
    private final CurvedMesh lift;
    private final TriangleMesh mesh;
    private final int level;

    public Plating(Subdivision layout, Survey survey) {
        this.layout = layout;
        this.survey = survey;
        Cells cells = layout.cells();
        lift = new CurvedMesh(
                cells.division, cells.mesh.tiles, chosen(), PointMemo.none(), survey.tolerances, Monitor.SILENT);
        double[] points = cells.division.mesh().points().clone();
        int[] corners = new int[3 * lift.count()];
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = lift.edges.from(corner);
            lift.common(corner).store(points, corners[corner]);
        }
        mesh = new TriangleMesh(points, corners);
        level = Math.max(1, survey.envelope().level());
    }

    /** With the plates go the parts of skirts that tie a stiffener's edge to the plate that it rests on. */
    private int[] chosen() {
        Cells cells = layout.cells();
        int count = cells.triangleAreas.length;
        int[] corners = cells.division.mesh().triangles();
        BitSet counted = new BitSet();
        BitSet skirts = new BitSet();
        BitSet onPlate = new BitSet();
        for (int triangle = 0; triangle < count; triangle++) {
            Tile tile = cells.tile(triangle);
            if (counts(triangle)) {
                counted.set(triangle);
                Arrays.stream(corners, 3 * triangle, 3 * triangle + 3).forEach(onPlate::set);
            } else if (tile.role() == Tile.Role.EXTENSION && !tile.patch().isFiller()) {
                skirts.set(triangle);
            }
        }
        DisjointSets parts = partsOf(skirts, counted);
        BitSet reachesTip = new BitSet();
        int tilePoints = cells.mesh.points.size();
        skirts.stream()
                .filter(t -> Arrays.stream(corners, 3 * t, 3 * t + 3)
                        .anyMatch(point -> point < tilePoints && !onPlate.get(point)))
                .forEach(t -> reachesTip.set(parts.find(t)));
        skirts.stream()
                .filter(t -> !reachesTip.get(parts.find(t))
                        || Arrays.stream(corners, 3 * t, 3 * t + 3).allMatch(onPlate::get))
                .forEach(counted::set);
        return counted.stream().toArray();
    }

    /** The parts into which the counted triangles cut each skirt, whose two tiles follow each other. */
    private DisjointSets partsOf(BitSet skirts, BitSet counted) {
        CellDivision division = layout.cells().division;
        EdgeTable edges =
                new EdgeTable(division.mesh().pointCount(), division.mesh().triangles());
        DisjointSets parts = new DisjointSets(division.parents().length);
        for (int side = 0; side < division.mesh().triangles().length; side++) {
            if (!skirts.get(side / 3)) {
                continue;
            }
            int edge = edges.edgeOf(side);
            int[] around = IntStream.range(0, edges.sideCount(edge))
                    .map(i -> edges.side(edge, i) / 3)
                    .toArray();
            boolean open = Arrays.stream(around).noneMatch(counted::get);
            for (int other : around) {
                if (open
                        && skirts.get(other)
                        && Math.abs(division.parents()[other] - division.parents()[side / 3]) <= 1) {
                    parts.union(side / 3, other);
                }
            }
        }
        return parts;
    }

    private boolean counts(int triangle) {
        Tile tile = layout.cells().tile(triangle);
        boolean inside = layout.front(triangle) != OUTSIDE || !tile.isOfPlane();
        return layout.front(triangle) != layout.back(triangle) || (tile.role() == Tile.Role.PLATE && inside);
    }

    /** The triangles as flat ones. Not every point is used. */
    public TriangleMesh mesh() {
        return mesh;
    }

    public EdgeTable edges() {
        return lift.edges;
    }

    public Source source(int triangle) {
        return lift.tile(triangle).patch().source;
    }

    public Kind kind(int triangle) {
        int index = lift.triangle(triangle);
        CellDivision division = layout.cells().division;
        if (lift.tile(triangle).role() != Tile.Role.PLATE) {
            return Kind.SEAL;
        }
        return division.front(index) != division.back(index)
                        && front(triangle) == back(triangle)
                        && survey.isDouble(index)
                ? Kind.DOUBLE
                : Kind.PLATE;
    }

    /** The id of the compartment that the triangle's normal points into. */
    public int front(int triangle) {
        return survey.idOfSpace[layout.front(lift.triangle(triangle))];
    }

    public int back(int triangle) {
        return survey.idOfSpace[layout.back(lift.triangle(triangle))];
    }

    /** The unit normal, which holds even where the triangle has no area. */
    public Vec3 normal(int triangle) {
        return layout.cells().mesh.normal(lift.parent(triangle));
    }

    /** The smooth piece of true surface under a curved triangle, mirrored if its source is; empty under a flat one. */
    public Optional<NurbsSurface> surface(int triangle) {
        return Optional.ofNullable(lift.tile(triangle).patch().surface);
    }

    /** The true plane under a flat triangle. A seal may have neither a plane nor a surface. */
    public Optional<Plane> plane(int triangle) {
        return Optional.ofNullable(lift.tile(triangle).patch().plane);
    }

    /** The u and v of corner 3t + k on its triangle's {@link #surface}, as x and y. They may lie a little outside its domain. */
    public Vec3 parameters(int corner) {
        return lift.parameters(corner);
    }

    /** Lengths below this are the rounding of the model, or the hair by which faces were made to cross. */
    public double resolution() {
        return survey.tolerances.reportable();
    }

    /** The widest gap that was taken as closed. */
    public double gap() {
        return survey.tolerances.gap();
    }

    /** A reader of true shapes, for one thread. */
    public Shapes shapes() {
        return new Shapes();
    }

    /** Gives triangles and their sides as they run on the true surfaces, to the accuracy of the analysis. */
    public final class Shapes {
        private final Lattice lattice = new Lattice(lift, level);

        private Shapes() {}

        /** Adds a triangle's true shape. The shapes of a compartment's walls close without a slit. */
        public void add(int triangle, CurvedTriangles shape) {
            lattice.addShape(triangle, normal(triangle), shape);
        }

        /** Side 3t + k, from its start to its end. */
        public List<Parabola> curve(int side) {
            if (lift.joint(side) == null && !lift.tile(side / 3).patch().isCurved()) {
                Vec3 from = lift.point(side);
                Vec3 to = lift.point(EdgeTable.next(side));
                return List.of(new Parabola(from, from.lerp(to, 0.5), to));
            }
            lattice.fill(side / 3);
            List<Parabola> arcs = new ArrayList<>();
            for (int i = 0; i < lattice.steps(); i += 2) {
                arcs.add(new Parabola(
                        lattice.sharedNode(side % 3, i),
                        lattice.sharedNode(side % 3, i + 1),
                        lattice.sharedNode(side % 3, i + 2)));
            }
            return arcs;
        }
    }
}
