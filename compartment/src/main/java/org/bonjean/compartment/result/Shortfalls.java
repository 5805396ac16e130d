package org.bonjean.compartment.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.bonjean.compartment.Compartment;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.divide.PartitionTiler;
import org.bonjean.compartment.measure.Walls;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;

/** Words what a survey could not do: spaces left out, planes that divide nothing, and volumes that miss the accuracy. */
public final class Shortfalls {
    // The approval tolerance for tank volumes in stability software (IMO MSC.1/Circ.1229).
    private static final double USELESS = 0.02;
    // A doubt below this share of all the volume does not make the table incomplete, however small its cell.
    private static final double TRIFLE = 1e-4;

    private Shortfalls() {}

    public static List<Finding> of(Survey survey, List<Partition> planes, Box model, double accuracy) {
        List<Finding> findings = new ArrayList<>();
        for (Box space : survey.unmeasured) {
            findings.add(Finding.of(
                    Finding.Severity.ERROR,
                    Finding.Kind.ACCURACY,
                    space.centre(),
                    space.diagonal(),
                    "A space " + Numbers.length(space.diagonal())
                            + " across is left out: its faces fold over themselves, so it has no true volume"));
        }
        if (survey.compartments.isEmpty()) {
            findings.add(Finding.of(
                    Finding.Severity.ERROR,
                    Finding.Kind.NO_COMPARTMENT,
                    model.isEmpty() ? Vec3.ZERO : model.centre(),
                    model.diagonal(),
                    "No compartment: the surfaces enclose no space, so all of the model is open to the sea"));
            return findings;
        }
        addUnusedPlanes(survey.walls, planes, model, findings);
        addUncertain(survey.compartments, accuracy, findings);
        return findings;
    }

    private static void addUnusedPlanes(Walls walls, List<Partition> planes, Box model, List<Finding> findings) {
        BitSet used = new BitSet();
        for (int element = 0; element < walls.curved.count() && !planes.isEmpty(); element++) {
            if (walls.front(element) != 0 && walls.back(element) != 0) {
                Source source = walls.curved.tile(element).patch().source;
                if (source.origin() == Source.Origin.PARTITION) {
                    used.set(source.index());
                }
            }
        }
        for (int index = used.nextClearBit(0); index < planes.size(); index = used.nextClearBit(index + 1)) {
            Partition plane = planes.get(index);
            findings.add(Finding.of(
                    Finding.Severity.NOTE,
                    Finding.Kind.UNUSED_PLANE,
                    new Plane(plane.axis().direction(), plane.position()).project(model.centre()),
                    0,
                    "The " + PartitionTiler.name(plane)
                            + " divides no compartment: it lies outside the hull or on a wall, or ends short of one"));
        }
    }

    private static void addUncertain(List<Compartment> compartments, double accuracy, List<Finding> findings) {
        double total = 0;
        for (Compartment compartment : compartments) {
            total += compartment.properties().volume();
        }
        for (Compartment compartment : compartments) {
            double relative =
                    compartment.volumeError() / compartment.properties().volume();
            if (!(relative <= accuracy)) {
                findings.add(Finding.of(
                        relative <= USELESS || compartment.volumeError() < TRIFLE * total
                                ? Finding.Severity.WARNING
                                : Finding.Severity.ERROR,
                        Finding.Kind.ACCURACY,
                        compartment.properties().centroid(),
                        compartment.bounds().diagonal(),
                        String.format(
                                Locale.ROOT,
                                "Compartment %d is certain only to %.1e of its volume, not to the accuracy of %.1e",
                                compartment.id(),
                                relative,
                                accuracy)));
            }
        }
    }
}
