package org.bonjean.compartment.divide;

import java.util.List;
import org.bonjean.compartment.Partition;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.cells.CellDivider;

/** A healed mesh with its planes, sealed and divided into the sea and spaces: all of an analysis but the numbers. */
public record Subdivision(Contacts touches, Cells cells, CellMerger.Spaces spaces) {
    /** What a healed mesh's layouts have in common, whatever their planes. */
    public record Base(Contacts touches, CellDivider divider, Tolerances tolerances) {
        public static Base of(TileIndex healed, Tolerances tolerances, Monitor monitor) {
            return new Base(
                    new Contacts(healed, null, tolerances, monitor),
                    new CellDivider(healed.triangles, healed.tree),
                    tolerances);
        }

        public Subdivision layOut(List<Partition> planes, Repairs repairs, Monitor monitor) {
            Contacts all = touches;
            if (!planes.isEmpty()) {
                TileMesh mesh = touches.surroundings.mesh.copy();
                PartitionTiler.add(planes, mesh, touches.surroundings.bounds, tolerances);
                all = new Contacts(touches.surroundings.extendedTo(mesh), touches, tolerances, monitor);
            }
            TileMesh sealed = Sealer.seal(all, tolerances, repairs);
            monitor.checkCancelled();
            Cells cells = new Cells(
                    sealed, divider.divide(sealed.triangles(all.surroundings.triangles), monitor), tolerances, monitor);
            return new Subdivision(all, cells, CellMerger.merge(cells, tolerances, monitor));
        }
    }

    public TileIndex surroundings() {
        return touches.surroundings;
    }

    public int front(int triangle) {
        return spaces.spaceOfCell()[cells.division.front(triangle)];
    }

    public int back(int triangle) {
        return spaces.spaceOfCell()[cells.division.back(triangle)];
    }

    public int spaceAt(Vec3 point) {
        return spaces.spaceOfCell()[cells.at(point)];
    }
}
