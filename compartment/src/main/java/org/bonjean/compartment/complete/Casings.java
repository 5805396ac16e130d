package org.bonjean.compartment.complete;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;

/** Tells masts, funnels and trunks, whose open tops are no open deck, from hulls and columns, whose tops are. */
final class Casings {
    // As shares of the model's plan area times its depth. A funnel holds about 0.3 %, and the columns of a rig 5 % or
    // more.
    private static final double LARGEST_ALONE = 0.03;
    private static final double LEAST_AMONG_COLUMNS = 0.004;
    // A rim that spans this share of the beam is a deck or a hatch, however little lies under it.
    private static final double WIDE_SHARE = 0.4;

    private Casings() {}

    static List<Opening> without(List<Opening> openings, TileIndex index) {
        double[] shares = new double[openings.size()];
        double narrowTotal = 0;
        double bulk = Double.NaN;
        for (int i = 0; i < shares.length; i++) {
            Opening opening = openings.get(i);
            shares[i] = Double.POSITIVE_INFINITY;
            if (opening.isRing()
                    && opening.share(opening::facesUp) > 0.5
                    && opening.bounds().size().y()
                            < WIDE_SHARE * index.bounds.size().y()) {
                bulk = Double.isNaN(bulk)
                        ? planArea(index) * index.bounds.size().z()
                        : bulk;
                shares[i] = standsInAnother(opening, openings) ? 0 : volumeOnPlating(opening, index) / bulk;
                narrowTotal += Double.isFinite(shares[i]) ? shares[i] : 0;
            }
        }
        List<Opening> kept = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            if (shares[i] > (narrowTotal > LARGEST_ALONE ? LEAST_AMONG_COLUMNS : LARGEST_ALONE)) {
                kept.add(openings.get(i));
            }
        }
        return kept;
    }

    /** What a lid would enclose; infinite for a rim as long as a quarter of the model, which is that of a hull. */
    private static double volumeOnPlating(Opening opening, TileIndex index) {
        int longest = opening.sides()[0];
        for (int side : opening.sides()) {
            longest = opening.lid(side).length() > opening.lid(longest).length() ? side : longest;
        }
        List<TileIndex.Hit> hits = opening.lookIn(longest, index);
        Box box = opening.bounds();
        boolean isSlender = box.size().x() > index.bounds.size().x() / 4;
        return hits.isEmpty() || isSlender
                ? Double.POSITIVE_INFINITY
                : opening.area() * hits.get(0).distance();
    }

    /** A trunk that overshoots an open deck ends at that deck's lid. */
    private static boolean standsInAnother(Opening opening, List<Opening> all) {
        Box own = opening.bounds();
        for (Opening other : all) {
            Box box = other.bounds();
            if (other.area() > 2 * opening.area()
                    && box.contains(new Vec3(
                            own.centre().x(), own.centre().y(), box.centre().z()))) {
                return true;
            }
        }
        return false;
    }

    /** A closed hull has its plan twice, in its deck and its bottom. */
    private static double planArea(TileIndex index) {
        double area = 0;
        for (int tile = 0; tile < index.mesh.tiles.size(); tile++) {
            area += index.area(tile) * Math.abs(index.normal(tile).z()) / 2;
        }
        return Math.min(area, index.bounds.size().x() * index.bounds.size().y());
    }
}
