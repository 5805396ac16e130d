package org.bonjean.compartment.section.faces;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Triangle;
import org.bonjean.geometry.support.IntList;

/** Cuts a tile along the walls that cross or meet it, so that each piece has one space on either side. */
public final class TilePieces {
    // A curved wall cuts with the plane of each of its tiles. By this many pieces, the rest add little.
    private static final int MOST_PIECES = 64;

    private TilePieces() {}

    /** Convex polygons. A wall that ends within the sag of the tile, and so on its true surface, cuts it too. */
    public static List<List<Vec3>> of(int tile, TiledFaces faces, double sag) {
        Triangle whole = faces.triangle(tile);
        List<List<Vec3>> pieces = List.of(List.of(whole.a(), whole.b(), whole.c()));
        IntList near = new IntList();
        faces.tree.overlapping(
                faces.tree.box(tile).grown(sag), Plane.through(whole.a(), faces.normal(tile)), sag, near);
        for (int i = 0; i < near.size() && pieces.size() < MOST_PIECES; i++) {
            int other = near.get(i);
            if (Math.abs(faces.normal(tile).dot(faces.normal(other))) < Tolerances.TANGENT_COSINE
                    && (reaches(other, tile, faces, sag) || reaches(tile, other, faces, sag))) {
                Plane wall = Plane.through(faces.mesh.corner(other, 0), faces.normal(other));
                List<List<Vec3>> finer = new ArrayList<>();
                pieces.forEach(piece -> split(piece, wall, faces.lengths.offset(), finer));
                pieces = finer;
            }
        }
        return pieces;
    }

    private static boolean reaches(int tile, int other, TiledFaces faces, double height) {
        for (int side = 3 * tile; side < 3 * tile + 3; side++) {
            if (faces.over(faces.segment(side), other, height, 0) != null) {
                return true;
            }
        }
        return false;
    }

    private static void split(List<Vec3> piece, Plane wall, double margin, List<List<Vec3>> pieces) {
        List<Vec3> below = new ArrayList<>();
        List<Vec3> above = new ArrayList<>();
        double least = 0;
        double most = 0;
        Vec3 from = piece.get(piece.size() - 1);
        for (Vec3 to : piece) {
            double start = wall.height(from);
            double end = wall.height(to);
            if ((start < 0) != (end < 0)) {
                Vec3 crossing = from.lerp(to, start / (start - end));
                below.add(crossing);
                above.add(crossing);
            }
            (end < 0 ? below : above).add(to);
            least = Math.min(least, end);
            most = Math.max(most, end);
            from = to;
        }
        pieces.addAll(least < -margin && most > margin ? List.of(below, above) : List.of(piece));
    }
}
