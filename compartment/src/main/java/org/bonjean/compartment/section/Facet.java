package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.support.Buckets;
import org.bonjean.geometry.support.DisjointSets;

/**
 * A connected part of one face, between the same two spaces, that leans one way along x. Sections change their shape
 * where a facet begins or ends.
 *
 * @param shadow its area as seen from ahead
 * @param middle the mean x of that area
 * @param isStep whether it lies in a station's plane
 */
record Facet(int[] triangles, int front, int back, Interval range, double shadow, double middle, boolean isStep) {
    // The x of a unit normal, below which plating runs along x, and above which it stands across it.
    private static final double ALONG = 0.02;
    private static final double ACROSS = 0.99999;

    /** The facets of all plating that divides two spaces. */
    static List<Facet> of(Plating plating, Slicer slicer) {
        TriangleMesh mesh = plating.mesh();
        int[] leans = new int[mesh.triangleCount()];
        for (int triangle = 0; triangle < leans.length; triangle++) {
            double x = plating.normal(triangle).x() * Integer.signum(plating.front(triangle) - plating.back(triangle));
            leans[triangle] = Math.abs(x) < ALONG ? 0 : (Math.abs(x) < ACROSS ? 1 : 2) * (x < 0 ? -1 : 1);
        }
        DisjointSets sets = new DisjointSets(leans.length);
        Buckets cornersAt = new Buckets(mesh.pointCount(), mesh.triangles());
        for (int point = 0; point < cornersAt.count(); point++) {
            for (int i = 1; i < cornersAt.size(point); i++) {
                int a = cornersAt.get(point, i) / 3;
                for (int k = i - 1; k >= 0; k--) {
                    int b = cornersAt.get(point, k) / 3;
                    if (leans[a] == leans[b] && areAlike(plating, a, b)) {
                        sets.union(a, b);
                        break;
                    }
                }
            }
        }
        Buckets groups = new Buckets(leans.length, sets.numbering());
        List<Facet> facets = new ArrayList<>();
        for (int group = 0; group < groups.count() && groups.size(group) > 0; group++) {
            int first = groups.get(group, 0);
            if (plating.front(first) != plating.back(first)) {
                facets.add(of(groups.members(group), Math.abs(leans[first]) == 2, plating, slicer));
            }
        }
        return facets;
    }

    private static boolean areAlike(Plating plating, int a, int b) {
        return plating.front(a) == plating.front(b)
                && plating.back(a) == plating.back(b)
                && plating.source(a).index() == plating.source(b).index()
                && plating.source(a).origin() == plating.source(b).origin();
    }

    private static Facet of(int[] triangles, boolean standsAcross, Plating plating, Slicer slicer) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double shadow = 0;
        double moment = 0;
        boolean flat = true;
        for (int triangle : triangles) {
            Interval range = slicer.range(triangle);
            double area = Math.abs(plating.mesh().vectorArea(triangle).x());
            least = Math.min(least, range.min());
            most = Math.max(most, range.max());
            shadow += area;
            moment += area * range.at(0.5);
            flat = flat && standsAcross && plating.surface(triangle).isEmpty();
        }
        Interval range = new Interval(least, most);
        // The tip of a round end is no step, however shallow it is.
        boolean isStep = standsAcross && range.length() <= (flat ? plating.gap() : plating.resolution());
        return new Facet(
                triangles,
                plating.front(triangles[0]),
                plating.back(triangles[0]),
                range,
                shadow,
                shadow > 0 ? range.clamp(moment / shadow) : least,
                isStep);
    }
}
