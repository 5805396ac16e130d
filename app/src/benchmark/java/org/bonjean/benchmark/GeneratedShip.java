package org.bonjean.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.iges.IgesWriter;

/** A double-hulled ship of any number of holds, each with 40 curved shell plates and 16 compartments. */
public final class GeneratedShip {
    private static final double HOLD = 12;
    private static final int PLATES_PER_HOLD = 5;
    private static final double[] DECKS = {0, 2.3, 8.2, 14.1, 20};
    private static final double[] LONGITUDINALS = {-13, 0, 13};
    private static final Label NAMELESS = Label.named("");

    private GeneratedShip() {}

    /** Writes the ship to IGES, given the number of holds and the file. */
    public static void main(String[] arguments) throws IOException {
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            IgesWriter.write(of(Integer.parseInt(arguments[0])).faces(), List.of(), "ship", out);
        }
    }

    static SurfaceModel of(int holds) {
        List<Face> faces = new ArrayList<>();
        double length = HOLD * holds;
        for (int plate = 0; plate < holds * PLATES_PER_HOLD * 8; plate++) {
            faces.add(shellPlate(plate / 8 * HOLD / PLATES_PER_HOLD, plate % 4 * 5, plate % 8 < 4 ? 1 : -1));
        }
        for (int hold = 0; hold <= holds; hold++) {
            faces.add(flat(
                    new Vec3(hold == 0 || hold == holds ? hold * HOLD : hold * HOLD + 0.7, -22, -1),
                    Vec3.Y.times(44),
                    Vec3.Z.times(22)));
        }
        for (double z : DECKS) {
            faces.add(flat(new Vec3(-1, -22, z), Vec3.X.times(length + 2), Vec3.Y.times(44)));
        }
        for (double y : LONGITUDINALS) {
            faces.add(flat(new Vec3(0, y, 0), Vec3.X.times(length), Vec3.Z.times(20)));
        }
        return SurfaceModel.of(faces);
    }

    private static Face shellPlate(double aft, double bottom, int side) {
        double[] points = new double[48];
        for (int k = 0; k < 16; k++) {
            double x = aft + k % 4 * HOLD / PLATES_PER_HOLD / 3;
            double z = bottom + k / 4 * 5.0 / 3;
            new Vec3(x, side * (20 - Math.pow(1 - z / 20, 3) * 4 + Math.sin(x / 9)), z).store(points, k);
        }
        return Face.untrimmed(NurbsSurface.polynomial(KnotVector.bezier(3), KnotVector.bezier(3), points), NAMELESS);
    }

    private static Face flat(Vec3 corner, Vec3 first, Vec3 second) {
        return Face.untrimmed(NurbsSurface.parallelogram(corner, first, second), NAMELESS);
    }
}
