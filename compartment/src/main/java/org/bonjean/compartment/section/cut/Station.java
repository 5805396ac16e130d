package org.bonjean.compartment.section.cut;

import java.util.List;
import org.bonjean.geometry.Vec3;

/** The regions of one section, and which of them are neighbours. */
public record Station(double x, List<Region> regions, List<Border> borders) {
    /** Stands for the region around all loops. */
    public static final int SEA = -1;

    /**
     * What two regions share.
     *
     * @param plugged the part of the length that is the outline of a plug, and no wall
     * @param isOpenButForPlane whether only a typed plane parts them somewhere
     */
    public record Border(int one, int other, double length, double plugged, boolean isOpenButForPlane) {
        Border plus(Border more) {
            return new Border(
                    one,
                    other,
                    length + more.length,
                    plugged + more.plugged,
                    isOpenButForPlane || more.isOpenButForPlane);
        }
    }

    /** The region at a point's y and z. */
    public int regionAt(Vec3 point) {
        for (int region = 0; region < regions.size(); region++) {
            if (regions.get(region).outline().contains(point.y(), point.z())) {
                return region;
            }
        }
        return SEA;
    }
}
