package org.bonjean.compartment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.NurbsSurface;

/** Turns planes into flat faces that reach past the model, or to their limits. */
final class PartitionTiler {
    private PartitionTiler() {}

    static void add(List<Partition> planes, TileMesh mesh, Tolerances tolerances) {
        Box model = Box.around(mesh.coordinates());
        for (int index = 0; index < planes.size(); index++) {
            Partition plane = planes.get(index);
            // Each reaches a different way out, so that their edges do not rest on each other.
            Box reach =
                    model.grown(tolerances.sealWidth() * (4 + 3 * plane.axis().ordinal()));
            int first = (plane.axis().ordinal() + 1) % 3;
            int second = (plane.axis().ordinal() + 2) % 3;
            Interval u = extent(reach, plane, first);
            Interval v = extent(reach, plane, second);
            double position = plane.position();
            boolean inRange = position > plane.axis().of(reach.min())
                    && position < plane.axis().of(reach.max());
            if (inRange
                    && u.length() > tolerances.gap()
                    && v.length() > tolerances.gap()
                    && planes.indexOf(plane) == index) {
                Vec3 uAxis = Axis.values()[first].direction();
                Vec3 vAxis = Axis.values()[second].direction();
                Vec3 corner = plane.axis()
                        .direction()
                        .times(position)
                        .plus(uAxis, u.min())
                        .plus(vAxis, v.min());
                Source source = new Source(Source.Origin.PARTITION, index, Label.named(name(plane)));
                mesh.addAll(Tiler.tile(
                        Face.untrimmed(
                                NurbsSurface.parallelogram(corner, uAxis.times(u.length()), vAxis.times(v.length())),
                                source.label()),
                        source,
                        tolerances));
            }
        }
    }

    static String name(Partition plane) {
        return "plane " + plane.axis().name().toLowerCase(Locale.ROOT) + " = "
                + BigDecimal.valueOf(plane.position()).stripTrailingZeros().toPlainString();
    }

    private static Interval extent(Box reach, Partition plane, int axis) {
        Box limits = plane.limits() == null ? reach : plane.limits();
        return new Interval(
                Math.max(reach.min().get(axis), limits.min().get(axis)),
                Math.min(reach.max().get(axis), limits.max().get(axis)));
    }
}
