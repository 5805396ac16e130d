package org.bonjean.compartment.section.cut;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Sections drawn by hand. */
final class Lines {
    static final double TOLERANCE = 1e-6;

    private Lines() {}

    /** Through points given as y, z, y, z and so on. Its edges come from the tiles 0, 1, 2 and so on. */
    static Trace plate(double... numbers) {
        Coordinate[] points = new Coordinate[numbers.length / 2];
        Arrays.setAll(points, i -> new Coordinate(numbers[2 * i], numbers[2 * i + 1]));
        int[] tiles = new int[points.length - 1];
        Arrays.setAll(tiles, i -> i);
        return new Trace(Trace.Kind.PLATE, points, tiles);
    }

    static Trace square(double from, double to) {
        return plate(from, from, to, from, to, to, from, to, from, from);
    }

    static EdgePruner pruned(Trace... traces) {
        return EdgePruner.prune(EdgeSplitter.split(List.of(traces), TOLERANCE));
    }
}
