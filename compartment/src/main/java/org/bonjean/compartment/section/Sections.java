package org.bonjean.compartment.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bonjean.compartment.Arrangement;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.result.Plating;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** An arrangement made ready for cutting along x. Keep it for as long as the arrangement; any thread may use it. */
public final class Sections {
    private static final double MOST_STATIONS = 2e6;
    private static final String STAGE = "Taking sections";

    private final List<Compartment> compartments;
    private final Plating plating;
    private final Slicer slicer;
    private final List<List<Facet>> facetsOfSpace = new ArrayList<>();
    private @Nullable RangeIndex everything;

    private Sections(Arrangement arrangement, Monitor monitor) {
        compartments = arrangement.compartments();
        plating = arrangement.plating();
        slicer = new Slicer(plating, monitor);
        for (int id = 0; id <= compartments.size(); id++) {
            facetsOfSpace.add(new ArrayList<>());
        }
        for (Facet facet : Facet.of(plating, slicer)) {
            facetsOfSpace.get(facet.front()).add(facet);
            facetsOfSpace.get(facet.back()).add(facet);
        }
    }

    public static Sections of(Arrangement arrangement, Monitor monitor) {
        return new Sections(arrangement, monitor);
    }

    /** The section of all plating. Where a wall lies in the station, it is the section just forward of the wall. */
    public Section at(double x) {
        List<SectionEdge> sliced = slicer.edges(everything(), x + slicer.hair());
        double tolerance = plating.resolution() / 100;
        List<SectionEdge> split = EdgeSplitter.split(sliced, tolerance);
        LoopFinder loops = new LoopFinder(split);
        return new Section(x, sliced, split, loops.doubled(), loops.dangling(), loops.regions(x, plating.resolution()));
    }

    /**
     * Every compartment by the plain trapezoidal rule, in the order of the ids. Throws an {@link
     * IllegalArgumentException} for the user if the spacing is not positive, or is absurdly fine.
     */
    public List<AreaCurve> atSpacing(double spacing, Monitor monitor) {
        requireFeasible(compartments, spacing);
        return Parallel.map(compartments.size(), STAGE, monitor, i -> atSpacing(compartments.get(i), spacing, monitor));
    }

    public AreaCurve atSpacing(Compartment compartment, double spacing, Monitor monitor) {
        requireFeasible(List.of(compartment), spacing);
        return FixedRule.integrate(profile(compartment), spacing, plating.resolution(), monitor);
    }

    /** Every compartment to a relative accuracy, which should be that of the arrangement, in the order of the ids. */
    public List<AreaCurve> adaptive(double accuracy, Monitor monitor) {
        return Parallel.map(compartments.size(), STAGE, monitor, i -> adaptive(compartments.get(i), accuracy, monitor));
    }

    public AreaCurve adaptive(Compartment compartment, double accuracy, Monitor monitor) {
        return AdaptiveRule.integrate(profile(compartment), accuracy, monitor);
    }

    /** A warning for each compartment whose sections and whose surface differ by more than their stated errors. */
    public List<Finding> crossCheck(double accuracy, Monitor monitor) {
        return adaptive(accuracy, monitor).stream()
                .flatMap(curve -> disagreement(compartments.get(curve.compartment() - 1), curve).stream())
                .toList();
    }

    static Optional<Finding> disagreement(Compartment compartment, AreaCurve curve) {
        double volume = compartment.properties().volume();
        double allowed = compartment.volumeError() + curve.volumeError();
        double shift =
                compartment.properties().centroid().distance(curve.properties().centroid());
        double size = compartment.bounds().diagonal();
        if (Math.abs(curve.properties().volume() - volume) <= allowed && shift * volume <= 2 * allowed * size) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Finding.Severity.WARNING,
                Finding.Kind.DISAGREEMENT,
                compartment.properties().centroid(),
                size,
                String.format(
                        Locale.ROOT,
                        "Compartment %d holds %.10g m³ by its surface and %.10g m³ by its sections, with centroids"
                                + " %.1e m apart; the stated errors allow only %.1e m³, so neither result is certain",
                        compartment.id(),
                        volume,
                        curve.properties().volume(),
                        shift,
                        allowed)));
    }

    private Profile profile(Compartment compartment) {
        return new Profile(compartment, facetsOfSpace.get(compartment.id()), plating, slicer);
    }

    private synchronized RangeIndex everything() {
        if (everything == null) {
            everything = slicer.index(IntStream.range(0, plating.mesh().triangleCount()));
        }
        return everything;
    }

    private static void requireFeasible(List<Compartment> some, double spacing) {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new IllegalArgumentException("the spacing must be more than zero, not " + Numbers.full(spacing));
        }
        double length =
                some.stream().mapToDouble(one -> one.bounds().size().x()).sum();
        if (length / spacing > MOST_STATIONS) {
            throw new IllegalArgumentException("a spacing of " + Numbers.brief(spacing) + " m takes "
                    + Numbers.brief(length / spacing) + " sections, and the most is " + Numbers.full(MOST_STATIONS)
                    + "; give at least " + Numbers.full(Numbers.roundedUp(1.01 * length / MOST_STATIONS)) + " m");
        }
    }
}
