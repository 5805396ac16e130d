package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.Plating;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.solid.TriangleClipper;

/**
 * Yoon's cutter: shares a structure's faces and edges out among the blocks between planes. A face that a plane crosses
 * gets a new seam there; one that lies in a plane goes to the block below it.
 */
final class Cutter {
    // Faces are cut this share of the resolution above the plane, clear of the edges that lie exactly in it.
    private static final double CLEARANCE = 1e-3;
    private static final double RISING_SINE = 1e-3;

    private final RawPlating raw;
    private final List<Partition> cuts;
    private final Plating.Shapes shapes;
    private final Map<Face, Box> bounds = new HashMap<>();
    private final Map<Block.Bay, Block> blocks = new TreeMap<>(Block.Bay.ORDER);

    private Cutter(RawPlating raw, List<Partition> cuts) {
        this.raw = raw;
        this.cuts = cuts;
        shapes = raw.plating.shapes();
    }

    static List<Block> cut(Topology topology, RawPlating raw, List<Partition> planes, Monitor monitor) {
        Cutter cutter = new Cutter(raw, sorted(planes, raw.resolution));
        Block.Bay first = new Block.Bay(0, 0, 0);
        for (Face face : topology.faces) {
            monitor.checkCancelled();
            monitor.progress("Cutting blocks", (double) cutter.bounds.size() / topology.faces.size());
            List<Integer> triangles = face.plate.triangles();
            cutter.bounds.put(face, triangles.stream().map(t -> raw.bounds[t]).reduce(Box.EMPTY, Box::union));
            triangles.forEach(triangle -> cutter.share(face, triangle, first));
        }
        for (Edge edge : topology.edges) {
            edge.arcs.forEach(arc -> cutter.shareJoint(arc, edge.radial, 0, first));
        }
        return cutter.blocks.values().stream()
                .filter(block -> block.area() > raw.resolution * block.bounds().diagonal())
                .toList();
    }

    private static List<Partition> sorted(List<Partition> planes, double resolution) {
        List<Partition> cuts = new ArrayList<>();
        for (Partition plane : planes) {
            if (plane.limits() != null) {
                throw new IllegalArgumentException("a cut runs through the whole model, and can have no limits");
            }
            if (cuts.stream()
                    .noneMatch(cut -> cut.axis() == plane.axis()
                            && Math.abs(cut.position() - plane.position()) <= 2 * resolution)) {
                cuts.add(plane);
            }
        }
        cuts.sort(Comparator.comparing(Partition::axis).thenComparingDouble(Partition::position));
        return cuts;
    }

    /** Most triangles lie in one block, and need not be shaped again. */
    private void share(Face face, int triangle, Block.Bay first) {
        Block.Bay bay = first;
        for (int index = 0; index < cuts.size(); index++) {
            int side = side(face, raw.bounds[triangle], cuts.get(index));
            if (side == 0) {
                CurvedTriangles shape = new CurvedTriangles();
                shapes.add(triangle, shape);
                share(face, shape, index, bay);
                return;
            }
            bay = side > 0 ? bay.beyond(cuts.get(index).axis()) : bay;
        }
        block(bay)
                .add(
                        new Block.Part(face.plate.source(), raw.areas[triangle], raw.moments[triangle]),
                        raw.bounds[triangle]);
    }

    private void share(Face face, CurvedTriangles shape, int index, Block.Bay bay) {
        if (shape.count() == 0) {
            return;
        }
        if (index == cuts.size()) {
            block(bay).add(new Block.Part(face.plate.source(), shape.area(), shape.areaMoment()), shape.bounds());
            return;
        }
        Partition cut = cuts.get(index);
        int side = side(face, shape.bounds(), cut);
        if (side != 0) {
            share(face, shape, index + 1, side > 0 ? bay.beyond(cut.axis()) : bay);
            return;
        }
        Vec3 up = cut.axis().direction();
        TriangleClipper below = clipped(shape, new Plane(up, level(cut)));
        share(face, below.below(), index + 1, bay);
        share(face, clipped(shape, new Plane(up.times(-1), -level(cut))).below(), index + 1, bay.beyond(cut.axis()));
        below.edges().forEach(arc -> shareSeam(arc, cut.axis(), Joint.Kind.BUTT, index + 1, bay));
    }

    private static TriangleClipper clipped(CurvedTriangles shape, Plane plane) {
        TriangleClipper clipper = TriangleClipper.forParts(plane);
        for (int triangle = 0; triangle < shape.count(); triangle++) {
            if (clipper.clip(shape, triangle)) {
                clipper.below().add(shape, triangle);
            }
        }
        return clipper;
    }

