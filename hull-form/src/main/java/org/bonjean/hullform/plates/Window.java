package org.bonjean.hullform.plates;

import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;

/** A rectangle in a parameter plane. Its points have u as x, v as y, and z = 0. */
record Window(Interval u, Interval v) {
    static final Window UNIT = new Window(new Interval(0, 1), new Interval(0, 1));

    Interval along(int axis) {
        return axis == 0 ? u : v;
    }

    Vec3 at(double uFraction, double vFraction) {
        return new Vec3(u.at(uFraction), v.at(vFraction), 0);
    }

    /** How far a value lies along an axis, from 0 to 1 inside the window. */
    double fraction(int axis, double value) {
        return (value - along(axis).min()) / along(axis).length();
    }

    /** The part of this window that corresponds to a part of the unit square. */
    Window part(Window unit) {
        return new Window(
                new Interval(u.at(unit.u.min()), u.at(unit.u.max())),
                new Interval(v.at(unit.v.min()), v.at(unit.v.max())));
    }

    /** Quarter 0 to 3; u runs fastest. */
    Window quarter(int index) {
        double left = index % 2 == 0 ? 0 : 0.5;
        double bottom = index < 2 ? 0 : 0.5;
        return part(new Window(new Interval(left, left + 0.5), new Interval(bottom, bottom + 0.5)));
    }
}
