package org.bonjean.compartment.block;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.complex.Joint;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;

/** The plating between cutting planes, or several such blocks assembled. Lengths are in metres. */
public final class Block {
    /** The share of one face of the model in a block. */
    record Part(Source source, double area, Vec3 moment) {
        Part plus(Part other) {
            return new Part(source, area + other.area, moment.plus(other.moment));
        }
    }

    /**
     * The plates' mass in tonnes, and its centre.
     *
     * @param centre NaN if nothing was weighed
     * @param unweighedArea the plating that has no thickness, and so is left out
     */
    public record Weight(double mass, Vec3 centre, double unweighedArea) {}

    /** A joint to the block in another bay. */
    record Seam(Bay neighbour, Joint.Kind kind) {}

    private final Set<Bay> bays;
    private final Map<Source, Part> parts = new LinkedHashMap<>();
    private final Map<Seam, Double> seams = new LinkedHashMap<>();
    private Box bounds = Box.EMPTY;
    private double buttLength;
    private double filletLength;

    Block(Set<Bay> bays) {
        this.bays = bays;
    }

    /** The inverse of the cutter: one block of several different ones of one cut. The seams between them become welds. */
    public static Block assemble(List<Block> blocks) {
        Block whole =
                new Block(blocks.stream().flatMap(block -> block.bays.stream()).collect(Collectors.toSet()));
        for (Block block : blocks) {
            block.parts.values().forEach(part -> whole.add(part, block.bounds));
            whole.buttLength += block.buttLength;
            whole.filletLength += block.filletLength;
            block.seams.forEach((seam, length) -> {
                if (whole.bays.contains(seam.neighbour)) {
                    whole.addWeld(seam.kind, length / 2);
                } else {
                    whole.addSeam(seam, length);
                }
            });
        }
        return whole;
    }

    /** The faces of the model that have plating in it. */
    public Set<Source> sources() {
        return Set.copyOf(parts.keySet());
    }

    public Box bounds() {
        return bounds;
    }

    /** Whether a plane passes by without touching it. */
    public boolean isMissedBy(Partition plane) {
        return plane.position() < plane.axis().of(bounds.min())
                || plane.position() > plane.axis().of(bounds.max());
    }

    public double area() {
        return parts.values().stream().mapToDouble(Part::area).sum();
    }

    public double buttLength() {
        return buttLength;
    }

    public double filletLength() {
        return filletLength;
    }

    /** The butts and fillets inside the block. */
    public double weldLength() {
        return buttLength + filletLength;
    }

    /** The joints to other blocks, which are welded at erection. Both blocks count each. */
    public double erectionLength() {
        return seams.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The thickness is in metres, and the density in tonnes per cubic metre. */
    public Weight weight(Function<Source, OptionalDouble> thickness, double density) {
        double mass = 0;
        double unweighed = 0;
        Vec3 moment = Vec3.ZERO;
        for (Part part : parts.values()) {
            OptionalDouble given = thickness.apply(part.source);
            double perArea = density * given.orElse(0);
            mass += perArea * part.area;
            moment = moment.plus(part.moment, perArea);
            unweighed += given.isPresent() ? 0 : part.area;
        }
        return new Weight(mass, moment.times(1 / mass), unweighed);
    }

    void add(Part part, Box extent) {
        parts.merge(part.source, part, Part::plus);
        bounds = bounds.union(extent);
    }

    void addWeld(Joint.Kind kind, double length) {
        buttLength += kind == Joint.Kind.BUTT ? length : 0;
        filletLength += kind == Joint.Kind.FILLET ? length : 0;
    }

    void addSeam(Seam seam, double length) {
        seams.merge(seam, length, Double::sum);
    }
}
