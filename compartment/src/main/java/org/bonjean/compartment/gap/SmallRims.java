package org.bonjean.compartment.gap;

import java.util.Arrays;
import java.util.BitSet;
import org.bonjean.compartment.tile.Outline;
import org.bonjean.compartment.tile.Rim;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.geometry.Vec3;

/**
 * The closed rims that are narrow enough to be sewn shut, told apart by their shapes.
 *
 * @param drawn the sides of a face's inner loops, and of the mouths of pipes
 * @param split the sides of rims that taper to a point, as a seam does where it has come apart
 */
record SmallRims(BitSet drawn, BitSet split) {
    // No opening is drawn with a corner sharper than 30 degrees.
    private static final double TAPER_COSINE = 0.87;
    // Round a mouth the plating all ends in one direction; round a hole the directions cancel.
    private static final double MOUTH_AGREEMENT = 0.9;
    // A mouth whose perimeter is more than this many widths is the slit at the edge of a fin.
    private static final double MOUTH_PERIMETER_IN_WIDTHS = 8;

    /** A user who chooses the gap tolerance gets the holes in the outer shell closed up to it. */
    static SmallRims among(TileIndex index, int[] free, BitSet shellPanels) {
        TileMesh mesh = index.mesh;
        SmallRims rims = new SmallRims(new BitSet(), new BitSet());
        for (Rim rim : Rim.among(mesh, free)) {
            double perimeter = 0;
            for (int side : rim.sides()) {
                perimeter += mesh.chord(side).length();
            }
            double width = 4 * Outline.of(mesh, rim.points()).area() / perimeter;
            boolean isChosenToClose = index.tolerances.isGapChosen()
                    && shellPanels.get(index.panels().at(rim.sides()[0] / 3));
            if (width < index.tolerances.lap()) {
                if (rim.taper(mesh, TAPER_COSINE) >= 0) {
                    Arrays.stream(rim.sides()).forEach(rims.split::set);
                } else if (isMouth(mesh, rim, perimeter, width) || (!isChosenToClose && isInnerLoop(mesh, rim))) {
                    Arrays.stream(rim.sides()).forEach(rims.drawn::set);
                }
            }
        }
        return rims;
    }

    private static boolean isMouth(TileMesh mesh, Rim rim, double perimeter, double width) {
        Vec3 outward = Vec3.ZERO;
        for (int side : rim.sides()) {
            outward = outward.plus(mesh.outward(side), mesh.chord(side).length());
        }
        return outward.length() > MOUTH_AGREEMENT * perimeter && perimeter < MOUTH_PERIMETER_IN_WIDTHS * width;
    }

    /** A face lies to the left of its borders, so an inner loop runs clockwise in the face's parameters. */
    private static boolean isInnerLoop(TileMesh mesh, Rim rim) {
        Source source = mesh.tileOf(rim.sides()[0]).patch().source;
        Vec3 origin = mesh.tileOf(rim.sides()[0]).parameters()[0];
        Vec3 travel = Vec3.ZERO;
        double length = 0;
        double twiceArea = 0;
        for (int side : rim.sides()) {
            Tile tile = mesh.tileOf(side);
            if (!tile.isOnBorder(side % 3) || !tile.patch().source.equals(source)) {
                return false;
            }
            Vec3 from = tile.parameters()[side % 3].minus(origin);
            Vec3 to = tile.parameters()[(side + 1) % 3].minus(origin);
            twiceArea += from.cross(to).z();
            travel = travel.plus(to.minus(from));
            length += from.distance(to);
        }
        // The border round a pole or a tube is closed in space, but not in the parameters.
        return twiceArea < 0 && travel.length() < 1e-6 * length;
    }
}
