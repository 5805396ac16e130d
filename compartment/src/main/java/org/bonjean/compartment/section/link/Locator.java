package org.bonjean.compartment.section.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.section.cut.Cutter;
import org.bonjean.compartment.section.cut.Station;
import org.bonjean.compartment.section.link.Sweep.Numbered;

/** Finds the spaces of further stations, by linking them to a finished sweep. Any thread may use it. */
public record Locator(Sweep sweep, Spaces spaces) {
    private static final int UNKNOWN = -2;

    /** A station, and the space of each of its regions. */
    public record Located(Station station, int[] spaces) {}

    /** Where a wall lies in the station, it is the section just forward of the wall. */
    public Located at(double x) {
        Map.Entry<Double, Numbered> aft = sweep.stations.floorEntry(x);
        Map.Entry<Double, Numbered> fore = sweep.stations.higherEntry(x);
        if (aft == null || fore == null) {
            return new Located(new Station(x, List.of(), List.of()), new int[0]);
        }
        if (aft.getKey() == x || sweep.isAftOfEvent(aft.getKey())) {
            return located(aft.getKey() == x ? aft.getValue() : fore.getValue());
        }
        Located found = between(located(aft.getValue()), x, located(fore.getValue()));
        giveSliversAway(found);
        return found;
    }

    /** The witnesses from a station to one ahead of it, with no station of the sweep between them. */
    public List<Link> links(Station station, Station next) {
        Event event = sweep.events().stream()
                .filter(candidate -> candidate.aft() == station.x())
                .findFirst()
                .orElse(null);
        List<Link> links =
                new ArrayList<>(Linker.link(sweep.cutter, station, next, event).links());
        links.removeIf(link -> link.passage() != Passage.FREE);
        return links;
    }

    public Located located(Numbered station) {
        int[] own = new int[station.station().regions().size()];
        Arrays.setAll(own, region -> spaces.of(station, region));
        return new Located(station.station(), own);
    }

    /** A region that sees neither neighbour is sought from a station halfway to each. */
    private Located between(Located aft, double x, Located fore) {
        Cutter cutter = sweep.cutter;
        Station station = cutter.cut(x);
        Located found = new Located(station, new int[station.regions().size()]);
        Arrays.fill(found.spaces, UNKNOWN);
        Located behind = aft;
        Located ahead = fore;
        while (!copyAcross(behind, found, false) && !copyAcross(found, ahead, true)) {
            if (ahead.station.x() - behind.station.x() < cutter.faces().lengths.endOfRegion()) {
                break;
            }
            behind = halfway(behind, x);
            ahead = halfway(ahead, x);
        }
        return found;
    }

    private Located halfway(Located known, double x) {
        Station station = sweep.cutter.cut((known.station.x() + x) / 2);
        Located found = new Located(station, new int[station.regions().size()]);
        Arrays.fill(found.spaces, UNKNOWN);
        boolean fromAhead = known.station.x() > x;
        copyAcross(fromAhead ? found : known, fromAhead ? known : found, fromAhead);
        return found;
    }

    /** Hands the spaces from one station to the other along their links, and tells whether all that matter are known. */
    private boolean copyAcross(Located aft, Located fore, boolean aftward) {
        Located from = aftward ? fore : aft;
        Located to = aftward ? aft : fore;
        for (Link link :
                Linker.link(sweep.cutter, aft.station, fore.station, null).links()) {
            int source = aftward ? link.fore() : link.aft();
            int target = aftward ? link.aft() : link.fore();
            if (target != Station.SEA && to.spaces[target] == UNKNOWN) {
                to.spaces[target] = source == Station.SEA ? Spaces.SEA : from.spaces[source];
            }
        }
        for (int region = 0; region < to.spaces.length; region++) {
            if (to.spaces[region] == UNKNOWN
                    && Linker.needsLink(to.station.regions().get(region), sweep.cutter.faces().lengths)) {
                return false;
            }
        }
        return true;
    }

    private static void giveSliversAway(Located found) {
        int[] known = found.spaces.clone();
        double[] longest = new double[known.length];
        Arrays.setAll(found.spaces, region -> Math.max(known[region], Spaces.SEA));
        for (Station.Border border : found.station.borders()) {
            int sliver = known[border.one()] == UNKNOWN ? border.one() : border.other();
            int host = border.one() + border.other() - sliver;
            if (border.other() != Station.SEA
                    && known[sliver] == UNKNOWN
                    && known[host] > Spaces.SEA
                    && border.length() > longest[sliver]) {
                longest[sliver] = border.length();
                found.spaces[sliver] = known[host];
            }
        }
    }
}