    /** A seam lies between a bay and the next along an axis. */
    private void shareSeam(Parabola arc, Axis across, Joint.Kind kind, int index, Block.Bay bay) {
        if (index == cuts.size()) {
            block(bay).addSeam(new Block.Seam(bay.beyond(across), kind), arc.length());
            block(bay.beyond(across)).addSeam(new Block.Seam(bay, kind), arc.length());
            return;
        }
        Partition cut = cuts.get(index);
        for (Parabola part : liesIn(arc, cut) ? List.of(arc) : split(arc, cut)) {
            boolean above = !liesIn(arc, cut) && height(part.middle(), cut) > 0;
            shareSeam(part, across, kind, index + 1, above ? bay.beyond(cut.axis()) : bay);
        }
    }

    private void shareJoint(Parabola arc, List<PartialEdge> uses, int index, Block.Bay bay) {
        if (uses.size() < 2) {
            return;
        }
        if (index == cuts.size()) {
            block(bay).addJoint(kindOf(uses), isWeld(uses) ? arc.length() : 0);
            return;
        }
        Partition cut = cuts.get(index);
        if (!liesIn(arc, cut)) {
            for (Parabola part : split(arc, cut)) {
                shareJoint(part, uses, index + 1, height(part.middle(), cut) > 0 ? bay.beyond(cut.axis()) : bay);
            }
            return;
        }
        List<PartialEdge> above = uses.stream().filter(use -> rises(use, cut)).toList();
        List<PartialEdge> below = uses.stream().filter(use -> !rises(use, cut)).toList();
        // A face that runs through the joint was cut, and has its seam already.
        if (!below.isEmpty() && above.stream().anyMatch(use -> side(use.face(), cut) > 0)) {
            shareSeam(arc, cut.axis(), isWeld(below) || isWeld(above) ? Joint.Kind.BUTT : kindOf(uses), index + 1, bay);
        }
        shareJoint(arc, below, index + 1, bay);
        shareJoint(arc, above, index + 1, bay.beyond(cut.axis()));
    }

    private static boolean isWeld(List<PartialEdge> uses) {
        return uses.size() > 1 && Joints.isJoint(uses);
    }

    /** A bulkhead's fillet stays one, though the plate that it stands on is cut there. */
    private static Joint.Kind kindOf(List<PartialEdge> uses) {
        return Joint.Kind.of(uses.get(0).edge.radial.size());
    }

    private boolean rises(PartialEdge use, Partition cut) {
        int side = side(use.face(), cut);
        return side == 0 ? cut.axis().of(use.seat.inward()) > RISING_SINE : side > 0;
    }

    /** -1 if a face lies below a cut or in it, 1 if above, and 0 if it is cut. Touching does not count. */
    private int side(Face face, Partition cut) {
        Box box = bounds.getOrDefault(face, Box.EMPTY);
        return height(box.max(), cut) <= raw.resolution ? -1 : height(box.min(), cut) >= -raw.resolution ? 1 : 0;
    }

    private int side(Face face, Box part, Partition cut) {
        int side = side(face, cut);
        Axis axis = cut.axis();
        return side != 0 ? side : axis.of(part.max()) < level(cut) ? -1 : axis.of(part.min()) > level(cut) ? 1 : 0;
    }

    private boolean liesIn(Parabola arc, Partition cut) {
        return Math.abs(height(arc.from(), cut)) <= raw.resolution
                && Math.abs(height(arc.middle(), cut)) <= raw.resolution
                && Math.abs(height(arc.to(), cut)) <= raw.resolution;
    }

    /** The parts of an arc between the places where it passes through a cut. */
    private static List<Parabola> split(Parabola arc, Partition cut) {
        double start = height(arc.from(), cut);
        double slope = cut.axis().of(arc.derivative(0));
        double bend = -4 * cut.axis().of(arc.bulge());
        double half = -(slope + Math.copySign(Math.sqrt(slope * slope - 4 * bend * start), slope)) / 2;
        List<Parabola> parts = new ArrayList<>();
        double from = 0;
        for (double root : new double[] {Math.min(start / half, half / bend), Math.max(start / half, half / bend), 1}) {
            if (root > from && root <= 1) {
                parts.add(new Parabola(arc.at(from), arc.at((from + root) / 2), arc.at(root)));
                from = root;
            }
        }
        return parts;
    }

    private static double height(Vec3 point, Partition cut) {
        return cut.axis().of(point) - cut.position();
    }

    private double level(Partition cut) {
        return cut.position() + CLEARANCE * raw.resolution;
    }

    private Block block(Block.Bay bay) {
        return blocks.computeIfAbsent(bay, unused -> new Block(Set.of(bay)));
    }
}
