package org.bonjean.compartment.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.bonjean.compartment.divide.Cells;
import org.bonjean.compartment.divide.Divider;
import org.bonjean.compartment.divide.Occupancy;
import org.bonjean.compartment.divide.Spaces;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.measure.Body;
import org.bonjean.compartment.measure.Integrator;
import org.bonjean.compartment.measure.RegionMoments;
import org.bonjean.compartment.measure.TileMemo;
import org.bonjean.compartment.measure.Walls;
import org.bonjean.compartment.tile.Elapsed;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.support.Parallel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The spaces of a subdivision, measured.
 *
 * @param spaces from aft to fore, without the steel
 * @param idOfSpace each space's place in that list, from 1; 0 for the sea, for steel, and for what has no true volume
 * @param unmeasured the spaces that have no true volume
 * @param steel the moments of each piece of steel
 */
public record Survey(
        Walls walls,
        List<MeasuredSpace> spaces,
        int[] idOfSpace,
        List<Box> unmeasured,
        List<RegionMoments> steel,
        SliverAudit slivers) {
    private static final Logger LOG = LoggerFactory.getLogger(Survey.class);

    // Rounding, as a share of the volume and of the model's size times the area.
    private static final double ROUNDING = 1e-12;
    // A body is measured by itself if more than this share of the accuracy is uncertain in its space.
    private static final double UNCERTAIN_SHARE = 0.1;

    public static Survey of(Subdivision subdivision, TileMemo memo, double accuracy, Monitor monitor) {
        long start = System.nanoTime();
        Cells cells = subdivision.cells();
        Spaces spaces = subdivision.spaces();
        Supplier<SliverAudit> audit = Parallel.meanwhile(() -> SliverAudit.of(cells, spaces));
        Walls walls =
                Walls.of(cells.division, cells.mesh, spaces.spaceOfCell(), memo.points, cells.tolerances, monitor);
        RegionMoments[] moments = Integrator.refined(
                walls, spaces.steel(), memo, WallUncertainty.of(subdivision, walls, ROUNDING), accuracy, monitor);
        Survey survey = new Survey(
                walls, new ArrayList<>(), new int[moments.length], new ArrayList<>(), new ArrayList<>(), audit.get());
        List<Integer> order = aftToFore(moments, cells.tolerances);
        List<MeasuredSpace> measured = Parallel.map(
                order.size(),
                Integrator.STAGE,
                monitor,
                i -> survey.measure(order.get(i), moments[order.get(i)], subdivision, accuracy, monitor.muted()));
        for (int i = 0; i < order.size(); i++) {
            MassProperties properties = measured.get(i).moments().properties();
            if (spaces.steel().get(order.get(i))) {
                survey.steel.add(measured.get(i).moments());
            } else if (properties.volume() > 0
                    && properties.ixx() > 0
                    && properties.iyy() > 0
                    && properties.izz() > 0) {
                survey.spaces.add(measured.get(i));
                survey.idOfSpace[order.get(i)] = survey.spaces.size();
            } else {
                survey.unmeasured.add(measured.get(i).moments().bounds());
            }
        }
        LOG.debug(
                "Measured {} spaces on {} walls, to level {}, in {} ms",
                order.size(),
                walls.curved.count(),
                survey.level(),
                Elapsed.millis(start));
        return survey;
    }

    /** The level of refinement at which the last space settled. */
    public int level() {
        int level = 1;
        for (MeasuredSpace space : spaces) {
            level = Math.max(level, space.body().level());
        }
        return level;
    }

    /** All that the sea cannot reach. */
    public Body envelope() {
        return new Body(walls, walls.sidesOfAll(), level());
    }

    private MeasuredSpace measure(
            int space, RegionMoments moments, Subdivision subdivision, double accuracy, Monitor monitor) {
        Occupancy occupancy = subdivision.occupancy();
        int owner = occupancy.bodyOfSpace()[space];
        String name = owner < 0 ? "" : subdivision.shell().bodies().get(owner).name();
        double shared = 0;
        for (Occupancy.Overlap overlap : occupancy.overlaps()) {
            shared += overlap.body() == owner || overlap.otherBody() == owner ? overlap.volume() : 0;
        }
        double uncertain = moments.uncertainty() + slivers.uncertaintyIn(space) + shared;
        if (occupancy.whole().get(space)
                && !subdivision.spaces().steel().get(space)
                && uncertain > UNCERTAIN_SHARE * accuracy * moments.volume()) {
            Walls own = Divider.wallsOf(subdivision.shell().bodies().get(owner), subdivision.tolerances(), monitor);
            if (own.regionCount > 1) {
                RegionMoments alone = Integrator.refined(own, new BitSet(), null, element -> 0, accuracy, monitor)[1];
                // Were they further apart, something else would lie in the body, and it would not be this space.
                if (Math.abs(alone.volume() - moments.volume()) <= 2 * (uncertain + error(moments) + error(alone))) {
                    double counted = Math.max(shared, Math.abs(alone.volume() - moments.volume()));
                    return new MeasuredSpace(
                            alone,
                            error(alone) + alone.uncertainty(),
                            new Body(own, own.sidesOf(1), alone.level()),
                            name,
                            counted);
                }
            }
        }
        return new MeasuredSpace(
                moments, error(moments) + uncertain, new Body(walls, walls.sidesOf(space), moments.level()), name, 0);
    }

    private static double error(RegionMoments moments) {
        return moments.refinementError() + ROUNDING * Math.abs(moments.volume());
    }

    /** By centroid: x, then z, then from port. Rounding keeps twins in that order whatever the last digits are. */
    private static List<Integer> aftToFore(RegionMoments[] moments, Tolerances tolerances) {
        long[][] keys = new long[moments.length][];
        List<Integer> spaces = new ArrayList<>();
        for (int space = 1; space < moments.length; space++) {
            Vec3 steps = moments[space].properties().centroid().times(Math.PI / tolerances.gap());
            keys[space] = new long[] {Math.round(steps.x()), Math.round(steps.z()), Math.round(-steps.y())};
            spaces.add(space);
        }
        spaces.sort((a, b) -> Arrays.compare(keys[a], keys[b]));
        return spaces;
    }
}
