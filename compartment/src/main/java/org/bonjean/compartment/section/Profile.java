package org.bonjean.compartment.section;

import java.util.Arrays;
import java.util.List;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Moments;

/** One compartment's sections as a function of x. */
final class Profile {
    /** The ten moments of a section per metre of length, and the error in its area that parabolic edges may make. */
    record Sample(Moments moments, double doubt) {}

    final Compartment compartment;
    final List<Facet> facets;
    final Interval range;
    final double hair;
    private final Plating plating;
    private final Slicer slicer;
    private final RangeIndex index;
    private final Vec3 origin;

    Profile(Compartment compartment, List<Facet> facets, Plating plating, Slicer slicer) {
        this.compartment = compartment;
        this.facets = facets;
        this.plating = plating;
        this.slicer = slicer;
        hair = slicer.hair();
        index = slicer.index(facets.stream().flatMapToInt(facet -> Arrays.stream(facet.triangles())));
        origin = compartment.bounds().centre();
        range = new Interval(
                facets.stream().mapToDouble(facet -> facet.range().min()).min().orElse(origin.x()),
                facets.stream().mapToDouble(facet -> facet.range().max()).max().orElse(origin.x()));
    }

    /** The error in volume of the surface that is cut. At a fine accuracy it may be coarser than the one measured. */
    double surfaceError() {
        double volume = 0;
        for (Facet facet : facets) {
            double cones =
                    Arrays.stream(facet.triangles()).mapToDouble(slicer::cone).sum();
            volume += facet.back() == compartment.id() ? cones : -cones;
        }
        return compartment.volumeError()
                + 2 * Math.abs(volume - compartment.properties().volume());
    }

    /** Empty sums about the origin that all sections share. */
    Moments zero() {
        return new Moments(origin);
    }

    Sample at(double x) {
        Moments figure = new Moments(new Vec3(x, origin.y(), origin.z()));
        Vec3 aft = Vec3.X.times(-1);
        double[] doubt = {0};
        slicer.slice(index, x, (triangle, edge) -> {
            edge.addSectorTo(figure, plating.back(triangle) == compartment.id() ? Vec3.X : aft);
            doubt[0] += edge.areaDoubt();
        });
        Moments moments = zero();
        moments.addLayer(figure, 1);
        return new Sample(moments, doubt[0]);
    }
}
