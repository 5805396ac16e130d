package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.result.Plating;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.topology.Census;
import org.bonjean.compartment.topology.Integrity;
import org.bonjean.compartment.topology.PartialFace;
import org.bonjean.compartment.topology.Region;
import org.bonjean.compartment.topology.Topology;
import org.bonjean.geometry.Monitor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A model's plating as faces, edges and vertices, with a compartment or the sea on each side of each face. Read-only. */
public final class CellComplex {
    private static final Logger LOG = LoggerFactory.getLogger(CellComplex.class);

    private final MeasuredPlating measured;
    private final Topology topology;
    private final double overshootArea;

    private CellComplex(MeasuredPlating measured, Topology topology, double overshootArea) {
        this.measured = measured;
        this.topology = topology;
        this.overshootArea = overshootArea;
    }

    /** Joints that lie closer together than the gap tolerance are one. */
    public static CellComplex of(Arrangement arrangement, Monitor monitor) {
        MeasuredPlating measured = MeasuredPlating.of(arrangement.plating(), false, monitor);
        return build(measured, measured.gap, monitor);
    }

    /** Keeps even the narrowest strips of plate, without which a solid would not close. */
    public static CellComplex withNarrowStrips(Arrangement arrangement, Monitor monitor) {
        return build(MeasuredPlating.of(arrangement.plating(), true, monitor), 0, monitor);
    }

    private static CellComplex build(MeasuredPlating measured, double widestSliver, Monitor monitor) {
        long start = System.nanoTime();
        Cleaner.Cleaned cleaned = Cleaner.clean(measured, widestSliver, monitor);
        Plates plates = Plates.of(cleaned.pieces(), cleaned.setAside());
        Topology topology = TopologyBuilder.build(cleaned.pieces(), plates.all());
        double overshootArea = Overshoot.erase(topology);
        LOG.debug(
                "complex: {} triangles, {} faces, {} edges, {} ms",
                measured.count(),
                topology.faces.size(),
                topology.edges.size(),
                (System.nanoTime() - start) / 1_000_000);
        return new CellComplex(plates.credited(), topology, overshootArea);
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

    public MeasuredPlating measured() {
        return measured;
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
