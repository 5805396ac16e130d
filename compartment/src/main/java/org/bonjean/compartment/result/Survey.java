package org.bonjean.compartment.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.divide.Cells;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.measure.Body;
import org.bonjean.compartment.measure.Integrator;
import org.bonjean.compartment.measure.RegionMoments;
import org.bonjean.compartment.measure.TileMemo;
import org.bonjean.compartment.measure.Walls;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.support.Parallel;

/** Measures the spaces of a layout, numbers them from aft to fore, and states each one's error. */
public final class Survey {
    // Rounding, as a share of the volume and of the model's size times the area.
    private static final double ROUNDING = 1e-12;
    // A loose seal stands square to a tile, which leans from its surface by no more than this.
    private static final double LOOSE_SEAL_TILT = 0.25;

    final Walls walls;
    public final List<Compartment> compartments = new ArrayList<>();
    final int[] idOfSpace;
    final Tolerances tolerances;
    public final SliverAudit slivers;

    /** The spaces that have no true volume. */
    final List<Box> unmeasured = new ArrayList<>();

    private final Subdivision layout;
    private final Repairs repairs;

    public Survey(
            Subdivision layout,
            Repairs repairs,
            TileMemo memo,
            Tolerances tolerances,
            double accuracy,
            Monitor monitor) {
        this.layout = layout;
        this.repairs = repairs;
        this.tolerances = tolerances;
        Cells cells = layout.cells();
        Supplier<SliverAudit> audit = Parallel.meanwhile(() -> new SliverAudit(cells, layout.spaces(), monitor));
        walls = new Walls(
                cells.division,
                cells.mesh,
                layout.spaces().spaceOfCell(),
                layout.spaces().count(),
                memo.points,
                tolerances,
                monitor);
        RegionMoments[] tallies = Integrator.refined(walls, memo, this::doubt, accuracy, monitor);
        slivers = audit.get();
        idOfSpace = new int[tallies.length];
        for (int space : aftToFore(tallies)) {
            RegionMoments tally = tallies[space];
            MassProperties properties = tally.fine.properties();
            if (!(properties.volume() > 0 && properties.ixx() > 0 && properties.iyy() > 0 && properties.izz() > 0)) {
                unmeasured.add(tally.bounds());
                continue;
            }
            idOfSpace[space] = compartments.size() + 1;
            compartments.add(new Compartment(
                    idOfSpace[space],
                    properties,
                    tally.refinementError()
                            + tally.uncertainty
                            + slivers.doubtIn(space)
                            + ROUNDING * properties.volume(),
                    tally.bounds(),
                    new Body(walls, walls.sidesOf(space), tally.level)));
        }
    }

    /** Whether a triangle of the division went with a dropped sliver. */
    boolean isDouble(int triangle) {
        return slivers.isDropped(layout.cells().division.front(triangle))
                || slivers.isDropped(layout.cells().division.back(triangle));
    }

    public Body envelope() {
        int level = 0;
        for (Compartment compartment : compartments) {
            level = Math.max(level, compartment.body().level());
        }
        return new Body(walls, walls.sidesOfAll(), level);
    }

    /** What no refinement can settle about a wall: where a seal should stand, which of two doubles was meant, and rounding. */
    private double doubt(int element) {
        int triangle = walls.curved.triangle(element);
        double area = layout.cells().triangleAreas[triangle];
        Tile tile = walls.curved.tile(element);
        double doubt = area * (1.1 * repairs.uncertainty(tile.patch()) + ROUNDING * tolerances.size());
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
    private List<Integer> aftToFore(RegionMoments[] tallies) {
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
