package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.complex.MeasuredPlating;
import org.bonjean.compartment.topology.AppliedOperators;
import org.bonjean.compartment.topology.Face;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;

/**
 * Yoon's cutter: splits the edges and faces of a structure at planes, and sorts the faces into the bays between them. A
 * face that lies in a plane goes to the bay below it.
 */
final class Cutter {
    /** Yoon's part: the faces that one plate has in one bay, and their shape. */
    record Share(Bay bay, List<Face> faces, PlateShape shape) {
        Share beyond(Axis axis) {
            return new Share(bay.beyond(axis), faces, shape);
        }
    }

    private final Topology topology;
    private final CuttingPlane plane;
    private final double gap;
    private final EdgeCutter edges;

    private Cutter(Topology topology, CuttingPlane plane, double gap) {
        this.topology = topology;
        this.plane = plane;
        this.gap = gap;
        edges = new EdgeCutter(new AppliedOperators(topology), plane, gap);
    }

    /** Changes the structure, and returns the shares that hold all its faces. */
    static List<Share> cut(Topology topology, MeasuredPlating measured, List<Partition> planes, Monitor monitor) {
        List<CuttingPlane> sorted = sorted(planes, measured.resolution);
        List<Share> shares = topology.faces.stream()
                .map(face -> new Share(Bay.FIRST, List.of(face), PlateShape.of(face.plate, measured)))
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            monitor.progress("Cutting blocks", (double) i / sorted.size());
            Cutter cutter = new Cutter(topology, sorted.get(i), measured.gap);
            List<Share> next = new ArrayList<>();
            for (Share share : shares) {
                monitor.checkCancelled();
                next.addAll(cutter.cut(share));
            }
            shares = next;
        }
        return shares;
    }

    private static List<CuttingPlane> sorted(List<Partition> planes, double resolution) {
        List<CuttingPlane> sorted = new ArrayList<>();
        for (Partition cut : planes) {
            if (cut.limits() != null) {
                throw new IllegalArgumentException("a cut runs through the whole model, and can have no limits");
            }
            if (sorted.stream()
                    .noneMatch(plane -> plane.axis() == cut.axis()
                            && Math.abs(plane.position() - cut.position()) <= 2 * resolution)) {
                sorted.add(new CuttingPlane(cut.axis(), cut.position(), resolution));
            }
        }
        sorted.sort(Comparator.comparing(CuttingPlane::axis).thenComparingDouble(CuttingPlane::position));
        return sorted;
    }

    private List<Share> cut(Share share) {
        return switch (plane.sideOf(extentOf(share))) {
            case BELOW, IN -> List.of(share);
            case ABOVE -> List.of(share.beyond(plane.axis()));
            case ACROSS -> split(share);
        };
    }

    /** A face that was left when slivers were zipped away may have no triangle of its own. */
    private static Box extentOf(Share share) {
        Box bounds = share.shape.bounds();
        return bounds.isEmpty() ? bounds.including(share.faces.get(0).loops.get(0).start.point) : bounds;
    }

    private List<Share> split(Share share) {
        PlateShape.Halves halves = share.shape.split(plane);
        share.faces.forEach(edges::cutBorderOf);
        FaceCutter cutter = new FaceCutter(topology, plane, gap);
        List<Face> below = new ArrayList<>();
        List<Face> above = new ArrayList<>();
        for (Face face : cutter.cut(share.faces, edges, halves.section())) {
            (cutter.isAbove(face) ? above : below).add(face);
        }
        // If all faces lie on one side, what reaches over the plane is a sliver or a seal, and stays with them.
        if (below.isEmpty() || above.isEmpty()) {
            return List.of(above.isEmpty() ? share : share.beyond(plane.axis()));
        }
        return List.of(
                new Share(share.bay, below, halves.below()),
                new Share(share.bay.beyond(plane.axis()), above, halves.above()));
    }
}
