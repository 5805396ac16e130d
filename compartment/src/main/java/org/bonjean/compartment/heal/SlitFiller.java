package org.bonjean.compartment.heal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.complete.Addition;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Rim;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.text.Numbers;

/**
 * Fills seams that come apart: long, thin holes that taper to a point where their two edges are still sewn together.
 * They may be some times wider than the gap tolerance, so each is reported as a warning.
 */
final class SlitFiller {
    // The bottom of the KVLCC2 benchmark hull has a slit of four gaps, which is 33 times as long as wide.
    private static final double WIDEST_IN_GAPS = 6;
    private static final double LEAST_SLENDERNESS = 12;
    // Edges that part at more than 16 degrees were cut that way.
    private static final double TAPER_COSINE = 0.96;
    private static final Source FILLING = new Source(Source.Origin.CLOSURE, -1, Label.named("filled seam"));

    private final TileMesh mesh;
    private final Tolerances tolerances;
    private final List<Tile> fillings = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private SlitFiller(TileMesh mesh, Tolerances tolerances) {
        this.mesh = mesh;
        this.tolerances = tolerances;
    }

    /** The tiles that fill the slits among some free sides. */
    static Addition fill(TileMesh mesh, int[] freeSides, Tolerances tolerances) {
        SlitFiller filler = new SlitFiller(mesh, tolerances);
        for (Rim rim : Rim.among(mesh, freeSides)) {
            int taper = rim.taper(mesh, TAPER_COSINE);
            if (taper >= 0) {
                filler.zip(rim, taper);
            }
        }
        if (filler.fillings.isEmpty()) {
            return new Addition(mesh, List.of());
        }
        TileMesh filled = mesh.copy();
        filled.tiles.addAll(filler.fillings);
        return new Addition(filled, filler.findings);
    }

    /** Works along both edges from the taper, always by the shorter rung. */
    private void zip(Rim rim, int taper) {
        int[] points = rim.points();
        int count = points.length;
        Patch patch = Patch.filler(FILLING);
        List<Tile> filling = new ArrayList<>();
        int ahead = taper + 1;
        int behind = taper + count - 1;
        filling.add(Tile.plain(points[behind % count], points[taper], points[ahead % count], patch, Tile.Role.PLATE));
        while (behind - ahead > 1) {
            boolean advance = distance(points[(ahead + 1) % count], points[behind % count])
                    < distance(points[ahead % count], points[(behind - 1) % count]);
            filling.add(Tile.plain(
                    points[behind % count],
                    points[ahead % count],
                    points[(advance ? ahead + 1 : behind - 1) % count],
                    patch,
                    Tile.Role.PLATE));
            ahead += advance ? 1 : 0;
            behind -= advance ? 0 : 1;
        }
        Triangle widest = filling.stream()
                .map(mesh::triangle)
                .max(Comparator.comparingDouble(Triangle::width))
                .orElseThrow();
        double width = widest.width();
        double length = mesh.bounds(rim.sides()).diagonal();
        if (width <= WIDEST_IN_GAPS * tolerances.gap() && length >= LEAST_SLENDERNESS * width) {
            fillings.addAll(filling);
            findings.add(Finding.of(
                    width > tolerances.gap() ? Finding.Severity.WARNING : Finding.Severity.NOTE,
                    Finding.Kind.FILLED_SEAM,
                    widest.centroid(),
                    width,
                    "The seam of "
                            + mesh.tileOf(rim.sides()[taper])
                                    .patch()
                                    .source
                                    .addressWith(mesh.tileOf(rim.sides()[(taper + count - 1) % count])
                                            .patch()
                                            .source)
                            + " comes apart over " + Numbers.length(length) + ", by up to "
                            + Numbers.length(width) + "; filled it with flat strips"));
        }
    }

    private double distance(int one, int other) {
        return mesh.points.get(one).distance(mesh.points.get(other));
    }
}
