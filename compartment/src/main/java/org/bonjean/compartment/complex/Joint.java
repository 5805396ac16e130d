package org.bonjean.compartment.complex;

import java.util.List;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Parabola;

/**
 * A connected run of edges on which the same faces of the model meet.
 *
 * @param faceCount how many faces meet; one that runs through counts twice
 * @param faces the different faces among them
 * @param arcs the joint's course, in no particular order
 */
public record Joint(int faceCount, List<Source> faces, double length, List<Parabola> arcs) {
    /** Yoon's kinds of edge. */
    public enum Kind {
        FREE,
        BUTT,
        FILLET;

        public static Kind of(int faceCount) {
            return faceCount == 1 ? FREE : faceCount == 2 ? BUTT : FILLET;
        }
    }

    public Kind kind() {
        return Kind.of(faceCount);
    }

    /** The centre of the joint's length. */
    public Vec3 centre() {
        Vec3 moment = Vec3.ZERO;
        for (Parabola arc : arcs) {
            moment = moment.plus(arc.from().lerp(arc.to(), 0.5).plus(arc.bulge(), 2.0 / 3), arc.length());
        }
        return moment.times(1 / length);
    }
}
