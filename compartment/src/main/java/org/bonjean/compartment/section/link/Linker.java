package org.bonjean.compartment.section.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bonjean.compartment.section.cut.Cutter;
import org.bonjean.compartment.section.cut.Overlay;
import org.bonjean.compartment.section.cut.Region;
import org.bonjean.compartment.section.cut.Station;
import org.bonjean.compartment.section.faces.Lengths;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Step 8: links the regions of two stations. Park joins two regions if a line between them crosses an even number of
 * faces, which joins the holds on either side of a cofferdam. Here the line must cross none.
 */
final class Linker {
    // A region that sees none of its nearest few has changed too much, and a station between is the cheaper way.
    private static final int MOST_CANDIDATES = 4;

    /**
     * @param links the witnesses, and at an event also the lines that were stopped
     * @param wantsStation whether something changes between the two that another station should explain
     */
    record Slab(List<Link> links, boolean wantsStation) {}

    private final Cutter cutter;
    private final Lengths lengths;
    private final Station aft;
    private final Station fore;
    private final List<Link> links = new ArrayList<>();
    private final Set<Long> joined = new HashSet<>();
    private final BitSet linkedAft = new BitSet();
    private final BitSet linkedFore = new BitSet();
    private final boolean keepsStopped;

    private Linker(Cutter cutter, Station aft, Station fore, boolean keepsStopped) {
        this.cutter = cutter;
        this.aft = aft;
        this.fore = fore;
        this.keepsStopped = keepsStopped;
        lengths = cutter.faces().lengths;
    }

    /** The event is the one between the stations, if there is one. */
    static Slab link(Cutter cutter, Station aft, Station fore, @Nullable Event event) {
        Linker linker = new Linker(cutter, aft, fore, event != null);
        linker.linkAlongX();
        linker.linkByInsides();
        linker.linkBySpares();
        boolean changes = linker.boundaries(aft) != linker.boundaries(fore);
        boolean isLoose = !linker.loose(aft, linker.linkedAft).isEmpty()
                || !linker.loose(fore, linker.linkedFore).isEmpty();
        double length = fore.x() - aft.x();
        Lengths lengths = linker.lengths;
        if (event != null && (changes || isLoose || !event.shadow().isEmpty())) {
            linker.linkByOverlay(event.shadow());
        }
        boolean wantsStation =
                (changes && length > lengths.changeOfFaces()) || (isLoose && length > lengths.endOfRegion());
        return new Slab(linker.links, event == null && wantsStation);
    }

    /** No station is spent on a film between tiles, which winds too much for a witness, or on a pocket among plugs. */
    static boolean needsLink(Region region, Lengths lengths) {
        double sag = region.isCurved() ? lengths.model().chord() : 0;
        return region.thickness() > (region.isPlugged() ? lengths.widestMiss() : Math.max(lengths.sliver(), sag));
    }

    private void linkAlongX() {
        for (int region = 0; region < aft.regions().size(); region++) {
            Vec3 inside = aft.regions().get(region).inside();
            tryLine(region, fore.regionAt(inside), inside, at(fore, inside));
        }
        for (int region = 0; region < fore.regions().size(); region++) {
            if (!linkedFore.get(region)) {
                Vec3 inside = fore.regions().get(region).inside();
                tryLine(aft.regionAt(inside), region, at(aft, inside), inside);
            }
        }
    }

    /** Park's own line, from inside one region to inside another. It follows a region that moves sideways. */
    private void linkByInsides() {
        for (int region = 0; region < aft.regions().size(); region++) {
            Region loose = aft.regions().get(region);
            for (int other : linkedAft.get(region) ? List.<Integer>of() : candidates(loose, fore)) {
                if (tryLine(
                        region, other, loose.inside(), fore.regions().get(other).inside())) {
                    break;
                }
            }
        }
        for (int region = 0; region < fore.regions().size(); region++) {
            Region loose = fore.regions().get(region);
            for (int other : linkedFore.get(region) ? List.<Integer>of() : candidates(loose, aft)) {
                if (tryLine(other, region, aft.regions().get(other).inside(), loose.inside())) {
                    break;
                }
            }
        }
    }

    /** The regions with the same bounding faces first, and among equals the nearest. */
    private List<Integer> candidates(Region loose, Station station) {
        List<Integer> candidates = new ArrayList<>();
        List<Region> regions = station.regions();
        for (int other = 0; other < regions.size() && loose.thickness() > lengths.sameEvent(); other++) {
            candidates.add(other);
        }
        candidates.sort(Comparator.comparing(
                        (Integer other) -> regions.get(other).boundary() != loose.boundary())
                .thenComparingDouble(other -> regions.get(other).inside().distance(loose.inside())));
        return candidates.subList(0, Math.min(MOST_CANDIDATES, candidates.size()));
    }

    private void linkBySpares() {
        for (int region : loose(aft, linkedAft)) {
            for (Vec3 spare : aft.regions().get(region).outline().spares(aft.x())) {
                tryLine(region, fore.regionAt(spare), spare, at(fore, spare));
            }
        }
        for (int region : loose(fore, linkedFore)) {
            for (Vec3 spare : fore.regions().get(region).outline().spares(fore.x())) {
                tryLine(aft.regionAt(spare), region, at(aft, spare), spare);
            }
        }
    }

    private void linkByOverlay(List<Segment> shadow) {
        for (Vec3 probe : Overlay.probes(aft, fore, shadow, lengths.clearance())) {
            tryLine(aft.regionAt(probe), fore.regionAt(probe), probe, at(fore, probe));
        }
    }

    private boolean tryLine(int from, int to, Vec3 start, Vec3 end) {
        long pair = (long) (from + 1) * (fore.regions().size() + 1) + to + 1;
        if (pair == 0 || joined.contains(pair)) {
            return true;
        }
        Segment line = new Segment(start, end);
        Passage passage = Passage.along(line, cutter.faces(), cutter.plugs());
        boolean isAlongX = start.y() == end.y() && start.z() == end.z();
        if (passage == Passage.FREE || (keepsStopped && isAlongX)) {
            links.add(new Link(from, to, passage, line));
        }
        if (passage == Passage.FREE) {
            joined.add(pair);
            mark(linkedAft, from);
            mark(linkedFore, to);
        }
        return passage == Passage.FREE;
    }

    private static void mark(BitSet linked, int region) {
        if (region != Station.SEA) {
            linked.set(region);
        }
    }

    /** The regions that need a link, and have none. */
    private List<Integer> loose(Station station, BitSet linked) {
        List<Integer> loose = new ArrayList<>();
        for (int i = linked.nextClearBit(0); i < station.regions().size(); i = linked.nextClearBit(i + 1)) {
            if (needsLink(station.regions().get(i), lengths)) {
                loose.add(i);
            }
        }
        return loose;
    }

    /** A number that depends only on which sheets bound the regions of a station. */
    private long boundaries(Station station) {
        long sum = 0;
        for (Region region : station.regions()) {
            sum += needsLink(region, lengths) ? region.boundary() * (region.boundary() + 1) : 0;
        }
        return sum;
    }

    private static Vec3 at(Station station, Vec3 point) {
        return new Vec3(station.x(), point.y(), point.z());
    }
}
