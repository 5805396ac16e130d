package org.bonjean.compartment.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;

/** A closed path of sides that visits no point twice. Side i joins point i to the next, in either direction. */
public record Rim(int[] points, int[] sides) {
    /** A closed path that spans this much of a chain is its ring; the rest are the edges of plates that end at it. */
    public static final double SPANNING_SHARE = 0.9;

    /** The closed paths that some of the sides make; no side is in two of them. */
    public static List<Rim> among(TileMesh mesh, int[] sides) {
        int[] meshPoints = Arrays.stream(mesh.ends(sides)).sorted().distinct().toArray();
        int[] ends = mesh.ends(sides);
        // The points are numbered afresh, so that a short chain in a large mesh costs little.
        Arrays.setAll(ends, i -> Arrays.binarySearch(meshPoints, ends[i]));
        Buckets endsAt = new Buckets(meshPoints.length, ends);
        BitSet walked = new BitSet();
        List<Rim> rims = new ArrayList<>();
        int[] points = new int[sides.length + 1];
        int[] path = new int[sides.length];
        int[] depthOf = new int[meshPoints.length];
        for (int first = walked.nextClearBit(0); first < sides.length; first = walked.nextClearBit(first)) {
            points[0] = ends[2 * first];
            depthOf[points[0]] = 0;
            for (int depth = 0; depth >= 0; ) {
                int exit = unwalkedExit(endsAt, points[depth], walked);
                if (exit < 0) {
                    points[depth--] = -1;
                    continue;
                }
                walked.set(exit / 2);
                path[depth] = sides[exit / 2];
                int next = ends[exit ^ 1];
                int earlier = depthOf[next];
                if (earlier <= depth && points[earlier] == next) {
                    rims.add(new Rim(
                            Arrays.stream(points, earlier, depth + 1)
                                    .map(point -> meshPoints[point])
                                    .toArray(),
                            Arrays.copyOfRange(path, earlier, depth + 1)));
                    depth = earlier;
                } else {
                    points[++depth] = next;
                    depthOf[next] = depth;
                }
            }
        }
        return rims;
    }

    private static int unwalkedExit(Buckets endsAt, int point, BitSet walked) {
        for (int i = 0; i < endsAt.size(point); i++) {
            if (!walked.get(endsAt.get(point, i) / 2)) {
                return endsAt.get(point, i);
            }
        }
        return -1;
    }

    /** A corner at which two sides leave in nearly one direction, with the opening and not their plate between them; else -1. */
    public int taper(TileMesh mesh, double leastCosine) {
        int count = points.length;
        for (int i = 0; i < count; i++) {
            int before = (i + count - 1) % count;
            Vec3 corner = mesh.points.get(points[i]);
            Vec3 onward = mesh.points.get(points[(i + 1) % count]).minus(corner).unit();
            Vec3 back = mesh.points.get(points[before]).minus(corner).unit();
            if (onward.dot(back) > leastCosine
                    && mesh.outward(sides[i]).dot(back) > 0
                    && mesh.outward(sides[before]).dot(onward) > 0) {
                return i;
            }
        }
        return -1;
    }
}
