package org.bonjean.compartment.crosscheck;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.section.AreaCurve;
import org.bonjean.compartment.section.Space;
import org.bonjean.compartment.section.link.Spaces.Neighbour;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.text.Numbers;

/** Words each kind of difference between the two methods, with the station at which to look. */
record Disagreements(IntFunction<String> names) {
    private static final int MOST_NAMED = 4;
    private static final int MOST_STATIONS_COMPARED = 48;

    /** The compartments that one space runs through, each with its aftmost point in that space. */
    Finding joined(Map<Integer, Vec3> compartments) {
        Vec3 entry = compartments.values().stream()
                .sorted(Comparator.comparingDouble(Vec3::x))
                .toList()
                .get(1);
        return error(
                entry,
                0,
                "The sections join compartments "
                        + listed(compartments.keySet().stream().map(this::name).toList())
                        + ", which the surfaces keep apart; see " + station(entry));
    }

    Finding missed(Space space) {
        Vec3 inside = space.insides().get(space.insides().size() / 2);
        return error(
                inside,
                Math.cbrt(space.properties().volume()),
                "The sections find a space of " + volume(space.properties()) + " at " + station(inside)
                        + ", where the surfaces give no compartment");
    }

    Finding notFound(Compartment compartment) {
        Vec3 centroid = compartment.properties().centroid();
        return error(
                centroid,
                compartment.bounds().diagonal(),
                "The sections find no closed space where the surfaces give compartment " + name(compartment.id())
                        + "; see " + station(centroid));
    }

    Finding tooThin(Compartment compartment) {
        return Finding.of(
                Finding.Severity.NOTE,
                Finding.Kind.ACCURACY,
                compartment.properties().centroid(),
                compartment.bounds().diagonal(),
                "Compartment " + name(compartment.id())
                        + " is about as thin as the gap tolerance, so the sections cannot tell it from a sliver");
    }

    /** The parts come largest first. */
    Finding divided(Compartment compartment, List<Integer> parts, List<Space> spaces) {
        Space smallest = spaces.get(parts.get(parts.size() - 1));
        Vec3 wall = smallest.neighbours().stream()
                .filter(neighbour -> parts.contains(neighbour.space()))
                .map(Neighbour::place)
                .findFirst()
                .orElse(smallest.insides().get(0));
        return error(
                wall,
                compartment.bounds().diagonal(),
                "The sections divide compartment " + name(compartment.id()) + " into " + parts.size() + " spaces of "
                        + listed(parts.stream()
                                .map(part -> volume(spaces.get(part).properties()))
                                .toList())
                        + ", by a wall at " + station(wall) + " that the surfaces leave open");
    }

    Finding differs(Compartment compartment, MassProperties bySections, double allowed, AreaCurve curve) {
        Vec3 centroid = compartment.properties().centroid();
        Vec3 worst = new Vec3(widestDifference(compartment, curve), centroid.y(), centroid.z());
        return error(
                worst,
                compartment.bounds().diagonal(),
                "Compartment " + name(compartment.id()) + " holds " + volume(compartment.properties())
                        + " by its surfaces and " + volume(bySections) + " by its sections, with centroids "
                        + Numbers.length(centroid.distance(bySections.centroid()))
                        + " apart, but the errors allow only "
                        + Numbers.significant(allowed, 2) + " m³; the areas differ most at " + station(worst));
    }

    private static double widestDifference(Compartment compartment, AreaCurve curve) {
        List<AreaCurve.Ordinate> ordinates = curve.ordinates();
        int count = Math.min(ordinates.size(), MOST_STATIONS_COMPARED);
        double place = ordinates.get(0).x();
        double widest = 0;
        for (int i = 0; i < count; i++) {
            AreaCurve.Ordinate ordinate = ordinates.get((int) ((i + 0.5) * ordinates.size() / count));
            double area = compartment
                    .solid()
                    .cut(new Plane(Vec3.X, ordinate.x()))
                    .section()
                    .volume();
            if (Math.abs(area - ordinate.area()) > widest) {
                widest = Math.abs(area - ordinate.area());
                place = ordinate.x();
            }
        }
        return place;
    }

    private static Finding error(Vec3 position, double size, String message) {
        return Finding.of(Finding.Severity.ERROR, Finding.Kind.DISAGREEMENT, position, size, message);
    }

    private String name(int id) {
        return id + " (" + names.apply(id) + ")";
    }

    private static String listed(List<String> items) {
        int named = Math.min(items.size() - 1, MOST_NAMED);
        return String.join(", ", items.subList(0, named)) + " and "
                + (items.size() == named + 1 ? items.get(named) : (items.size() - named) + " more");
    }

    private static String volume(MassProperties properties) {
        return Numbers.significant(properties.volume(), 7) + " m³";
    }

    private static String station(Vec3 place) {
        return "the station x = " + Numbers.rounded(place.x(), 3) + " m";
    }
}
