package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.block.Block;
import org.bonjean.compartment.block.Blocks;
import org.bonjean.compartment.block.Cutter;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.topology.Census;
import org.bonjean.compartment.topology.Copier;
import org.bonjean.compartment.topology.Integrity;
import org.bonjean.compartment.topology.PartialFace;
import org.bonjean.compartment.topology.Region;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Monitor;

/** A model's plating as faces, edges and vertices, with a compartment or the sea on each side of each face. Read-only. */
public final class CellComplex {
    private final RawPlating raw;
    private final Topology topology;
    private final double overshootArea;

    private CellComplex(RawPlating raw, double widestCrumb, Monitor monitor) {
        this.raw = raw;
        Cleaner cleaner = new Cleaner(raw, widestCrumb);
        Pieces pieces = cleaner.clean(monitor);
        topology = TopologyBuilder.build(pieces, Plates.of(pieces, cleaner.setAside));
        overshootArea = Overshoot.setAside(topology);
    }

    /** Joints that lie closer together than the gap tolerance are one. */
    public static CellComplex of(Arrangement arrangement, Monitor monitor) {
        RawPlating raw = new RawPlating(arrangement.plating(), false, monitor);
        return new CellComplex(raw, raw.gap, monitor);
    }

    /** Keeps even the narrowest strips of plate, without which a solid would gape. */
    public static CellComplex withNarrowStrips(Arrangement arrangement, Monitor monitor) {
        return new CellComplex(new RawPlating(arrangement.plating(), true, monitor), 0, monitor);
    }

    /** Each pair of spaces that touch, once: by the lower id, with the sea last. */
    public List<Wall> walls() {
        return topology.regions.keySet().stream()
                .flatMap(id -> wallsOf(id).stream())
                .filter(wall -> wall.b() > wall.a() || wall.b() == Plating.OUTSIDE)
                .toList();
    }

    /** A compartment's walls, each with the neighbour as its {@code b}: by id, with the sea last. */
    public List<Wall> wallsOf(int compartment) {
        List<Wall> walls = new ArrayList<>();
        areasBehind(compartment).forEach((other, area) -> {
            if (other != compartment) {
                walls.add(new Wall(compartment, other, area));
            }
        });
        walls.sort(Comparator.comparing(wall -> wall.b() == Plating.OUTSIDE));
        return walls;
    }

    public PaintedArea paintedArea(int compartment) {
        Map<Integer, Double> areas = areasBehind(compartment);
        return new PaintedArea(
                compartment,
                areas.values().stream().mapToDouble(Double::doubleValue).sum(),
                areas.getOrDefault(Plating.OUTSIDE, 0.0),
                areas.getOrDefault(compartment, 0.0));
    }

    /** Free edges, then butts, then fillets. */
    public List<Joint> joints() {
        return Joints.of(topology);
    }

    /** Cuts the plating at planes without limits. The blocks run from aft to fore, then upward, then from port. */
    public List<Block> blocks(List<Partition> cuts, Monitor monitor) {
        Topology cut = Copier.copyOf(topology);
        return Blocks.of(cut, Cutter.cut(cut, raw, cuts, monitor), raw.resolution);
    }

    /** The numbers of the triangles in {@link Plating#mesh} that count for some faces: no overshoot, and no doubles. */
    public int[] trianglesOf(Set<Source> sources) {
        return topology.faces.stream()
                .filter(face -> sources.contains(face.plate.source()))
                .flatMap(face -> face.plate.triangles().stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The area of the plating that was set aside as overshoot, in square metres. */
    public double overshootArea() {
        return overshootArea;
    }

    public Census census() {
        return topology.census();
    }

    /** What the integrity check finds wrong with the structure, in sentences; empty if it is sound. */
    public List<String> faults() {
        return Integrity.faultsOf(topology);
    }

    public RawPlating raw() {
        return raw;
    }

    public Topology topology() {
        return topology;
    }

    public Collection<PartialFace> sidesOf(int compartment) {
        Region region = topology.regions.get(compartment);
        return region == null ? List.of() : region.sides;
    }

    private Map<Integer, Double> areasBehind(int compartment) {
        Map<Integer, Double> areas = new TreeMap<>();
        for (PartialFace side : sidesOf(compartment)) {
            areas.merge(side.mate().region().id, side.face.plate.area(), Double::sum);
        }
        return areas;
    }
}
