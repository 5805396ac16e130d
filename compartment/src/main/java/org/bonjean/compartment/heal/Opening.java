package org.bonjean.compartment.heal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.bonjean.compartment.tile.Rim;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/**
 * A chain of open sides, seen as the mouth of a hull that athwartships lines would close.
 *
 * @param centre the y at which the lines from both sides meet
 */
record Opening(TileMesh mesh, int[] sides, double centre) {
    private static final int PROBES = 40;

    /** A ring that lies off the centre plane, as round a skeg or one of two hulls, is closed across itself. */
    static Opening of(TileMesh mesh, int[] chain, double hullCentre, Tolerances tolerances) {
        Box box = mesh.bounds(chain);
        boolean aside =
                box.min().y() > hullCentre + tolerances.gap() || box.max().y() < hullCentre - tolerances.gap();
        boolean ring = aside
                && Rim.among(mesh, chain).stream()
                        .anyMatch(rim -> mesh.bounds(rim.sides()).diagonal() > 0.9 * box.diagonal());
        return new Opening(mesh, chain, ring ? box.centre().y() : hullCentre);
    }

    Opening only(IntPredicate test) {
        return new Opening(mesh, Arrays.stream(sides).filter(test).toArray(), centre);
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
}
