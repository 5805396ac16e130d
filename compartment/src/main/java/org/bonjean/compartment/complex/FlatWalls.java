package org.bonjean.compartment.complex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Buckets;

/**
 * Corrects the areas of flat walls. Where seals cross in a corner, a thin spur of one compartment can run along its
 * neighbour's edge, so that some area counts for the wrong wall. The outline of a flat wall among flat plating has no such
 * error, since its corners lie where the planes meet.
 */
final class FlatWalls {
    private final Pieces pieces;
    private final MeasuredPlating measured;
    private final Buckets owned;
    private final BitSet onCurvedPlating = new BitSet();

    private FlatWalls(Pieces pieces, Buckets owned, MeasuredPlating measured) {
        this.pieces = pieces;
        this.owned = owned;
        this.measured = measured;
    }

    /** In sealed walls made only of polygons, resizes the triangles that each piece owns to the area of its outline. */
    static void fitToOutlines(Pieces pieces, Buckets owned, MeasuredPlating resized) {
        FlatWalls walls = new FlatWalls(pieces, owned, resized);
        int[] corners = pieces.mesh.triangles();
        for (int corner = 0; corner < corners.length; corner++) {
            if (resized.plane(pieces.origin(corner / 3)) == null) {
                walls.onCurvedPlating.set(corners[corner]);
            }
        }
        pieces.all.stream()
                .filter(piece -> pieces.measured.divides(piece.origin))
                .collect(Collectors.groupingBy(piece -> pieces.measured.wall(piece.origin)))
                .values()
                .stream()
                .filter(wall ->
                        wall.stream().anyMatch(walls::isSealed) && wall.stream().allMatch(walls::isPolygon))
                .flatMap(List::stream)
                .forEach(walls::fit);
    }

    private boolean isSealed(Pieces.Piece piece) {
        return Arrays.stream(owned.members(piece.number)).anyMatch(measured::isSeal);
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
        return measured.sideCurves.curve(pieces.guide(side), from, to).stream()
                .allMatch(arc -> arc.middle().minus(from).cross(along).length() < measured.resolution);
    }

    private void fit(Pieces.Piece piece) {
        Vec3 outline = Vec3.ZERO;
        for (int triangle : piece.triangles) {
            outline = outline.plus(pieces.vectorArea(triangle));
        }
        int[] triangles = owned.members(piece.number);
        double area =
                Arrays.stream(triangles).mapToDouble(t -> measured.areas[t]).sum();
        double scale = area > 0 ? outline.length() / area : 1;
        for (int triangle : triangles) {
            measured.resize(
                    triangle,
                    scale * measured.areas[triangle],
                    measured.moment(triangle).times(scale));
        }
    }
}
