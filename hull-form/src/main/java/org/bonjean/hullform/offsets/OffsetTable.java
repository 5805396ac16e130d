package org.bonjean.hullform.offsets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bonjean.geometry.Vec3;

/** Half-breadths at stations and waterlines, in metres. */
public final class OffsetTable implements Offsets {
    private final double[] stations;
    private final double[] waterlines;
    private final double[][] breadths;
    private final double halfBeam;

    /** Positions ascend. Breadths go by station, then waterline: 0 is no hull, and NaN lies above the deck. */
    public OffsetTable(double[] stations, double[] waterlines, double[][] breadths) {
        this.stations = stations;
        this.waterlines = waterlines;
        this.breadths = breadths;
        this.halfBeam = Arrays.stream(breadths)
                .flatMapToDouble(Arrays::stream)
                .filter(y -> y > 0)
                .max()
                .orElse(0);
    }

    public int stationCount() {
        return stations.length;
    }

    public int waterlineCount() {
        return waterlines.length;
    }

    public double halfBeam() {
        return halfBeam;
    }

    /** In the centre plane where there is no hull. */
    public Vec3 point(int station, int waterline) {
        double y = breadths[station][waterline];
        return new Vec3(stations[station] + 0.0, y > 0 ? y : 0, waterlines[waterline] + 0.0);
    }

    public boolean isAboveDeck(int station, int waterline) {
        return Double.isNaN(breadths[station][waterline]);
    }

    @Override
    public List<Vec3> points() {
        return IntStream.range(0, stations.length * waterlines.length)
                .mapToObj(k -> point(k / waterlines.length, k % waterlines.length))
                .filter(point -> point.y() > 0)
                .toList();
    }
}
