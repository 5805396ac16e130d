package org.bonjean.compartment.section.faces;

import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/** What is left of a segment while it is clipped by pairs of planes. */
final class Stretch {
    private final Vec3 from;
    private final Vec3 to;
    private double first;
    private double last = 1;

    Stretch(Segment segment) {
        from = segment.from();
        to = segment.to();
    }

    /** Keeps the part whose distance from an origin along an axis is within bounds, and tells whether any is left. */
    boolean keepBetween(Vec3 origin, Vec3 axis, double least, double most) {
        double base = origin.dot(axis);
        double start = from.dot(axis) - base;
        double end = to.dot(axis) - base;
        if (Math.max(start, end) < least || Math.min(start, end) > most) {
            return false;
        }
        if (start != end) {
            double one = (least - start) / (end - start);
            double other = (most - start) / (end - start);
            first = Math.max(first, Math.min(one, other));
            last = Math.min(last, Math.max(one, other));
        }
        return first <= last;
    }

    Interval fractions() {
        return new Interval(first, last);
    }
}
