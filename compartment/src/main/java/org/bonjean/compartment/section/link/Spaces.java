package org.bonjean.compartment.section.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bonjean.compartment.section.cut.Region;
import org.bonjean.compartment.section.cut.Station;
import org.bonjean.compartment.section.link.Sweep.Linked;
import org.bonjean.compartment.section.link.Sweep.Numbered;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DisjointSets;
import org.jspecify.annotations.Nullable;

/** Step 9: gathers the linked regions into spaces, numbered from 0, and gives each sliver to a neighbour. */
public final class Spaces {
    /** What a region belongs to if the sea reaches it. */
    public static final int SEA = -1;

    private final Sweep sweep;
    private final int[] chainOfRegion;
    private final List<Chain> chains = new ArrayList<>();
    private final List<Chain> spaces = new ArrayList<>();

    private Spaces(Sweep sweep) {
        this.sweep = sweep;
        chainOfRegion = chain(sweep);
        for (int i = DisjointSets.count(chainOfRegion); i > 0; i--) {
            chains.add(new Chain());
        }
    }

    public static Spaces of(Sweep sweep) {
        Spaces spaces = new Spaces(sweep);
        spaces.survey();
        spaces.classify();
        return spaces;
    }

    public int count() {
        return spaces.size();
    }

    /** The space of a region of the sweep, or {@link #SEA}. */
    public int of(Numbered station, int region) {
        return chainOf(station, region).space;
    }

    /** The same, given the region's number. */
    public int of(int region) {
        return chains.get(chainOfRegion[region]).space;
    }

    public Nature nature(int space) {
        return spaces.get(space).nature;
    }

    /** By the plain trapezoidal rule on all stations. */
    public double roughVolume(int space) {
        return spaces.get(space).volume;
    }

    /** The volume of the slivers beside a space, which may as well belong to it as not. */
    public double slivers(int space) {
        return spaces.get(space).neighbours.keySet().stream()
                .filter(chain -> chain.nature == Nature.SLIVER)
                .mapToDouble(chain -> Math.abs(chain.volume))
                .sum();
    }

    /**
     * The area that plugs may take from a space's sections, or add to them. A straight end is drawn on through its plug,
     * but between curved walls a plug fills a wedge, and its pieces go where they have the longest border.
     */
    public double pluggedArea(int space) {
        double miss = sweep.cutter.faces().lengths.widestMiss();
        return spaces.get(space).regions.stream().anyMatch(Region::hasCurveInPlug) ? miss * miss : 0;
    }

    /** The spaces that it shares a wall with, each with a point near that wall. */
    public List<Neighbour> neighbours(int space) {
        List<Neighbour> neighbours = new ArrayList<>();
        spaces.get(space).neighbours.forEach((chain, wall) -> {
            if (chain.space != SEA && chain.space != space) {
                neighbours.add(new Neighbour(chain.space, wall.place));
            }
        });
        return neighbours;
    }

    /** Points in its regions, from aft to fore. Thin tips are left out, since they may lie beyond the true walls. */
    public List<Vec3> insides(int space) {
        List<Region> regions = spaces.get(space).regions;
        double thickest = regions.stream().mapToDouble(Region::thickness).max().orElseThrow();
        double least = Math.min(thickest / 2, sweep.cutter.faces().lengths.space());
        return regions.stream()
                .filter(region -> region.thickness() >= least)
                .map(Region::inside)
                .toList();
    }

    /** A space beyond a wall. */
    public record Neighbour(int space, Vec3 place) {}

