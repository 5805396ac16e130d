package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.bonjean.compartment.section.cut.Cutter;
import org.bonjean.compartment.section.faces.Lens;
import org.bonjean.compartment.section.faces.TilePieces;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.compartment.section.faces.TrueSurface;
import org.bonjean.compartment.section.link.Spaces;
import org.bonjean.compartment.section.link.Sweep;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.support.Parallel;

/**
 * What each space gains or loses between the tiles that face the stations and their true surfaces, as at the tip of a
 * bulb or on a cambered transom. Everywhere else the sections themselves lie on the true surfaces.
 */
final class Lenses {
    private static final int RANGE = 256;
    // A lens is integrated by a low rule, and ends square at the walls that cross it.
    private static final double ERROR_SHARE = 0.005;
    // Fewer stations on a tile might all miss its sag, or all meet it, and show no sign of that.
    private static final double STATIONS_PER_TILE = 2;

    /**
     * What one side of a piece of a tile gains.
     *
     * @param region the number of a region in the space on that side
     * @param sign 1 behind the tile's normal, and -1 before it
     * @param reach of the whole tile's surface, in x
     */
    record Gain(int region, List<Lens.Part> parts, int sign, double volume, Interval reach) {}

    /** The gains of one space. */
    record Share(List<Gain> gains) {
        /** Stations at a fixed spacing see a lens only as far as they cut it. With no spacing, all of it counts. */
        MassProperties addedTo(MassProperties body, double spacing) {
            MassProperties sum = body;
            for (Gain gain : gains) {
                double seen = gain.reach.length() >= spacing ? 1 : gain.reach.length() / spacing;
                for (Lens.Part part : gain.parts) {
                    sum = sum.plus(
                            new MassProperties(seen * gain.sign * part.volume(), part.centre(), 0, 0, 0, 0, 0, 0));
                }
            }
            return sum;
        }

        double error() {
            return ERROR_SHARE
                    * gains.stream().mapToDouble(gain -> Math.abs(gain.volume)).sum();
        }

        /** A stretch of x, lengthened to the true surfaces that bulge out of the space. */
        Interval reach(Interval onTiles) {
            double least = onTiles.min();
            double most = onTiles.max();
            for (Gain gain : gains) {
                if (gain.volume > 0) {
                    least = Math.min(least, gain.reach.min());
                    most = Math.max(most, gain.reach.max());
                }
            }
            return new Interval(least, most);
        }
    }

    private final TiledFaces faces;
    private final TrueSurface surface;
    private final Sweep sweep;
    private final NavigableMap<Double, List<Gain>> alongX = new TreeMap<>();

    private Lenses(Cutter cutter, Sweep sweep) {
        faces = cutter.faces();
        surface = cutter.surface();
        this.sweep = sweep;
    }

    static Lenses of(Cutter cutter, Sweep sweep, Monitor monitor) {
        Lenses lenses = new Lenses(cutter, sweep);
        for (List<Gain> found : Parallel.mapRanges(cutter.faces().count(), RANGE, Sweep.STAGE, monitor, lenses::find)) {
            for (Gain gain : found) {
                lenses.alongX
                        .computeIfAbsent(gain.parts.get(0).onTile().x(), unused -> new ArrayList<>())
                        .add(gain);
            }
        }
        return lenses;
    }

    /** For each space. */
    List<Share> shares(Spaces spaces) {
        List<Share> shares = new ArrayList<>();
        for (int space = 0; space < spaces.count(); space++) {
            shares.add(new Share(new ArrayList<>()));
        }
        for (List<Gain> gains : alongX.values()) {
            for (Gain gain : gains) {
                if (spaces.of(gain.region) != Spaces.SEA) {
                    shares.get(spaces.of(gain.region)).gains.add(gain);
                }
            }
        }
        return shares;
    }

    /** The sections lack a lens only if they are close enough to show that. Any other counts as an error of its space. */
    void addUnresolved(Panel panel, Spaces spaces, Map<Integer, Double> errors) {
        for (List<Gain> gains : alongX.subMap(panel.aft(), panel.fore()).values()) {
            for (Gain gain : gains) {
                if (gain.reach.length() < STATIONS_PER_TILE * panel.spacing()) {
                    errors.merge(spaces.of(gain.region), Math.abs(gain.volume), Double::sum);
                }
            }
        }
    }

    private List<Gain> find(int fromTile, int toTile) {
        List<Gain> found = new ArrayList<>();
        for (int tile = fromTile; tile < toTile; tile++) {
            if (surface.facesStations(tile)) {
                Lens lens = new Lens(tile, faces, surface);
                Interval reach = lens.reach();
                for (List<Vec3> piece : TilePieces.of(tile, faces, surface.sag(tile))) {
                    List<Lens.Part> parts = lens.parts(piece);
                    double volume =
                            parts.stream().mapToDouble(Lens.Part::volume).sum();
                    for (int sign = -1; sign <= 1; sign += 2) {
                        int region = regionBeside(parts, faces.normal(tile).times(-sign));
                        if (region > 0) {
                            found.add(new Gain(region, parts, sign, sign * volume, reach));
                        }
                    }
                }
            }
        }
        return found;
    }

    private int regionBeside(List<Lens.Part> parts, Vec3 normal) {
        for (Lens.Part part : parts) {
            Vec3 start = part.onTile().plus(normal, 1.5 * faces.lengths.clearance());
            OptionalInt region = sweep.regionSeenFrom(start, normal.x() > 0);
            if (region.isPresent()) {
                return region.getAsInt();
            }
        }
        return 0;
    }
}
