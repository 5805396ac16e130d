package org.bonjean.hullform.offsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The dashes and empty cells of a table of half-breadths: what each means, and which may be a forgotten offset. */
final class Gaps {
    /** The least breadth that must seem to be missing for a gap to be reported, as a share of the half-beam. */
    private static final double NOTICEABLE = 0.1;
    /** Up to this many blanks may be omissions; more are the table's way of showing no hull. */
    private static final int STRAY_BLANKS = 2;

    private static final int MOST_REPORTED = 12;
    private static final int[][] STEPS = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    private final double[][] y;
    private final List<List<Cell>> body;
    private final double halfBeam;

    /** Both go by station and then waterline, ascending. The breadths have NaN for each gap. */
    Gaps(double[][] breadths, List<List<Cell>> body) {
        this.y = breadths;
        this.body = body;
        halfBeam = Breadths.fullBeam(breadths);
    }

    /** Replaces each NaN by the full beam or by 0, or leaves it where it lies above the deck. */
    void fill(List<String> inferred) {
        int flat = 0;
        int empty = 0;
        int overDeck = 0;
        for (double[] station : y) {
            int deck = deck(station);
            for (int j = 0; j < station.length; j++) {
                if (!Double.isNaN(station[j])) {
                    continue;
                }
                if (j > 0 && station[j - 1] >= 0.999 * halfBeam) {
                    station[j] = station[j - 1];
                    flat++;
                } else if (j <= deck) {
                    station[j] = 0;
                    empty++;
                } else {
                    overDeck++;
                }
            }
        }
        refuseHoles();
        count(flat, "above the full beam: flat of side", inferred);
        count(empty, "outside the profile: no hull", inferred);
        count(overDeck, "above a station's last offset: above the deck", inferred);
    }

    private static void count(int cells, String meaning, List<String> inferred) {
        if (cells > 0) {
            inferred.add("Dashes or empty cells " + meaning + " (" + cells + ").");
        }
    }

    /** The last offset of a station that is still wide there; one that is closing, as a bulb does, has no deck. */
    private static int deck(double[] station) {
        int last = IntStream.range(0, station.length)
                .filter(j -> !Double.isNaN(station[j]))
                .max()
                .orElse(0);
        double widest =
                Arrays.stream(station).filter(breadth -> breadth > 0).max().orElse(1);
        return last > 1 && station[last - 1] > 0 && station[last] > 0.95 * widest ? last : station.length;
    }

    private void refuseHoles() {
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y[i].length; j++) {
                boolean alongWaterline = isOpen(i, j) && isHull(i - 1, j) && isHull(i + 1, j);
                boolean alongStation = isOpen(i, j) && isHull(i, j - 1) && isHull(i, j + 1);
                int waterline = j;
                if (alongWaterline && alongStation) {
                    throw cell(i, j)
                            .fault("the offset is missing, though there is hull all round it; type it, or 0 for an"
                                    + " aperture");
                }
                if (alongWaterline && body.get(i).stream().allMatch(Cell::isNone)) {
                    throw cell(i, j).fault("this station has no offsets; type them, or remove the station");
                }
                if (alongStation
                        && body.stream()
                                .allMatch(station -> station.get(waterline).isNone())) {
                    throw cell(i, j).fault("this waterline has no offsets; type them, or remove the waterline");
                }
            }
        }
    }

    /** The gaps that were read as no hull, though the offsets around them or the table's usual marks suggest otherwise. */
    List<Suspect> doubts(OffsetTable table) {
        List<Cell> gaps =
                body.stream().flatMap(List::stream).filter(Cell::isNone).toList();
        long blanks = gaps.stream().filter(Cell::isBlank).count();
        boolean blanksAreStray = blanks <= Math.max(STRAY_BLANKS, gaps.size() - blanks);
        List<Suspect> doubts = new ArrayList<>();
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y[i].length; j++) {
                if (isOpen(i, j) && isDoubtful(i, j, blanksAreStray)) {
                    doubts.add(new Suspect(cell(i, j).address(), table.point(i, j), message(i, j)));
                }
            }
        }
        if (doubts.size() <= MOST_REPORTED) {
            return doubts;
        }
        Suspect last = doubts.get(MOST_REPORTED - 1);
        String more = " (the same goes for " + (doubts.size() - MOST_REPORTED) + " more cells)";
        doubts.set(MOST_REPORTED - 1, new Suspect(last.cell(), last.position(), last.message() + more));
        return doubts.subList(0, MOST_REPORTED);
    }

    private boolean isDoubtful(int i, int j, boolean blanksAreStray) {
        if (isHull(i - 1, j) && isHull(i + 1, j) && y[i - 1][j] + y[i + 1][j] > 2 * NOTICEABLE * halfBeam) {
            return true;
        }
        List<int[]> towardsHull = Arrays.stream(STEPS)
                .filter(step -> isHull(i + step[0], j + step[1]))
                .toList();
        return cell(i, j).isBlank()
                && !towardsHull.isEmpty()
                && (blanksAreStray
                        || towardsHull.stream().allMatch(step -> continued(i, j, step) > NOTICEABLE * halfBeam));
    }

    /** The breadth at a gap if the two offsets beside it went straight on, at equal spacing. */
    private double continued(int i, int j, int[] step) {
        double near = y[i + step[0]][j + step[1]];
        return isHull(i + 2 * step[0], j + 2 * step[1]) ? 2 * near - y[i + 2 * step[0]][j + 2 * step[1]] : near;
    }

    private String message(int i, int j) {
        return "there is no offset here, so the hull is taken to "
                + (Double.isNaN(y[i][j]) ? "have its deck below" : "end short of")
                + " this point; if an offset was left out, type it";
    }

    /** Whether the cell is a gap that was not filled with the full beam. */
    private boolean isOpen(int i, int j) {
        return cell(i, j).isNone() && !isHull(i, j);
    }

    private boolean isHull(int i, int j) {
        return i >= 0 && i < y.length && j >= 0 && j < y[i].length && y[i][j] > 0;
    }

    private Cell cell(int i, int j) {
        return body.get(i).get(j);
    }
}
