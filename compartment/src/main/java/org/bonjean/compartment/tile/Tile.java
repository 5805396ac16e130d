package org.bonjean.compartment.tile;

import org.bonjean.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A flat triangle that stands for a piece of a patch. Side k runs from corner k to the next. The arrays never change.
 *
 * @param corners three points of a {@link TileMesh}
 * @param parameters the u and v of each corner, where the patch is curved
 * @param bulges for a side on its face's border, how far the true border's middle stands off the side's; else null
 * @param atPole whether the patch's parameters degenerate at a corner, so that straight lines in them are no guide
 */
public record Tile(
        int[] corners, Vec3[] parameters, @Nullable Vec3[] bulges, Patch patch, Role role, boolean atPole) {
    static final Vec3[] NO_PARAMETERS = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
    static final @Nullable Vec3[] NO_BULGES = new Vec3[3];

    /** An extension continues a face past its edge, and a baffle stands across it; both are there only to seal. */
    public enum Role {
        PLATE,
        EXTENSION,
        BAFFLE
    }

    public static Tile plain(int a, int b, int c, Patch patch, Role role) {
        return new Tile(new int[] {a, b, c}, NO_PARAMETERS, NO_BULGES, patch, role, false);
    }

    /** A tile with no side on its face's border. */
    public static Tile inner(int[] corners, Vec3[] parameters, Patch patch, Role role, boolean atPole) {
        return new Tile(corners, parameters, NO_BULGES, patch, role, atPole);
    }

    Tile withCorners(int a, int b, int c) {
        return new Tile(new int[] {a, b, c}, parameters, bulges, patch, role, atPole);
    }

    /** Whether it belongs to a plane that the user added, and not to the model. */
    public boolean isOfPlane() {
        return patch.source.origin() == Source.Origin.PARTITION;
    }

    public boolean isCollapsed() {
        return corners[0] == corners[1] || corners[1] == corners[2] || corners[2] == corners[0];
    }

    boolean has(int point) {
        return corners[0] == point || corners[1] == point || corners[2] == point;
    }

    public Vec3 bulge(int side) {
        Vec3 bulge = bulges[side];
        return bulge == null ? Vec3.ZERO : bulge;
    }

    public boolean isOnBorder() {
        return bulges[0] != null || bulges[1] != null || bulges[2] != null;
    }

    /** How far the true border may stray from the parabola through a side's ends and its bulge. */
    public double borderNoise(int side) {
        return 0.3 * bulge(side).length();
    }

    public Vec3 parametersAt(Vec3 weights) {
        if (!patch.isCurved() || weights.x() == 1 || weights.y() == 1 || weights.z() == 1) {
            return parameters[weights.x() == 1 ? 0 : weights.y() == 1 ? 1 : 2];
        }
        return parameters[0].times(weights.x()).plus(parameters[1], weights.y()).plus(parameters[2], weights.z());
    }

    /** The part before or after a point put into a side; that side keeps its number in both. */
    Tile part(int side, double fraction, int point, boolean before) {
        int next = (side + 1) % 3;
        int replaced = before ? next : side;
        int[] partCorners = corners.clone();
        Vec3[] partParameters = parameters.clone();
        @Nullable Vec3[] partBulges = bulges.clone();
        partCorners[replaced] = point;
        partParameters[replaced] = parameters[side].lerp(parameters[next], fraction);
        double share = before ? fraction : 1 - fraction;
        partBulges[side] = bulges[side] == null ? null : bulge(side).times(share * share);
        partBulges[before ? next : (side + 2) % 3] = null;
        return new Tile(partCorners, partParameters, partBulges, patch, role, atPole);
    }

    /** Whether a side lies on the border of a trimmed surface; the triangles of a mesh have no such sides. */
    public boolean isOnBorder(int side) {
        return bulges[side] != null;
    }
}
