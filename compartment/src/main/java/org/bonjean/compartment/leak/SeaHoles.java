package org.bonjean.compartment.leak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.EdgeTable;
import org.bonjean.geometry.support.IntList;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Tells the rims of holes from the edges of overshoot, both of which have the sea on either side. Plating surrounds a
 * hole, faces more plating across it, or leads from it into a deep pocket; overshoot does none of these.
 */
final class SeaHoles {
    private static final double HOLLOW_TURN = -Math.PI / 3;
    private static final double FACING_COSINE = 0.7;
    private static final double LEAST_DEPTH_SHARE = 0.25;
    private static final double NARROWEST_MOUTH = 0.02;
    private static final int PROBES = 12;

    private final TileIndex surroundings;
    private final TileMesh mesh;
    private final int[] sides;
    private final Tolerances tolerances;
    private final double[] angleAt;
    private final BitSet branches = new BitSet();
    private final BitSet reported = new BitSet();

    /** The given sides are free and lie in the sea; some rest on other plating. */
    SeaHoles(TileIndex surroundings, int[] atSea, BitSet resting, Tolerances tolerances) {
        this.surroundings = surroundings;

        this.tolerances = tolerances;
        mesh = surroundings.mesh;
        angleAt = new double[mesh.points.size()];
        BitSet onRim = new BitSet();
        for (int side : atSea) {
            onRim.set(mesh.from(side));
            onRim.set(mesh.to(side));
        }
        for (int side = 0; side < 3 * mesh.tiles.size(); side++) {
            if (onRim.get(mesh.from(side))) {
                if (surroundings.edges.sideCount(surroundings.edges.edgeOf(side)) > 2) {
                    branches.set(mesh.from(side));
                    branches.set(mesh.to(side));
                }
                Vec3 leaving = mesh.chord(side).direction();
                Vec3 arriving = mesh.chord(EdgeTable.next(EdgeTable.next(side))).direction();
                angleAt[mesh.from(side)] += Math.atan2(leaving.cross(arriving).length(), -leaving.dot(arriving));
            }
        }
        IntList open = new IntList();
        for (int[] chain : mesh.chains(atSea)) {
            // A hole that is partly covered is still a hole, and its whole rim shows it best.
            int[] uncovered =
                    Arrays.stream(chain).filter(side -> !resting.get(side)).toArray();
            open.addAll(uncovered.length > 0 && turn(chain) < -1.5 * Math.PI ? chain : uncovered);
        }
        sides = open.toArray();
    }

    List<Finding> find() {
        List<Finding> findings = new ArrayList<>();
        for (int[] chain : mesh.chains(sides)) {
            Box box = mesh.bounds(chain);
            if (Arrays.stream(chain).anyMatch(reported::get) || box.diagonal() <= 2 * tolerances.gap()) {
                continue;
            }
            Vec3 centre = mean(chain, side -> mesh.chord(side).at(0.5));
            double turn = turn(chain);
            Vec3 hole = turn < HOLLOW_TURN && hasPlatingBehind(centre, chain[0])
                    ? centre
                    : turn < Math.PI / 2 ? facedGap(chain) : null;
            double depth = hole == null && turn < 1.5 * Math.PI ? pocketDepth(chain, centre) : Double.NaN;
            String where = mesh.tileOf(chain[0]).patch().source.name();
            if (hole != null || depth == Double.POSITIVE_INFINITY) {
                findings.add(Finding.of(
                        Finding.Severity.ERROR,
                        Finding.Kind.LEAK,
                        hole == null ? centre : hole,
                        box.diagonal(),
                        "A hole " + Numbers.length(box.diagonal()) + " across, at the edge of " + where
                                + ", is a leak: the space behind it is open to the sea and is not in the table"));
            } else if (depth > 4 * tolerances.gap()) {
                findings.add(Finding.of(
                        Finding.Severity.NOTE,
                        Finding.Kind.LEFT_OPEN,
                        centre,
                        box.diagonal(),
                        "The plating at " + where + " stands " + Numbers.length(depth)
                                + " beyond the last wall; it is taken as a bulwark or overshoot, and left open"));
            }
        }
        return findings;
    }

