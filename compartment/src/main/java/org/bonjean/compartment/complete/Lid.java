package org.bonjean.compartment.complete;

import java.util.HashMap;
import java.util.Map;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.solid.Parabola;
import org.jspecify.annotations.Nullable;

/** Covers an opening with tiles on the athwartships lines through its sides. They are still to be sewn. */
final class Lid {
    private static final Source CLOSURE = new Source(Source.Origin.CLOSURE, -1, Label.named("closure"));

    private Lid() {}

    /** Adds the tiles to a copy of the opening's mesh. */
    static void cover(Opening opening, TileMesh mesh, Tolerances tolerances) {
        double centre = opening.centre();
        Plane centrePlane = new Plane(Vec3.Y, centre);
        Map<Integer, Integer> inboard = new HashMap<>();
        for (int side : opening.sides()) {
            Parabola edge = mesh.curve(side);
            if (centrePlane.project(edge.from()).distance(centrePlane.project(edge.to())) < tolerances.weld()) {
                continue;
            }
            int a = mesh.from(side);
            int b = mesh.to(side);
            int innerA = inboard.computeIfAbsent(a, point -> mesh.add(centrePlane.project(edge.from())));
            int innerB = inboard.computeIfAbsent(b, point -> mesh.add(centrePlane.project(edge.to())));
            Patch patch = Patch.of(ruled(edge, centre, tolerances.size()), CLOSURE, tolerances);
            Vec3 atA = new Vec3(0, edge.from().y() - centre, 0);
            Vec3 atB = new Vec3(1, edge.to().y() - centre, 0);
            @Nullable Vec3[] outer = {edge.bulge(), null, null};
            mesh.tiles.add(new Tile(
                    new int[] {b, a, innerA}, new Vec3[] {atB, atA, Vec3.ZERO}, outer, patch, Tile.Role.PLATE, false));
            mesh.tiles.add(Tile.inner(
                    new int[] {b, innerA, innerB}, new Vec3[] {atB, Vec3.ZERO, Vec3.X}, patch, Tile.Role.PLATE, false));
        }
    }

    /** The athwartships lines through an edge; v is the distance to port of the centre. */
    private static NurbsSurface ruled(Parabola edge, double centre, double width) {
        Vec3[] controls = {edge.from(), edge.middle().plus(edge.bulge()), edge.to()};
        double[] points = new double[18];
        for (int i = 0; i < 6; i++) {
            new Vec3(controls[i % 3].x(), centre + (i < 3 ? -width : width), controls[i % 3].z()).store(points, i);
        }
        return NurbsSurface.polynomial(KnotVector.bezier(2), new KnotVector(1, -width, -width, width, width), points);
    }
}
