package org.bonjean.compartment.complex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;

/**
 * Where seals cross in a corner, a thread of one compartment can run along its neighbour's edge and take area with it.
 * The outline of a flat wall among flat plating is free of such threads, since its corners lie where the planes meet.
 */
final class FlatWalls {
    private final Pieces pieces;
    private final RawPlating raw;
    private final Buckets owned;
    private final BitSet onCurvedPlating = new BitSet();

    private FlatWalls(Pieces pieces, Buckets owned) {
        this.pieces = pieces;
        this.owned = owned;
        raw = pieces.raw;
        int[] corners = pieces.mesh.triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            if (raw.plane(pieces.origin(corner / 3)) == null) {
                onCurvedPlating.set(corners[corner]);
            }
        }
    }

    /** Scales the triangles that each piece owns to the area of its outline, in sealed walls made of polygons only. */
    static void fitToOutlines(Pieces pieces, Buckets owned) {
        FlatWalls walls = new FlatWalls(pieces, owned);
        pieces.all.stream()
                .filter(piece -> pieces.raw.divides(piece.origin))
                .collect(Collectors.groupingBy(piece -> pieces.raw.wall(piece.origin)))
                .values()
                .stream()
                .filter(wall ->
                        wall.stream().anyMatch(walls::isSealed) && wall.stream().allMatch(walls::isPolygon))
                .flatMap(List::stream)
                .forEach(walls::fit);
    }

    private boolean isSealed(Pieces.Piece piece) {
        return Arrays.stream(owned.members(piece.number)).anyMatch(raw::isSeal);
    }

    private boolean isPolygon(Pieces.Piece piece) {
        for (int triangle : piece.triangles) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (onCurvedPlating.get(pieces.from(side))
                        || (pieces.isBorder(pieces.edges.edgeOf(side)) && !isStraight(side))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isStraight(int side) {
        Vec3 from = pieces.mesh.point(pieces.from(side));
        Vec3 to = pieces.mesh.point(pieces.to(side));
        Vec3 along = to.minus(from).unit();
        return raw.guides.curve(pieces.zipper.guide(pieces.number(side / 3), side % 3), from, to).stream()
                .allMatch(arc -> arc.middle().minus(from).cross(along).length() < raw.resolution);
    }

    private void fit(Pieces.Piece piece) {
        Vec3 outline = Vec3.ZERO;
        for (int triangle : piece.triangles) {
            outline = outline.plus(pieces.vectorArea(triangle));
        }
        int[] triangles = owned.members(piece.number);
        double area = Arrays.stream(triangles).mapToDouble(t -> raw.areas[t]).sum();
        double scale = area > 0 ? outline.length() / area : 1;
        for (int triangle : triangles) {
            raw.resize(
                    triangle, scale * raw.areas[triangle], raw.moment(triangle).times(scale));
        }
    }
}
