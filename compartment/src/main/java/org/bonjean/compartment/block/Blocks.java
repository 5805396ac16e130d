package org.bonjean.compartment.block;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.complex.CellComplex;
import org.bonjean.compartment.complex.Joint;
import org.bonjean.compartment.complex.Joints;
import org.bonjean.compartment.topology.Copier;
import org.bonjean.compartment.topology.Edge;
import org.bonjean.compartment.topology.Face;
import org.bonjean.compartment.topology.PartialEdge;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Monitor;

/** Reads the blocks off a structure that was cut: their plates from its faces, and their welds from its edges. */
public final class Blocks {
    private final Map<Face, Bay> bays = new HashMap<>();
    private final Map<Bay, Block> blocks = new TreeMap<>();

    private Blocks() {}

    /**
     * Cuts the plating at planes without limits. The blocks run from aft to fore, then upward, then from port. A bay whose
     * plating is no wider than the resolution has no block.
     */
    public static List<Block> cut(CellComplex complex, List<Partition> planes, Monitor monitor) {
        Topology topology = Copier.copyOf(complex.topology());
        List<Cutter.Share> shares = Cutter.cut(topology, complex.measured(), planes, monitor);
        double resolution = complex.measured().resolution;
        Blocks all = new Blocks();
        for (Cutter.Share share : shares) {
            all.block(share.bay()).add(share.shape().measure(), share.shape().bounds());
            share.faces().forEach(face -> all.bays.put(face, share.bay()));
        }
        topology.edges.forEach(all::weld);
        return all.blocks.values().stream()
                .filter(block -> block.area() > resolution * block.bounds().diagonal())
                .toList();
    }

    /**
     * The faces on an edge are welded within each block, and then block to block. The first of these welds is of the edge's
     * kind, so a bulkhead's fillet stays one though the plate that it stands on is cut there; any other is a butt.
     */
    private void weld(Edge edge) {
        Map<Bay, List<PartialEdge>> groups = new TreeMap<>();
        for (PartialEdge use : edge.radial) {
            groups.computeIfAbsent(Objects.requireNonNull(bays.get(use.face())), unused -> new ArrayList<>())
                    .add(use);
        }
        Joint.Kind kind = Joint.Kind.of(edge.radial.size());
        for (Map.Entry<Bay, List<PartialEdge>> group : groups.entrySet()) {
            if (group.getValue().size() > 1 && Joints.isJoint(group.getValue())) {
                block(group.getKey()).addWeld(kind, edge.length());
                kind = Joint.Kind.BUTT;
            }
        }
        List<Bay> joined = List.copyOf(groups.keySet());
        for (int i = 1; i < joined.size(); i++) {
            block(joined.get(i - 1)).addSeam(new Block.Seam(joined.get(i), kind), edge.length());
            block(joined.get(i)).addSeam(new Block.Seam(joined.get(i - 1), kind), edge.length());
            kind = Joint.Kind.BUTT;
        }
    }

    private Block block(Bay bay) {
        return blocks.computeIfAbsent(bay, unused -> new Block(Set.of(bay)));
    }
}
