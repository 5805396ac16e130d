package org.bonjean.compartment.measure;

import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.solid.Solid;
import org.jspecify.annotations.Nullable;

/** Walls that enclose something, from which its solid and its meshes are made when they are first needed. */
public final class Body {
    private static final int MOST_TRIANGLES = 1 << 20;

    private final Walls walls;
    private final int[] sides;
    private final int level;
    private @Nullable Solid solid;

    /** The level is the one at which the body's moments settled. */
    public Body(Walls walls, int[] sides, int level) {
        this.walls = walls;
        this.sides = sides;
        int affordable = level;
        while (affordable > 1 && ((long) sides.length << (2 * affordable)) > MOST_TRIANGLES) {
            affordable--;
        }
        this.level = affordable;
    }

    public int level() {
        return level;
    }

    public synchronized Solid solid() {
        if (solid == null) {
            solid = new Solid(walls.surface(sides, level));
        }
        return solid;
    }

    public TriangleMesh mesh(double volume, double tolerance) {
        TriangleMesh mesh = WallMesher.corners(walls.curved, sides);
        for (int finer = 0;
                Math.abs(mesh.volume() / volume - 1) > tolerance
                        && 4 * mesh.triangleCount() <= MOST_TRIANGLES
                        && finer < 5;
                finer++) {
            mesh = WallMesher.divided(walls.curved, sides, finer);
        }
        return mesh;
    }
}
