package org.bonjean.hullform.loft;

import java.util.List;
import org.bonjean.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Fairs the centreline profile. Each section and waterline estimates alone where it ends, so the ends zigzag. They slide
 * along their grid lines until the profile bends least for the distance moved.
 */
final class Profile {
    private static final double STIFFNESS = 12;
    private static final double MARGIN = 0.03;
    private static final int SWEEPS = 60;

    /** The end of one curve, between its last offset and the empty cell beyond. */
    static final class End {
        private final Vec3 inside;
        private final Vec3 empty;
        private final RunEnd estimate;
        private final boolean fixed;
        private double share;
        private @Nullable End previous;
        private @Nullable End next;

        End(Vec3 offset, Vec3 empty, RunEnd estimate, boolean fixed) {
            this.inside = new Vec3(offset.x(), 0, offset.z());
            this.empty = empty;
            this.estimate = estimate;
            this.fixed = fixed;
            this.share = fixed ? estimate.share() : Math.min(0.8, estimate.share());
        }

        void leadTo(End other) {
            next = other;
            other.previous = this;
        }

        boolean reachesEmptyCell() {
            return share >= 1 - MARGIN;
        }

        Vec3 point() {
            return reachesEmptyCell() ? empty : sliding();
        }

        /** An end that fairing has drawn well in is blunt, whatever the offsets suggested. */
        boolean isRound() {
            return estimate.round() || share < 0.7 * estimate.share();
        }

        private Vec3 sliding() {
            return inside.lerp(empty, share);
        }

        private double bending() {
            if (previous == null || next == null) {
                return 0;
            }
            Vec3 in = sliding().minus(previous.sliding());
            Vec3 out = next.sliding().minus(sliding());
            double turn = Math.toRadians(Cubic.degrees(in, out));
            return turn * turn / Math.max(in.length() + out.length(), 1e-9);
        }

        /** An end that was extrapolated further from its last offset gets less weight. */
        private double cost(double scale) {
            double moved = (share - estimate.share()) / (0.3 * estimate.share() + 0.02);
            double bending =
                    bending() + (previous == null ? 0 : previous.bending()) + (next == null ? 0 : next.bending());
            return moved * moved + STIFFNESS * scale * bending;
        }

        private void slide(double step, double scale) {
            double from = share;
            double before = cost(scale);
            share = Math.max(MARGIN, Math.min(1 - MARGIN, from + step));
            if (cost(scale) >= before) {
                share = from;
            }
        }
    }

    private Profile() {}

    /** The scale is the size of the smallest feature that the table can show. */
    static void fair(List<End> ends, double scale) {
        for (double step = 0.1; step > 1e-3; step /= 2) {
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (End end : ends) {
                    if (!end.fixed) {
                        end.slide(sweep % 2 == 0 ? step : -step, scale);
                    }
                }
            }
        }
    }
}
