package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinTask;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Parallel;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.solid.MassProperties;

/** Measures the spaces of a layout, numbers them from aft to fore, and states each one's error. */
final class Survey {
    // Rounding, as a share of the volume and of the model's size times the area.
    private static final double ROUNDING = 1e-12;
    // The approval tolerance for tank volumes in stability software (IMO MSC.1/Circ.1229).
    private static final double USELESS = 0.02;
    // A doubt below this share of all the volume does not make the table incomplete, however small its cell.
    private static final double TRIFLE = 1e-4;
    // A loose seal stands square to a tile, which leans from its surface by no more than this.
    private static final double LOOSE_SEAL_TILT = 0.25;

    final Walls walls;
    final List<Compartment> compartments = new ArrayList<>();
    final int[] idOfSpace;
    final Tolerances tolerances;
    private final Layout layout;
    private final Repairs repairs;
    private final SliverAudit slivers;
    private final double accuracy;
    private final List<Box> unmeasured = new ArrayList<>();

    Survey(Layout layout, Repairs repairs, TileMemo memo, Tolerances tolerances, double accuracy, Monitor monitor) {
        this.layout = layout;
        this.repairs = repairs;
        this.tolerances = tolerances;
        this.accuracy = accuracy;
        Cells cells = layout.cells();
        walls = new Walls(
                cells.division,
                cells.mesh,
                layout.spaces().spaceOfCell(),
                layout.spaces().count(),
                memo.points,
                tolerances,
                monitor);
        slivers = new SliverAudit(cells, layout.spaces());
        ForkJoinTask<double[]> audit = Parallel.meanwhile(slivers::doubts);
        Tally[] tallies = Integrator.refined(walls, memo, this::doubt, accuracy, monitor);
        double[] doubts = audit.join();
        idOfSpace = new int[tallies.length];
        for (int space : aftToFore(tallies)) {
            Tally tally = tallies[space];
            MassProperties properties = tally.fine.properties();
            if (!(properties.volume() > 0 && properties.ixx() > 0 && properties.iyy() > 0 && properties.izz() > 0)) {
                unmeasured.add(tally.bounds());
                continue;
            }
            idOfSpace[space] = compartments.size() + 1;
            compartments.add(new Compartment(
                    idOfSpace[space],
                    properties,
                    tally.refinementError() + tally.doubt + doubts[space] + ROUNDING * properties.volume(),
                    tally.bounds(),
                    new Body(walls, walls.sidesOf(space), tally.level)));
        }
    }

    /** Whether a triangle of the division went with a dropped sliver. */
    boolean isDouble(int triangle) {
        return slivers.isDropped(layout.cells().division.front(triangle))
                || slivers.isDropped(layout.cells().division.back(triangle));
    }

    Body envelope() {
        int level = 0;
        for (Compartment compartment : compartments) {
            level = Math.max(level, compartment.body().level());
        }
        return new Body(walls, walls.sidesOfAll(), level);
    }

    List<Finding> findings(List<Partition> planes) {
        slivers.report(repairs);
        List<Finding> findings = repairs.findings();
        for (Box space : unmeasured) {
            findings.add(Finding.of(
                    Finding.Severity.ERROR,
                    Finding.Kind.ACCURACY,
                    space.centre(),
                    space.diagonal(),
                    "A space " + Wording.length(space.diagonal())
                            + " across is left out: its faces fold over themselves, so it has no true volume"));
        }
        Box bounds = layout.surroundings().bounds;
        if (compartments.isEmpty()) {
            findings.add(Finding.of(
                    Finding.Severity.ERROR,
                    Finding.Kind.NO_COMPARTMENT,
                    bounds.isEmpty() ? Vec3.ZERO : bounds.centre(),
                    bounds.diagonal(),
                    "No compartment: the surfaces enclose no space, so all of the model is open to the sea"));
            return findings;
        }
        findings.addAll(unusedPlanes(planes, bounds));
        double total = 0;
        for (Compartment compartment : compartments) {
            total += compartment.properties().volume();
        }
        for (Compartment compartment : compartments) {
            double relative =
                    compartment.volumeError() / compartment.properties().volume();
            if (!(relative <= accuracy)) {
                findings.add(Finding.of(
                        relative <= USELESS || compartment.volumeError() < TRIFLE * total
                                ? Finding.Severity.WARNING
                                : Finding.Severity.ERROR,
                        Finding.Kind.ACCURACY,
                        compartment.properties().centroid(),
                        compartment.bounds().diagonal(),
                        String.format(
                                Locale.ROOT,
                                "Compartment %d is certain only to %.1e of its volume, not to the accuracy of %.1e",
                                compartment.id(),
                                relative,
                                accuracy)));
            }
        }
        return findings;
    }

    private List<Finding> unusedPlanes(List<Partition> planes, Box bounds) {
        List<Finding> findings = new ArrayList<>();
        BitSet used = new BitSet();
        for (int element = 0; element < walls.lift.count() && !planes.isEmpty(); element++) {
            Source source = walls.lift.tile(element).patch().source;
            if (source.origin() == Source.Origin.PARTITION && walls.front(element) != 0 && walls.back(element) != 0) {
                used.set(source.index());
            }
        }
        for (int index = used.nextClearBit(0); index < planes.size(); index = used.nextClearBit(index + 1)) {
            Partition plane = planes.get(index);
            Vec3 position = new Plane(plane.axis().direction(), plane.position()).project(bounds.centre());
            findings.add(Finding.of(
                    Finding.Severity.NOTE,
                    Finding.Kind.UNUSED_PLANE,
                    position,
                    0,
                    "The " + PartitionTiler.name(plane)
                            + " divides no compartment: it lies outside the hull or on a wall, or ends short of one"));
        }
        return findings;
    }

    /** What no refinement can settle about a wall: where a seal should stand, which of two doubles was meant, and rounding. */
    private double doubt(int element) {
        int triangle = walls.lift.triangle(element);
        double area = layout.cells().triangleAreas[triangle];
        Tile tile = walls.lift.tile(element);
        double doubt = area * (1.1 * repairs.doubt(tile.patch()) + ROUNDING * tolerances.size());
        if (tile.role() == Tile.Role.PLATE) {
            return doubt;
        }
        // A seal that continues a face is in doubt only at its corners; one that follows no surface, all along.
        double width = Triangle.of(layout.cells().division.mesh(), triangle).width();
        return doubt
                + Math.pow(width, 3)
                + (tile.patch().isFiller() ? area * (LOOSE_SEAL_TILT * width + tolerances.reportable() / 2) : 0);
    }

    /** By centroid: x, then z, then from port. Rounding keeps twins in that order whatever the last digits are. */
    private List<Integer> aftToFore(Tally[] tallies) {
        long[][] keys = new long[tallies.length][];
        List<Integer> spaces = new ArrayList<>();
        for (int space = 1; space < tallies.length; space++) {
            Vec3 steps = tallies[space].fine.properties().centroid().times(Math.PI / tolerances.gap());
            keys[space] = new long[] {Math.round(steps.x()), Math.round(steps.z()), Math.round(-steps.y())};
            spaces.add(space);
        }
        spaces.sort((a, b) -> Arrays.compare(keys[a], keys[b]));
        return spaces;
    }
}
