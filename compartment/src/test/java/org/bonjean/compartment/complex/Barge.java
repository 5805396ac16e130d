package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.bonjean.compartment.Closing;
import org.bonjean.compartment.HealOptions;
import org.bonjean.compartment.Shapes;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;

/** A barge with bulkheads, a deck and stiffeners, drawn exactly or with a draughtsman's faults. */
public final class Barge {
    /** The ways of drawing it, which must all give the same joints and walls. */
    public enum Drawing {
        EXACT,
        OVERSHOOTING,
        DOUBLED,
        GAPPED
    }

    private record Panel(Axis axis, double position, Box extent, boolean stiffener) {}

    private final List<Panel> panels = new ArrayList<>();
    private final Box hull;

    /** The bulkheads stand at x = seam and x = fore, the deck at z = deck, and the girder at y = girder. */
    Barge(Box hull, double seam, double fore, double deck, double girder) {
        this.hull = hull;
        double length = hull.max().x();
        double beam = hull.max().y();
        double depth = hull.max().z();
        // The shell is butted just where the aft bulkhead stands.
        for (Box part :
                List.of(Shapes.block(0, seam, 0, beam, 0, depth), Shapes.block(seam, length, 0, beam, 0, depth))) {
            for (Axis axis : List.of(Axis.Y, Axis.Z)) {
                panels.add(new Panel(axis, 0, part, false));
                panels.add(new Panel(axis, axis.of(hull.max()), part, false));
            }
        }
        for (double x : new double[] {0, seam, fore, length}) {
            panels.add(new Panel(Axis.X, x, hull, false));
        }
        panels.add(new Panel(Axis.Z, deck, Shapes.block(seam, length, 0, beam, 0, depth), false));
        panels.add(new Panel(Axis.Y, girder, Shapes.block(0, fore, 0, beam, 0, depth), false));
        panels.add(new Panel(Axis.Y, girder / 2, Shapes.block(0, seam, 0, beam, 0, deck / 4), true));
        panels.add(new Panel(Axis.X, (fore + length) / 2, Shapes.block(0, 0, beam / 4, beam / 2, 0, deck / 4), true));
    }

    public static Barge random(Random random) {
        double length = random.nextDouble(10, 300);
        double beam = length * random.nextDouble(0.2, 0.4);
        double depth = length * random.nextDouble(0.15, 0.3);
        return new Barge(
                Shapes.block(0, length, 0, beam, 0, depth),
                length * random.nextDouble(0.25, 0.4),
                length * random.nextDouble(0.6, 0.75),
                depth * random.nextDouble(0.4, 0.6),
                beam * random.nextDouble(0.4, 0.6));
    }

    public static CellComplex complexOf(List<Face> faces) {
        HealOptions asDrawn = new HealOptions(OptionalDouble.empty(), Closing.NONE);
        return CellComplex.of(Shapes.analyse(faces, asDrawn, 1e-5), Monitor.SILENT);
    }

    Box hull() {
        return hull;
    }

    public List<Face> faces(Drawing drawing, Random random) {
        List<Face> faces = new ArrayList<>();
        for (Panel panel : panels) {
            Box extent = switch (drawing) {
                case EXACT, DOUBLED -> panel.extent;
                case OVERSHOOTING -> overshot(panel, hull.size().z() * random.nextDouble(0.005, 0.05));
                case GAPPED ->
                    panel.extent.grown(panel.stiffener ? 0 : -hull.size().x() * random.nextDouble(5e-5));
            };
            faces.add(Shapes.wall(panel.axis, panel.position, extent));
            if (drawing == Drawing.DOUBLED && random.nextBoolean()) {
                faces.add(Shapes.wall(panel.axis, panel.position, extent));
            }
        }
        return faces;
    }

    /**
     * Each plate reaches past its neighbours by so many millimetres, or falls short if that is negative. The order is: the
     * sides, bottom and top aft, the same forward, the four transverse plates from aft, the deck, and the girder.
     */
    List<Face> faces(double... millimetres) {
        List<Face> faces = new ArrayList<>();
        for (Panel panel : panels) {
            double reach = faces.size() < millimetres.length ? millimetres[faces.size()] / 1000 : 0;
            faces.add(Shapes.wall(
                    panel.axis, panel.position, reach > 0 ? overshot(panel, reach) : panel.extent.grown(reach)));
        }
        return faces;
    }

    /** Turned about a skew axis and far from the origin, so that no coordinate is exact. */
    static List<Face> askew(List<Face> faces, double degrees) {
        Transform motion = Transform.rotation(new Vec3(1, 2, 3), Math.toRadians(degrees))
                .then(Transform.translation(new Vec3(500, 1000, 1500)));
        return faces.stream().map(face -> face.transformed(motion)).toList();
    }

    /** In another order, turned, and far from the origin. */
    public List<Face> turned(List<Face> faces, Random random) {
        Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Transform motion = Transform.rotation(axis, random.nextDouble(6))
                .then(Transform.translation(axis.times(20 * hull.size().x())));
        List<Face> turned = new ArrayList<>(faces);
        turned.replaceAll(face -> face.transformed(motion));
        Collections.shuffle(turned, random);
        return turned;
    }

    /** Plates of the shell keep their butt, since a lap would move it. */
    private Box overshot(Panel panel, double reach) {
        Box grown = panel.extent.grown(reach);
        boolean butted = panel.axis != Axis.X && (panel.position == 0 || panel.position == panel.axis.of(hull.max()));
        if (panel.stiffener) {
            return panel.extent;
        }
        double x0 = butted && panel.extent.min().x() > 0
                ? panel.extent.min().x()
                : grown.min().x();
        double x1 = butted && panel.extent.max().x() < hull.max().x()
                ? panel.extent.max().x()
                : grown.max().x();
        return Shapes.block(
                x0,
                x1,
                grown.min().y(),
                grown.max().y(),
                grown.min().z(),
                grown.max().z());
    }
}
