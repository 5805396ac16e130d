package org.bonjean.geometry.tessellate;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.polygon.DelaunayMesh;
import org.bonjean.geometry.polygon.EarClipper;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;

/** Meshes a trimmed face: its loops as polygons, filled with the grid points that lie well inside them. */
final class TrimmedMesher {
    // In cells, which is how lengths are measured here, so that triangles follow the grid.
    private static final double CLEARANCE = 0.3;

    private final ParameterGrid grid;
    private final LoopSampler sampler;
    private final DoubleList uv = new DoubleList();
    private final DoubleList cells = new DoubleList();
    private final DoubleList points = new DoubleList();
    private final DoubleList middles = new DoubleList();
    private final IntList borderNext = new IntList();

    TrimmedMesher(NurbsSurface surface, ParameterGrid grid, ChordRule rule) {
        this.grid = grid;
        sampler = new LoopSampler(surface, grid, rule);
    }

    FaceMesh mesh(Loop outer, List<Loop> holes) {
        List<List<int[]>> polygons = new ArrayList<>();
        for (List<List<LoopSampler.Side>> part : sample(outer, holes)) {
            List<int[]> loops = new ArrayList<>();
            for (List<LoopSampler.Side> sides : part) {
                loops.add(addLoop(sides, loops.isEmpty()));
            }
            polygons.add(loops);
        }
        int borderCount = borderNext.size();
        addGridPoints();
        double[] xy = cells.toArray();
        IntList triangles = new IntList();
        for (List<int[]> loops : polygons) {
            triangles.addAll(EarClipper.triangulate(xy, loops));
        }
        DelaunayMesh mesh = new DelaunayMesh(xy, triangles.toArray());
        for (int point = borderCount; point < borderNext.size(); point++) {
            mesh.insert(point);
        }
        keepCreases(mesh);
        return new FaceMesh(
                new TriangleMesh(points.toArray(), mesh.triangles()),
                uv.toArray(),
                borderNext.toArray(),
                middles.toArray());
    }

    private List<List<List<LoopSampler.Side>>> sample(Loop outer, List<Loop> holes) {
        List<List<LoopSampler.Side>> loops = new ArrayList<>();
        loops.add(sampler.sample(outer));
        if (loops.get(0).size() < 3) {
            return List.of();
        }
        for (Loop hole : holes) {
            loops.add(sampler.sample(hole));
        }
        loops.removeIf(sides -> sides.size() < 3);
        return LoopUntangler.untangle(loops, sampler);
    }

    private void keepCreases(DelaunayMesh mesh) {
        for (int axis = 0; axis < 2; axis++) {
            for (int line = 1; line < (axis == 0 ? grid.us() : grid.vs()).length - 1; line++) {
                if (sampler.isCrease(axis, line)) {
                    mesh.keepLine(axis, line);
                }
            }
        }
    }

    private int[] addLoop(List<LoopSampler.Side> sides, boolean counterClockwise) {
        int count = sides.size();
        Vec3 origin = sides.get(0).start();
        double area = 0;
        for (int i = 2; i < count; i++) {
            area += sides.get(i - 1)
                    .start()
                    .minus(origin)
                    .cross(sides.get(i).start().minus(origin))
                    .z();
        }
        boolean forward = (area > 0) == counterClockwise;
        int first = borderNext.size();
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            LoopSampler.Side side = sides.get(forward ? i : count - 1 - i);
            Vec3 start = forward ? side.start() : sides.get((count - i) % count).start();
            indices[i] = first + i;
            addPoint(start, sampler.inSpace(side.middle()), first + (i + 1) % count);
        }
        return indices;
    }

    private void addPoint(Vec3 parameters, Vec3 middle, int next) {
        Vec3 cell = sampler.inCells(parameters);
        uv.add(parameters.x(), parameters.y());
        cells.add(cell.x(), cell.y());
        points.add(sampler.inSpace(parameters));
        middles.add(middle);
        borderNext.add(next);
    }

    /** Coarse to fine, which keeps both the search for each point and the flips after it short. */
    private void addGridPoints() {
        int columns = grid.us().length;
        int rows = grid.vs().length;
        boolean[][] wanted = wellInside(columns, rows);
        for (int stride = Integer.highestOneBit(Math.max(columns, rows)); stride > 0; stride /= 2) {
            for (int j = stride; j < rows - 1; j += stride) {
                for (int i = stride; i < columns - 1; i += stride) {
                    if (wanted[j][i]) {
                        wanted[j][i] = false;
                        addPoint(new Vec3(grid.us()[i], grid.vs()[j], 0), Vec3.ZERO, -1);
                    }
                }
            }
        }
    }

    private boolean[][] wellInside(int columns, int rows) {
        boolean[][] inside = new boolean[rows][columns];
        boolean[][] crowded = new boolean[rows][columns];
        for (int point = 0; point < borderNext.size(); point++) {
            Segment side = new Segment(cell(point), cell(borderNext.get(point)));
            Box reach = new Box(side.from(), side.from()).including(side.to()).grown(CLEARANCE);
            for (int j = Math.max(0, (int) Math.ceil(reach.min().y()));
                    j < rows && j <= reach.max().y();
                    j++) {
                if ((side.from().y() > j) != (side.to().y() > j)) {
                    double crossing = side.at(
                                    (j - side.from().y()) / side.direction().y())
                            .x();
                    for (int i = 0; i < columns && i < crossing; i++) {
                        inside[j][i] ^= true;
                    }
                }
                for (int i = Math.max(0, (int) Math.ceil(reach.min().x()));
                        i < columns && i <= reach.max().x();
                        i++) {
                    Vec3 node = new Vec3(i, j, 0);
                    double clearance = sampler.isCrease(0, i) || sampler.isCrease(1, j) ? CLEARANCE / 100 : CLEARANCE;
                    crowded[j][i] |= side.nearest(node).distance(node) < clearance;
                }
            }
        }
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                inside[j][i] &= !crowded[j][i];
            }
        }
        return inside;
    }

    private Vec3 cell(int point) {
        return new Vec3(cells.get(2 * point), cells.get(2 * point + 1), 0);
    }
}
