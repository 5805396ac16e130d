package org.bonjean.compartment.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.CurvedTriangles;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.support.Parallel;
import org.jspecify.annotations.Nullable;

/** Measures regions by the divergence theorem, quartering their curved triangles until the moments settle. */
public final class Integrator {
    static final String STAGE = "Measuring compartments";

    private static final int RANGE = 512;
    private static final int DEEPEST = 5;
    private static final double MOST_TRIANGLES = 3e7;
    private static final int ORIGIN_SAMPLES = 32;

    private final Walls walls;
    private final CurvedMesh lift;
    private final @Nullable TileMemo memo;
    private final IntToDoubleFunction wallDoubt;
    private final Monitor monitor;
    private final Vec3[] origins;

    private Integrator(Walls walls, @Nullable TileMemo memo, IntToDoubleFunction wallDoubt, Monitor monitor) {
        this.walls = walls;
        this.memo = memo;
        this.wallDoubt = wallDoubt;
        this.monitor = monitor;
        lift = walls.curved;
        origins = new Vec3[walls.regionCount];
        Parallel.forEach(origins.length - 1, STAGE, monitor, index -> origins[index + 1] = origin(index + 1));
    }

    private Vec3 origin(int region) {
        int[] sides = walls.sidesOf(region);
        DoubleList samples = new DoubleList();
        for (int i = 0; i < sides.length; i += sides.length / ORIGIN_SAMPLES + 1) {
            samples.add(lift.common(3 * (sides[i] / 2)));
        }
        Box extent = Box.around(samples.toArray());
        return memo != null && memo.suits(extent) ? memo.centre : sides.length == 0 ? Vec3.ZERO : extent.centre();
    }

    /** The tallies at level 0, by region; that of region 0 is null. */
    public static RegionMoments[] rough(Walls walls, Monitor monitor) {
        Integrator integrator = new Integrator(walls, null, element -> 0, monitor);
        return integrator.tally(integrator.allRegions(), 0);
    }

    /** The tallies to a relative accuracy, or as near to it as is feasible. The function gives each wall's own doubt. */
    public static RegionMoments[] refined(
            Walls walls, TileMemo memo, IntToDoubleFunction wallDoubt, double accuracy, Monitor monitor) {
        Integrator integrator = new Integrator(walls, memo, wallDoubt, monitor);
        RegionMoments[] tallies = new RegionMoments[walls.regionCount];
        BitSet unsettled = integrator.allRegions();
        for (int level = 1; !unsettled.isEmpty() && (level == 1 || integrator.isFeasible(unsettled, level)); level++) {
            RegionMoments[] finer = integrator.tally(unsettled, level);
            for (int region = unsettled.nextSetBit(0); region >= 0; region = unsettled.nextSetBit(region + 1)) {
                tallies[region] = finer[region];
                unsettled.set(
                        region,
                        finer[region].refinementError() > 0.8 * accuracy * Math.abs(finer[region].fine.volume()));
            }
        }
        return tallies;
    }

    private BitSet allRegions() {
        BitSet all = new BitSet();
        all.set(1, origins.length);
        return all;
    }

    private boolean isFeasible(BitSet regions, int level) {
        double triangles = 0;
        for (int region = regions.nextSetBit(0); region >= 0; region = regions.nextSetBit(region + 1)) {
            triangles += walls.sidesOf(region).length * Math.pow(4, level);
        }
        return level <= DEEPEST && triangles <= MOST_TRIANGLES;
    }

    private RegionMoments[] tally(BitSet regions, int level) {
        int range = Math.max(4, RANGE >> (2 * Math.max(0, level - 2)));
        List<RegionMoments> parts = new ArrayList<>();
        IntList regionOfPart = new IntList();
        for (Parts found : Parallel.mapRanges(
                lift.count(), range, STAGE, monitor, (from, to) -> new Pass(regions, level).over(from, to))) {
            parts.addAll(found.tallies());
            regionOfPart.addAll(found.regions().toArray());
        }
        Buckets partsOfRegion = new Buckets(origins.length, regionOfPart.toArray());
        RegionMoments[] totals = new RegionMoments[origins.length];
        Parallel.forEach(totals.length, STAGE, monitor.muted(), region -> {
            if (regions.get(region)) {
                totals[region] = new RegionMoments(origins[region], level);
                for (int part : partsOfRegion.members(region)) {
                    totals[region].add(parts.get(part));
                }
                totals[region].close();
            }
        });
        return totals;
    }

    /** What a range of elements adds to each region that it touches. */
    private record Parts(List<RegionMoments> tallies, IntList regions) {}

    /** One thread's work on a range of elements. */
    private final class Pass {
        private final BitSet regions;
        private final int level;
        private final Lattice lattice;
        private final Map<Integer, RegionMoments> tallies = new HashMap<>();
        private final Parts parts = new Parts(new ArrayList<>(), new IntList());
        private final CurvedTriangles coarse = new CurvedTriangles();
        private final CurvedTriangles fine = new CurvedTriangles();

        Pass(BitSet regions, int level) {
            this.regions = regions;
            this.level = level;
            lattice = new Lattice(lift, level);
        }

        Parts over(int from, int to) {
            for (int element = from; element < to; element++) {
                if (regions.get(walls.front(element)) || regions.get(walls.back(element))) {
                    add(element);
                }
            }
            return parts;
        }

        private void add(int element) {
            boolean flat = lift.isPlainTriangle(element);
            TileMemo.Entry entry = flat ? null : remembered(element);
            Box bounds = flat || entry != null ? Box.EMPTY : shape(element).bounds();
            double doubt = level == 0
                    ? 0
                    : wallDoubt.applyAsDouble(element) + (entry != null ? entry.doubt() : lattice.uncertainty(element));
            for (int sign = -1; sign <= 1; sign += 2) {
                int region = sign < 0 ? walls.front(element) : walls.back(element);
                if (!regions.get(region)) {
                    continue;
                }
                RegionMoments tally = tallyOf(region);
                tally.uncertainty += doubt;
                if (flat) {
                    tally.addFlat(
                            lift.point(3 * element), lift.point(3 * element + 1), lift.point(3 * element + 2), sign);
                } else if (entry != null) {
                    tally.add(entry, sign);
                } else {
                    tally.add(coarse, fine, bounds, sign);
                }
            }
        }

        private TileMemo.@Nullable Entry remembered(int element) {
            if (memo == null
                    || level != 1
                    || !isAbout(memo.centre, walls.front(element))
                    || !isAbout(memo.centre, walls.back(element))
                    || !memo.covers(lift, element)) {
                return null;
            }
            TileMemo.Entry entry = memo.recall(lift, element);
            return entry != null
                    ? entry
                    : memo.remember(lift, element, coarse, shape(element), lattice.uncertainty(element));
        }

        private boolean isAbout(Vec3 centre, int region) {
            return region == 0 || origins[region].coincides(centre);
        }

        /** Makes both shapes, and returns the finer. */
        private CurvedTriangles shape(int element) {
            coarse.clear();
            fine.clear();
            lattice.addShape(element, Vec3.ZERO, fine);
            if (level > 0) {
                lattice.addCoarser(coarse);
            }
            return fine;
        }

        private RegionMoments tallyOf(int region) {
            RegionMoments tally = tallies.get(region);
            if (tally == null) {
                tally = new RegionMoments(origins[region], level);
                tallies.put(region, tally);
                parts.tallies().add(tally);
                parts.regions().add(region);
            }
            return tally;
        }
    }
}
