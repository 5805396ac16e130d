package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.bonjean.compartment.tile.Flaps;
import org.bonjean.compartment.tile.Patch;
import org.bonjean.compartment.tile.Source;
import org.bonjean.compartment.tile.Tile;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Label;
import org.junit.jupiter.api.Test;

class FlapsTest {
    private static final Tolerances TOLERANCES = new Tolerances(10, 0.003, 0.0006, false);

    /** A plate of two tiles, the first of which has the side 0 to 1, and a third tile on a side of the plate. */
    private static BitSet flaps(int from, int to, Vec3 tip) {
        TileMesh mesh = TileMesh.empty();
        List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Y.times(-1), tip).forEach(mesh::add);
        Patch patch = Patch.filler(new Source(Source.Origin.MODEL, 0, Label.named("plate")));
        for (int[] corners : new int[][] {{0, 1, 2}, {1, 0, 3}, {from, to, 4}}) {
            mesh.tiles.add(Tile.plain(corners[0], corners[1], corners[2], patch, Tile.Role.PLATE));
        }
        return Flaps.of(TileIndex.of(mesh, TOLERANCES));
    }

    @Test
    void aSliverOnAClosedSeamIsAFlap() {
        assertThat(flaps(0, 1, new Vec3(0.5, 0, 0.002)).stream()).containsExactly(2);
    }

    @Test
    void aStiffenerIsNone() {
        assertThat(flaps(0, 1, new Vec3(0.5, 0, 0.01)).stream()).isEmpty();
    }

    @Test
    void aSliverAtTheRimOfAPlateIsNone() {
        assertThat(flaps(0, 2, new Vec3(-0.002, 0.5, 0)).stream()).isEmpty();
    }
}
