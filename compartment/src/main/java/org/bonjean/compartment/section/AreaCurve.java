package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.section.cut.Region;
import org.bonjean.compartment.section.link.Spaces;
import org.bonjean.compartment.section.link.Sweep;
import org.bonjean.compartment.section.link.Sweep.Numbered;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Moments;

/** A space's sections at the stations that cut it, from aft to fore. A step has a station on either side. */
public record AreaCurve(List<Ordinate> ordinates) {
    /**
     * All of a space's regions at one station.
     *
     * @param moments for each metre of length
     * @param wall the area of its walls for each metre of length
     */
    public record Ordinate(double x, Moments moments, double wall) {
        public double area() {
            return moments.volume();
        }
    }

    /** The curve of each space, with moments about the origin that the regions share. */
    static List<AreaCurve> of(Sweep sweep, Spaces spaces, Vec3 origin) {
        List<AreaCurve> curves = new ArrayList<>();
        for (int space = 0; space < spaces.count(); space++) {
            curves.add(new AreaCurve(new ArrayList<>()));
        }
        for (Numbered station : sweep.stations().values()) {
            List<Region> regions = station.station().regions();
            for (int i = 0; i < regions.size(); i++) {
                if (spaces.of(station, i) != Spaces.SEA) {
                    curves.get(spaces.of(station, i)).add(station.x(), regions.get(i), origin);
                }
            }
        }
        return curves;
    }

    private void add(double x, Region region, Vec3 origin) {
        boolean isNew = ordinates.isEmpty() || ordinates.get(ordinates.size() - 1).x != x;
        Ordinate sum = isNew ? new Ordinate(x, new Moments(origin), 0) : ordinates.remove(ordinates.size() - 1);
        sum.moments.add(region.moments(), 1);
        ordinates.add(new Ordinate(x, sum.moments, sum.wall + region.wall()));
    }
}
