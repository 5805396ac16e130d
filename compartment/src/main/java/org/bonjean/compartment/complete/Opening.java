package org.bonjean.compartment.complete;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.bonjean.compartment.tile.Rim;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/**
 * A chain of open sides, seen as the mouth of a hull that athwartships lines would close.
 *
 * @param centre the y at which the lines from both sides meet
 * @param isRing whether the chain runs all round the mouth
 */
record Opening(TileMesh mesh, int[] sides, double centre, boolean isRing) {
    private static final int PROBES = 40;

    // A little under half-way out from the centre, where no girder is likely to stand.
    private static final double PROBE_SHARE = 0.47;

    /** A ring that lies off the centre plane, as round a skeg or one of two hulls, is closed across itself. */
    static Opening of(TileMesh mesh, int[] chain, double hullCentre, Tolerances tolerances) {
        Box box = mesh.bounds(chain);
        boolean aside =
                box.min().y() > hullCentre + tolerances.gap() || box.max().y() < hullCentre - tolerances.gap();
        boolean ring = Rim.among(mesh, chain).stream()
                .anyMatch(rim -> mesh.bounds(rim.sides()).diagonal() > Rim.SPANNING_SHARE * box.diagonal());
        return new Opening(mesh, chain, ring && aside ? box.centre().y() : hullCentre, ring);
    }

    Opening only(IntPredicate test) {
        return new Opening(mesh, Arrays.stream(sides).filter(test).toArray(), centre, isRing);
    }

    /** The vector area of the lines from a side to the centre, pointing away from the side's face. */
    Vec3 lid(int side) {
        Segment chord = mesh.chord(side);
        Vec3 area = chord.direction().cross(Vec3.Y).times(Math.abs(chord.at(0.5).y() - centre));
        return area.dot(mesh.outward(side)) < 0 ? area.times(-1) : area;
    }

    boolean facesUp(int side) {
        return lid(side).z() > Math.abs(lid(side).x());
    }

    double area() {
        double area = 0;
        for (int side : sides) {
            area += lid(side).length();
        }
        return area;
    }

    /** The share of the lid's area whose sides pass a test, from a sample of them. */
    double share(IntPredicate test) {
        double step = area() / PROBES;
        double passed = 0;
        double covered = step / 2;
        for (int side : sides) {
            covered += lid(side).length();
            double probes = Math.floor(covered / step);
            if (probes > 0) {
                covered -= probes * step;
                passed += test.test(side) ? probes : 0;
            }
        }
        return passed / PROBES;
    }

    Box bounds() {
        return mesh.bounds(sides);
    }

    /** The lid's vector area, with each part weighted by how squarely its plating runs into it. */
    Vec3 outlook() {
        Vec3 net = Vec3.ZERO;
        for (int side : sides) {
            Vec3 lid = lid(side);
            net = net.plus(lid, lid.unit().dot(mesh.outward(side)));
        }
        return net;
    }

    /** The plating that lies behind the lid of a side. */
    List<TileIndex.Hit> lookIn(int side, TileIndex index) {
        Vec3 inward = lid(side).unit().times(-1);
        return index.hits(probe(side).plus(inward, 2 * index.tolerances.gap()), inward);
    }

    /** Whether there is a deck over the lid of a side, as where a side overshoots a deck by less than its camber. */
    boolean isCovered(int side, TileIndex index) {
        List<TileIndex.Hit> above =
                facesUp(side) ? index.hits(probe(side).plus(Vec3.Z, -2 * index.tolerances.gap()), Vec3.Z) : List.of();
        return above.stream().anyMatch(hit -> Math.abs(index.normal(hit.tile()).z()) > Tolerances.TANGENT_COSINE);
    }

    private Vec3 probe(int side) {
        Vec3 middle = mesh.chord(side).at(0.5);
        return new Vec3(middle.x(), centre + PROBE_SHARE * (middle.y() - centre), middle.z());
    }
}
