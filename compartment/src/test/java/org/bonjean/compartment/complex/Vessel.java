package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bonjean.compartment.Shapes;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;

/**
 * A curved body with bulkheads, whose walls and welds have closed forms.
 *
 * @param walls the areas, ascending
 */
record Vessel(List<Face> faces, double[] walls, double butts, double fillets) {
    /**
     * A tube with a disc at each end and at two stations, and a flat at a height between the inner two. The four discs and
     * then the flat's aft, forward, starboard and port edges fall short by so many millimetres.
     */
    static Vessel cylinder(
            double radius, double length, double aft, double fore, double height, double... millimetres) {
        double[] gaps = DoubleStream.of(millimetres).map(each -> each / 1000).toArray();
        double half = Math.sqrt(radius * radius - height * height);
        List<Face> faces = new ArrayList<>(List.of(Shapes.tube(Vec3.ZERO, Vec3.X.times(length), radius)));
        double[] stations = {0, aft, fore, length};
        for (int i = 0; i < stations.length; i++) {
            faces.add(Shapes.disc(Vec3.X.times(stations[i]), radius - gaps[i], Vec3.X));
        }
        faces.add(Shapes.wall(
                Axis.Z, height, Shapes.block(aft + gaps[4], fore - gaps[5], -half + gaps[6], half - gaps[7], 0, 0)));
        double angle = 2 * Math.acos(height / radius);
        double disc = Math.PI * radius * radius;
        double cap = radius * radius / 2 * (angle - Math.sin(angle));
        double girth = 2 * Math.PI * radius;
        double hold = fore - aft;
        DoubleStream ends = DoubleStream.of(disc + girth * aft, disc + girth * (length - fore), cap, cap);
        DoubleStream rest = DoubleStream.of(
                disc - cap, disc - cap, 2 * half * hold, radius * angle * hold, (girth - radius * angle) * hold);
        return new Vessel(
                faces, DoubleStream.concat(ends, rest).sorted().toArray(), 2 * girth, 2 * girth + 4 * half + 2 * hold);
    }
}
