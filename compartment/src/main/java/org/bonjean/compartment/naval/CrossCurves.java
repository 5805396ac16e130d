package org.bonjean.compartment.naval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solver.Bracket;
import org.bonjean.geometry.solver.Roots;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;

/**
 * Righting levers with free trim. The centre of gravity lies on the centre plane, at the x where the upright ship floats
 * on an even keel; at each heel the ship sinks and trims until its centre of buoyancy is abreast of it.
 */
public final class CrossCurves {
    private static final int SCAN_STEPS = 24;
    private static final int MOST_ROUNDS = 60;
    private static final double LARGEST_TURN = 0.1;
    // Just past the vertical, where a body of revolution rests. Further over, a heel to starboard is one to port.
    private static final double STEEPEST_PITCH = Math.toRadians(91);

    /**
     * The ship at rest at one volume and heel. If it has no such position, as when it floods or goes over its end, the
     * lever and the pitch are NaN.
     *
     * @param kn the righting lever about y = 0, z = 0
     * @param pitchDegrees positive by the head
     */
    public record Lever(double volume, double heelDegrees, double kn, double pitchDegrees, double lcg) {}

    private final Hull hull;
    private final boolean hasWells;

    public CrossCurves(Hull hull) {
        this.hull = hull;
        Interval heights = heights(Vec3.Z);
        hasWells = IntStream.rangeClosed(1, SCAN_STEPS)
                .anyMatch(step -> !hull.dry(new Plane(Vec3.Z, heights.at((double) step / SCAN_STEPS)))
                        .isEmpty());
    }

    /** The largest volume that the upright hull can displace. */
    public double largestVolume() {
        return ends(Vec3.Z).stream()
                .mapToDouble(height -> volume(Vec3.Z, height))
                .max()
                .orElseThrow();
    }

    /**
     * The levers by volume, then by heel. Each volume must be positive, and no more than {@link #largestVolume}.
     *
     * @param vcg the height of the centre of gravity, which bears on the trim alone
     */
    public List<Lever> levers(List<Double> volumes, List<Double> heelsInDegrees, double vcg, Monitor monitor) {
        List<Vec3> centres = volumes.stream()
                .map(volume -> afloat(volume, Vec3.Z, hull.bounds().centre())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "the hull cannot displace " + Numbers.significant(volume, 7) + " m³")))
                .map(upright -> new Vec3(upright.cut().below().centroid().x(), 0, vcg))
                .toList();
        int heels = heelsInDegrees.size();
        return Parallel.map(
                volumes.size() * heels,
                "Heeling the hull",
                monitor,
                i -> lever(volumes.get(i / heels), heelsInDegrees.get(i % heels), centres.get(i / heels)));
    }

    /** Newton's method on the pitch, whose derivative is the longitudinal metacentric height, inside a bracket. */
    private Lever lever(double volume, double heelDegrees, Vec3 gravity) {
        double pitch = 0;
        Bracket bracket = new Bracket(-STEEPEST_PITCH, STEEPEST_PITCH);
        Vec3 pivot = hull.bounds().centre();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Attitude attitude = new Attitude(Math.toRadians(heelDegrees), pitch);
            Level level = afloat(volume, attitude.up(), pivot).orElse(null);
            if (level == null) {
                break;
            }
            Vec3 buoyancy = level.cut().below().centroid();
            double arm = buoyancy.minus(gravity).dot(attitude.ahead());
            if (Math.abs(arm) <= (round < 4 ? 0.1 : 1) * hull.resolution()) {
                return new Lever(
                        volume, heelDegrees, -buoyancy.dot(attitude.abeam()), Math.toDegrees(pitch), gravity.x());
            }
            bracket.narrow(pitch, arm < 0);
            double height = level.cut().section().inertiaAbout(attitude.abeam()) / volume
                    + buoyancy.minus(gravity).dot(attitude.up());
            pitch -= Math.copySign(height > 0 ? Math.min(Math.abs(arm) / height, LARGEST_TURN) : LARGEST_TURN, arm);
            pitch = bracket.admit(pitch);
            pivot = level.cut().section().centroid();
        }
        return new Lever(volume, heelDegrees, Double.NaN, Double.NaN, gravity.x());
    }

    /** The lowest level that displaces a volume. The search starts at a point. */
    private Optional<Level> afloat(double volume, Vec3 up, Vec3 start) {
        double low = heights(up).min();
        for (double high : ends(up)) {
            if (volume(up, high) >= volume * (1 - 1e-9)) {
                return Optional.of(Level.holding(volume, hull::immersed, up, new Interval(low, high), start.dot(up)));
            }
            low = high;
        }
        return Optional.empty();
    }

    /** The heights up to which buoyancy grows: each one at which a well is about to flood, and the top. */
    private List<Double> ends(Vec3 up) {
        Interval heights = heights(up);
        List<Double> ends = new ArrayList<>();
        for (int step = 1; hasWells && step <= SCAN_STEPS; step++) {
            double low = heights.at((step - 1.0) / SCAN_STEPS);
            double high = heights.at((double) step / SCAN_STEPS);
            int dry = hull.dry(new Plane(up, low)).nextSetBit(0);
            if (dry >= 0 && !hull.dry(new Plane(up, high)).get(dry)) {
                double lastDry = Roots.lastPassing(
                        height -> hull.dry(new Plane(up, height)).get(dry), low, high, hull.resolution() / 100);
                ends.add(lastDry - hull.resolution() / 50);
            }
        }
        ends.add(heights.max());
        return ends;
    }

    private double volume(Vec3 up, double height) {
        return hull.immersed(new Plane(up, height)).below().volume();
    }

    /** Heights that lie clear below and above the hull. */
    private Interval heights(Vec3 up) {
        Box box = hull.bounds().grown(hull.resolution());
        Vec3 size = box.size();
        double reach = (Math.abs(up.x()) * size.x() + Math.abs(up.y()) * size.y() + Math.abs(up.z()) * size.z()) / 2;
        return new Interval(box.centre().dot(up) - reach, box.centre().dot(up) + reach);
    }
}
