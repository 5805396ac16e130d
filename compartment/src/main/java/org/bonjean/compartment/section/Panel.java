package org.bonjean.compartment.section;

import java.util.List;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.solid.Moments;

/** A stretch of x with nine equally spaced sections, integrated by Romberg's method. */
final class Panel {
    static final int STEPS = 8;

    // Two rounds of Richardson's extrapolation of the trapezoidal rule give these weights, in 45ths of a step.
    private static final double[] WEIGHTS = {14, 64, 24, 64, 28, 64, 24, 64, 14};
    private static final double[] SIXTH_DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};
    // Enough to cover a jump in the area anywhere in the panel, which is the worst that a missed event can do.
    private static final double ERROR_PER_DIFFERENCE = 0.75;

    final Interval range;
    /** The largest error of the ten moments, each as a volume. */
    final double error;

    private final Profile profile;
    private final Profile.Sample[] sections;

    private Panel(Profile profile, Interval range, Profile.Sample[] sections) {
        this.profile = profile;
        this.range = range;
        this.sections = sections;
        error = ERROR_PER_DIFFERENCE * roughness() * range.length() / STEPS;
    }

    /** The sections at its ends are taken from inside, so a step may lie at either. */
    static Panel over(Profile profile, Interval range) {
        Profile.Sample[] sections = new Profile.Sample[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            sections[i] = profile.at(range.at((double) i / STEPS) + (i < STEPS ? profile.hair : -profile.hair));
        }
        return new Panel(profile, range, sections);
    }

    List<Panel> halves() {
        return List.of(half(0), half(1));
    }

    void addTo(Moments sum) {
        for (int i = 0; i <= STEPS; i++) {
            sum.add(sections[i].moments(), WEIGHTS[i] / 45 * range.length() / STEPS);
        }
    }

    /** The error in volume that comes from the sections themselves, and that no more of them would lessen. */
    double doubt() {
        double doubt =
                profile.hair * Math.abs(station(STEPS).area() - station(0).area());
        for (int i = 0; i <= STEPS; i++) {
            doubt += sections[i].doubt() * WEIGHTS[i] / 45 * range.length() / STEPS;
        }
        return doubt;
    }

    AreaCurve.Station station(int index) {
        return new AreaCurve.Station(
                range.at((double) index / STEPS), sections[index].moments().volume());
    }

    private Panel half(int which) {
        Interval part = new Interval(range.at(which / 2.0), range.at((which + 1) / 2.0));
        Profile.Sample[] finer = new Profile.Sample[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            finer[i] = i % 2 == 0
                    ? sections[(which * STEPS + i) / 2]
                    : profile.at(part.at((double) i / STEPS) + profile.hair);
        }
        return new Panel(profile, part, finer);
    }

    /** Romberg's last change is a sum of three sixth differences. Taken without their signs, they cannot cancel. */
    private double roughness() {
        double radius = profile.compartment.bounds().diagonal() / 4;
        double largest = 0;
        for (int moment = 0; moment < Moments.COUNT; moment++) {
            double sum = 0;
            for (int first = 0; first + SIXTH_DIFFERENCE.length <= sections.length; first++) {
                double difference = 0;
                for (int i = 0; i < SIXTH_DIFFERENCE.length; i++) {
                    difference +=
                            SIXTH_DIFFERENCE[i] * sections[first + i].moments().get(moment);
                }
                sum += Math.abs(difference);
            }
            largest = Math.max(largest, sum / (moment == 0 ? 1 : moment < 4 ? radius : radius * radius));
        }
        return largest;
    }
}
