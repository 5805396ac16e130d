package org.bonjean.hullform.offsets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.bonjean.geometry.text.Numbers;

/** Finds offsets that their neighbours contradict, and stations typed one waterline out. */
final class Proofreader {
    /** The smallest departure that is reported, as a share of the half-beam. */
    private static final double NOTICEABLE = 0.01;

    private static final int MOST_REPORTED = 12;

    private final OffsetTable table;
    private final List<List<Cell>> body;
    private final double unit;
    private final double[] x;
    private final double[] z;
    /** The offsets with the slips found so far put right, so that one slip does not make its neighbours look wrong. */
    private final double[][] y;

    private final double noticeable;
    private final List<Suspect> suspects = new ArrayList<>();

    private Proofreader(OffsetTable table, List<List<Cell>> body, double unit) {
        this.table = table;
        this.body = body;
        this.unit = unit;
        x = IntStream.range(0, table.stationCount())
                .mapToDouble(i -> table.point(i, 0).x())
                .toArray();
        z = IntStream.range(0, table.waterlineCount())
                .mapToDouble(j -> table.point(0, j).z())
                .toArray();
        y = new double[x.length][];
        Arrays.setAll(
                y,
                i -> IntStream.range(0, z.length)
                        .mapToDouble(j -> table.point(i, j).y())
                        .toArray());
        noticeable = NOTICEABLE * Breadths.fullBeam(y);
    }

    static List<Suspect> check(OffsetTable table, List<List<Cell>> body, double unit) {
        Proofreader reader = new Proofreader(table, body, unit);
        boolean found = true;
        while (found && reader.suspects.size() < MOST_REPORTED) {
            found = reader.findShift() || reader.findSlip();
        }
        return List.copyOf(reader.suspects);
    }

    /** A slip is out of line on both curves through it, and mending it leaves its section much fairer. */
    private boolean findSlip() {
        int[] worst = null;
        double largest = noticeable;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < z.length; j++) {
                double slip = y[i][j] > 0 && !body.get(i).get(j).isNone() ? slip(i, j) : 0;
                if (slip > largest) {
                    largest = slip;
                    worst = new int[] {i, j};
                }
            }
        }
        if (worst != null) {
            int i = worst[0];
            int j = worst[1];
            y[i][j] = mended(i, j);
            Cell cell = body.get(i).get(j);
            double shown =
                    new BigDecimal(y[i][j] / unit).round(new MathContext(3)).doubleValue();
            report(
                    i,
                    j,
                    cell.text() + " is probably mistyped; its neighbours suggest about " + Numbers.significant(shown, 6)
                            + (cell.isEighths() ? " ft" : ""));
        }
        return worst != null;
    }

    private double[] waterline(int j) {
        return Arrays.stream(y).mapToDouble(station -> station[j]).toArray();
    }

    private double mended(int i, int j) {
        double bySection = expected(z, y[i], j);
        return j > 1 && j + 2 < z.length && !Double.isNaN(bySection) ? bySection : expected(x, waterline(j), i);
    }

    private double slip(int i, int j) {
        double bySection = y[i][j] - expected(z, y[i], j);
        double byWaterline = y[i][j] - expected(x, waterline(j), i);
        double slip = Math.abs(y[i][j] - mended(i, j));
        if (!(slip > noticeable) || !(mended(i, j) > 0) || bySection * byWaterline <= 0) {
            return 0;
        }
        boolean inner = j > 1 && j + 2 < z.length && !Double.isNaN(bySection);
        double[] at = inner ? z : x;
        double[] curve = inner ? y[i].clone() : waterline(j);
        int k = inner ? j : i;
        double before = roughness(at, curve, k);
        curve[k] = mended(i, j);
        boolean confirmed = Math.min(Math.abs(bySection), Math.abs(byWaterline)) > 0.3 * slip || slip > 10 * noticeable;
        return confirmed && roughness(at, curve, k) < 0.25 * before ? before : 0;
    }

    private static double roughness(double[] at, double[] curve, int k) {
        return IntStream.rangeClosed(Math.max(0, k - 2), Math.min(at.length - 1, k + 2))
                .mapToDouble(m -> Math.abs(curve[m] - expected(at, curve, m)))
                .filter(Double::isFinite)
                .sum();
    }

    /** The value at k of the polynomial through three or four neighbours, on both sides of it; else NaN. */
    private static double expected(double[] at, double[] curve, int k) {
        if (k == 0 || k == at.length - 1 || curve[k] == 0 || curve[k - 1] == 0 || curve[k + 1] == 0) {
            return Double.NaN;
        }
        int[] near = IntStream.of(k - 2, k - 1, k + 1, k + 2)
                .filter(m -> m >= 0 && m < at.length && curve[m] > 0)
                .toArray();
        if (near.length < 3) {
            return Double.NaN;
        }
        return PolynomialFunctionLagrangeForm.evaluate(
                Arrays.stream(near).mapToDouble(m -> at[m]).toArray(),
                Arrays.stream(near).mapToDouble(m -> curve[m]).toArray(),
                at[k]);
    }

    /** Tries stations singly and in pairs, since a sound station between two shifted ones looks shifted itself. */
    private boolean findShift() {
        int[] best = {};
        int bestStep = 0;
        double bestGain = 20 * noticeable;
        for (int i = 1; i + 1 < x.length; i++) {
            for (int[] stations : new int[][] {{i}, {i, i + 2}}) {
                for (int step = -1; step <= 1 && stations[stations.length - 1] + 1 < x.length; step += 2) {
                    double before = waviness(y, i);
                    double after = waviness(shifted(stations, step), i);
                    if (after < 0.6 * before && before - after > bestGain) {
                        bestGain = before - after;
                        best = stations;
                        bestStep = step;
                    }
                }
            }
        }
        System.arraycopy(shifted(best, bestStep), 0, y, 0, y.length);
        for (int i : best) {
            int first = IntStream.range(0, z.length)
                    .filter(j -> table.point(i, j).y() > 0)
                    .findFirst()
                    .orElse(0);
            report(
                    i,
                    first,
                    "this station's offsets are probably typed in the wrong cells; they fit its neighbours one waterline "
                            + (bestStep > 0 ? "higher" : "lower"));
        }
        return best.length > 0;
    }

    private double[][] shifted(int[] stations, int step) {
        double[][] moved = y.clone();
        for (int i : stations) {
            moved[i] = IntStream.range(0, z.length)
                    .mapToDouble(j -> y[i][Math.max(0, Math.min(z.length - 1, j - step))])
                    .toArray();
        }
        return moved;
    }

    /** How far the stations around one lie from the straight lines between their neighbours. */
    private double waviness(double[][] breadths, int around) {
        double sum = 0;
        for (int i = Math.max(1, around - 1); i <= Math.min(x.length - 2, around + 3); i++) {
            double share = (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]);
            for (int j = 0; j < z.length; j++) {
                sum += Math.abs(breadths[i][j] - (1 - share) * breadths[i - 1][j] - share * breadths[i + 1][j]);
            }
        }
        return sum;
    }

    private void report(int i, int j, String message) {
        suspects.add(new Suspect(body.get(i).get(j).address(), table.point(i, j), message));
    }
}
