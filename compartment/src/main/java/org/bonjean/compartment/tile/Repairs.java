package org.bonjean.compartment.tile;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;

/** What a stage did to the plating. */
public record Repairs(List<ClosedGap> gaps, List<Dropped> dropped) {
    public static final Repairs NONE = new Repairs(List.of(), List.of());

    /** A gap between two faces, at one of its places. */
    public record ClosedGap(Source one, Source other, Vec3 position, double width) {}

    /**
     * An area of one face that was dropped in favour of another.
     *
     * @param volume what lay between the two
     * @param offset how far the dropped surface lay from the kept one, if that is not known from the volume
     */
    public record Dropped(Patch lost, Patch kept, Vec3 position, double area, double volume, double offset) {}

    public Repairs plus(Repairs more) {
        List<ClosedGap> allGaps = new ArrayList<>(gaps);
        List<Dropped> allDropped = new ArrayList<>(dropped);
        allGaps.addAll(more.gaps);
        allDropped.addAll(more.dropped);
        return new Repairs(allGaps, allDropped);
    }
}