    /** How far the chain turns within its plating: a full turn round a plate, and minus one round a hole. */
    private double turn(int[] chain) {
        Map<Integer, Integer> uses = new TreeMap<>();
        for (int side : chain) {
            uses.merge(mesh.from(side), 1, Integer::sum);
            uses.merge(mesh.to(side), 1, Integer::sum);
        }
        double turn = 0;
        for (Map.Entry<Integer, Integer> entry : uses.entrySet()) {
            turn += entry.getValue() == 2 && !branches.get(entry.getKey()) ? Math.PI - angleAt[entry.getKey()] : 0;
        }
        return turn;
    }

    private boolean hasPlatingBehind(Vec3 point, int side) {
        Vec3 normal = mesh.normal(side / 3);
        return !surroundings.hits(point, normal).isEmpty()
                || !surroundings.hits(point, normal.times(-1)).isEmpty();
    }

    /** The middle of the gap, if most of the chain looks straight at other free edges, as across a missing strake. */
    private @Nullable Vec3 facedGap(int[] chain) {
        int step = chain.length / PROBES + 1;
        List<Vec3> middles = new ArrayList<>();
        BitSet faced = new BitSet();
        for (int i = 0; i < chain.length; i += step) {
            Vec3 point = mesh.chord(chain[i]).at(0.5);
            int other = facing(chain[i], point);
            Vec3 middle = other < 0 ? point : point.lerp(mesh.chord(other).nearest(point), 0.5);
            if (other >= 0 && hasPlatingBehind(middle, chain[i])) {
                middles.add(middle);
                faced.set(other);
            }
        }
        if (2 * middles.size() * step <= chain.length) {
            return null;
        }
        reported.or(faced);
        return middles.get(middles.size() / 2);
    }

    private int facing(int side, Vec3 point) {
        Vec3 outward = mesh.outward(side);
        int best = -1;
        double nearest = tolerances.size() / 4;
        for (int other : sides) {
            Vec3 across = mesh.chord(other).nearest(point).minus(point);
            double distance = across.length();
            if (distance < nearest
                    && across.dot(outward) > FACING_COSINE * distance
                    && -across.dot(mesh.outward(other)) > FACING_COSINE * distance
                    && Math.abs(mesh.normal(other / 3).dot(mesh.normal(side / 3))) > 0.5) {
                nearest = distance;
                best = other;
            }
        }
        return best;
    }

    /** How deep the pocket is whose mouth the chain runs round: infinite if it is deep, and NaN if there is none. */
    private double pocketDepth(int[] chain, Vec3 centre) {
        Vec3 outward = mean(chain, mesh::outward);
        double size = mesh.bounds(chain).diagonal();
        double mouth = 0;
        for (int side : chain) {
            mouth += Math.abs(mesh.chord(side)
                            .from()
                            .minus(centre)
                            .cross(mesh.chord(side).direction())
                            .dot(outward.unit()))
                    / 2;
        }
        if (outward.length() < 0.3 || mouth < NARROWEST_MOUTH * size * size) {
            return Double.NaN;
        }
        // Off the centre, where a symmetric model has its seams and girders.
        List<TileIndex.Hit> hits = surroundings.hits(
                centre.plus(new Vec3(0.3, 0.5, 0.4), size / 200), outward.unit().times(-1));
        if (hits.isEmpty()) {
            return Double.NaN;
        }
        double depth = hits.get(0).distance();
        return depth
                        >= LEAST_DEPTH_SHARE
                                * Math.min(size, hits.get(hits.size() - 1).distance())
                ? Double.POSITIVE_INFINITY
                : depth;
    }

    private Vec3 mean(int[] chain, IntFunction<Vec3> value) {
        Vec3 sum = Vec3.ZERO;
        double length = 0;
        for (int side : chain) {
            sum = sum.plus(value.apply(side), mesh.chord(side).length());
            length += mesh.chord(side).length();
        }
        return sum.times(1 / length);
    }
}
