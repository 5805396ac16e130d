package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.complex.RawPlating;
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
public final class Cutter {
    /** Yoon's part: the faces that one plate has in one bay, and their shape. */
    record Share(Bay bay, List<Face> faces, Shards shape) {
        Share beyond(Axis axis) {
            return new Share(bay.beyond(axis), faces, shape);
        }
    }

    private final Topology topology;
    private final Knife knife;
    private final double gap;
    private final EdgeCutter edges;

    private Cutter(Topology topology, Knife knife, double gap) {
        this.topology = topology;
        this.knife = knife;
        this.gap = gap;
        edges = new EdgeCutter(new AppliedOperators(topology), knife, gap);
    }

    /** Changes the structure, and returns the shares that hold all its faces. */
    public static List<Share> cut(Topology topology, RawPlating raw, List<Partition> planes, Monitor monitor) {
        List<Knife> knives = knives(planes, raw.resolution);
        List<Share> shares = topology.faces.stream()
                .map(face -> new Share(Bay.FIRST, List.of(face), Shards.of(face.plate, raw)))
                .toList();
        for (int i = 0; i < knives.size(); i++) {
            monitor.progress("Cutting blocks", (double) i / knives.size());
            Cutter cutter = new Cutter(topology, knives.get(i), raw.gap);
            List<Share> next = new ArrayList<>();
            for (Share share : shares) {
                monitor.checkCancelled();
                next.addAll(cutter.cut(share));
            }
            shares = next;
        }
        return shares;
    }

    private static List<Knife> knives(List<Partition> planes, double resolution) {
        List<Knife> knives = new ArrayList<>();
        for (Partition plane : planes) {
            if (plane.limits() != null) {
                throw new IllegalArgumentException("a cut runs through the whole model, and can have no limits");
            }
            if (knives.stream()
                    .noneMatch(knife -> knife.axis() == plane.axis()
                            && Math.abs(knife.position() - plane.position()) <= 2 * resolution)) {
                knives.add(new Knife(plane.axis(), plane.position(), resolution));
            }
        }
        knives.sort(Comparator.comparing(Knife::axis).thenComparingDouble(Knife::position));
        return knives;
    }

    private List<Share> cut(Share share) {
        return switch (knife.sideOf(extentOf(share))) {
            case BELOW, IN -> List.of(share);
            case ABOVE -> List.of(share.beyond(knife.axis()));
            case ACROSS -> split(share);
        };
    }

    /** A face that was left when crumbs were zipped away may have no triangle of its own. */
    private static Box extentOf(Share share) {
        Box bounds = share.shape.bounds();
        return bounds.isEmpty() ? bounds.including(share.faces.get(0).loops.get(0).start.point) : bounds;
    }

    private List<Share> split(Share share) {
        Shards.Halves halves = share.shape.split(knife);
        share.faces.forEach(edges::cutBorderOf);
        FaceCutter cutter = new FaceCutter(topology, knife, gap);
        List<Face> below = new ArrayList<>();
        List<Face> above = new ArrayList<>();
        for (Face face : cutter.cut(share.faces, edges, halves.section())) {
            (cutter.isAbove(face) ? above : below).add(face);
        }
        // If all faces lie on one side, what reaches over the plane is a crumb or a seal, and stays with them.
        if (below.isEmpty() || above.isEmpty()) {
            return List.of(above.isEmpty() ? share : share.beyond(knife.axis()));
        }
        return List.of(
                new Share(share.bay, below, halves.below()),
                new Share(share.bay.beyond(knife.axis()), above, halves.above()));
    }
}
