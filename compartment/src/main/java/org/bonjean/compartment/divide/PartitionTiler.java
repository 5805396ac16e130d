package org.bonjean.compartment.divide;

import java.util.List;
import java.util.Locale;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tiler;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.text.Numbers;

/** Turns planes into flat faces that reach past the model, or to their limits. */
public final class PartitionTiler {
    // A quarter of a million spaces take about a minute.
    private static final int MOST_PLANES = 10_000;
    private static final int MOST_SPACES = 500_000;

    private PartitionTiler() {}

    static void add(List<Partition> planes, TileMesh mesh, Box model, Tolerances tolerances) {
        requireFew(planes);
        for (int index = 0; index < planes.size(); index++) {
            Partition plane = planes.get(index);
            Axis first = following(plane.axis());
            Axis second = following(first);
            // Planes of each axis reach a different way out, so that their edges do not rest on each other.
            Box reach = model.grown(tolerances.sealWidth() * plane.axis().of(new Vec3(4, 7, 10)));
            Interval u = extent(reach, plane, first);
            Interval v = extent(reach, plane, second);
            double position = plane.position();
            boolean inRange = position > plane.axis().of(reach.min())
                    && position < plane.axis().of(reach.max());
            if (inRange && u.length() > tolerances.gap() && v.length() > tolerances.gap()) {
                Vec3 corner = plane.axis()
                        .direction()
                        .times(position)
                        .plus(first.direction(), u.min())
                        .plus(second.direction(), v.min());
                NurbsSurface surface = NurbsSurface.parallelogram(
                        corner,
                        first.direction().times(u.length()),
                        second.direction().times(v.length()));
                Source source = new Source(Source.Origin.PARTITION, index, Label.named(name(plane)));
                mesh.addAll(List.of(Tiler.tile(Face.untrimmed(surface, source.label()), source, tolerances)));
            }
        }
    }

    public static String name(Partition plane) {
        return "plane " + plane.axis().name().toLowerCase(Locale.ROOT) + " = " + Numbers.full(plane.position());
    }

    private static void requireFew(List<Partition> planes) {
        if (planes.size() > MOST_PLANES) {
            throw new IllegalArgumentException(
                    "there are " + planes.size() + " planes, and the limit is " + MOST_PLANES);
        }
        long spaces = 1;
        for (Axis axis : Axis.values()) {
            spaces *= 1
                    + planes.stream()
                            .filter(plane -> plane.axis() == axis && plane.limits() == null)
                            .count();
        }
        if (spaces > MOST_SPACES) {
            throw new IllegalArgumentException(
                    "the planes would make up to " + spaces + " spaces, and the limit is " + MOST_SPACES);
        }
    }

    private static Axis following(Axis axis) {
        return axis == Axis.X ? Axis.Y : axis == Axis.Y ? Axis.Z : Axis.X;
    }

    private static Interval extent(Box reach, Partition plane, Axis axis) {
        Box limits = plane.limits() == null ? reach : plane.limits();
        return new Interval(
                Math.max(axis.of(reach.min()), axis.of(limits.min())),
                Math.min(axis.of(reach.max()), axis.of(limits.max())));
    }
}