    /** Planes end at the shell, so what only they cut off from the sea is sea. */
    private static int[] chain(Sweep sweep) {
        DisjointSets linked = new DisjointSets(sweep.regionCount());
        DisjointSets withoutPlanes = new DisjointSets(sweep.regionCount());
        for (Linked slab : sweep.slabs) {
            for (Link link : slab.links()) {
                int aft = slab.aft().number(link.aft());
                int fore = slab.fore().number(link.fore());
                if (link.passage() == Passage.FREE) {
                    linked.union(aft, fore);
                }
                if (link.passage() != Passage.WALL) {
                    withoutPlanes.union(aft, fore);
                }
            }
        }
        for (Numbered station : sweep.stations.values()) {
            for (Station.Border border : station.station().borders()) {
                if (border.isOpenButForPlane()) {
                    withoutPlanes.union(station.number(border.one()), station.number(border.other()));
                }
            }
        }
        for (int region = 0; region < sweep.regionCount(); region++) {
            if (withoutPlanes.find(region) == 0) {
                linked.union(0, region);
            }
        }
        return linked.numbering();
    }

    private Chain chainOf(Numbered station, int region) {
        return chains.get(chainOfRegion[station.number(region)]);
    }

    private void survey() {
        List<Numbered> stations = new ArrayList<>(sweep.stations.values());
        for (int i = 1; i + 1 < stations.size(); i++) {
            Numbered station = stations.get(i);
            double weight = (stations.get(i + 1).x() - stations.get(i - 1).x()) / 2;
            List<Region> regions = station.station().regions();
            for (int region = 0; region < regions.size(); region++) {
                chainOf(station, region).add(regions.get(region), weight);
            }
            for (Station.Border border : station.station().borders()) {
                Chain one = chainOf(station, border.one());
                one.touch(
                        chainOf(station, border.other()),
                        weight * border.length(),
                        weight * border.plugged(),
                        regions.get(border.one()).inside());
            }
        }
        for (Linked slab : sweep.slabs) {
            if (sweep.isAftOfEvent(slab.aft().x())) {
                surveyStep(slab);
            }
        }
    }

    /** The walls in a station's plane, which no section shows. */
    private void surveyStep(Linked slab) {
        List<Chain> changed = new ArrayList<>();
        for (Numbered station : List.of(slab.aft(), slab.fore())) {
            List<Region> regions = station.station().regions();
            for (int region = 0; region < regions.size(); region++) {
                chainOf(station, region).jump +=
                        regions.get(region).area() * (station.x() == slab.aft().x() ? -1 : 1);
                changed.add(chainOf(station, region));
            }
        }
        changed.forEach(Chain::endStep);
        for (Link link : slab.links()) {
            double area = Math.min(area(slab.aft(), link.aft()), area(slab.fore(), link.fore()));
            chainOf(slab.aft(), link.aft())
                    .touch(
                            chainOf(slab.fore(), link.fore()),
                            area,
                            0,
                            link.line().at(0.5));
        }
    }

    private static double area(Numbered station, int region) {
        return region == Station.SEA
                ? Double.POSITIVE_INFINITY
                : Math.abs(station.station().regions().get(region).area());
    }

    private void classify() {
        List<Chain> slivers = new ArrayList<>();
        for (Chain chain : chains.subList(1, chains.size())) {
            chain.nature = Nature.of(chain, sweep.cutter.faces());
            if (chain.nature == Nature.SLIVER) {
                slivers.add(chain);
            } else {
                chain.space = spaces.size();
                spaces.add(chain);
            }
        }
        // A sliver among slivers waits for one of them to be placed. What no space touches stays with the sea.
        for (boolean placed = true; placed; ) {
            placed = slivers.removeIf(sliver -> {
                Chain host = widestHost(sliver);
                sliver.space = host == null ? SEA : host.space;
                return host != null;
            });
        }
    }

    /** What a plug cut off goes back through the plug, and any other sliver through its widest wall. */
    private static @Nullable Chain widestHost(Chain sliver) {
        return sliver.neighbours.entrySet().stream()
                .filter(wall -> wall.getKey().space != SEA)
                .max(Map.Entry.comparingByValue(Comparator.comparingDouble((Chain.Wall wall) -> wall.plugged)
                        .thenComparingDouble(wall -> wall.area)))
                .map(Map.Entry::getKey)
                .orElse(null);
    }
}
