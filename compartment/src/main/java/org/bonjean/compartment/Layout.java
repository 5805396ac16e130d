package org.bonjean.compartment;

import java.util.BitSet;
import java.util.List;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;

/** A healed mesh with its planes, sealed and divided into the sea and spaces: all of an analysis but the numbers. */
record Layout(Surroundings surroundings, BitSet restingSides, Cells cells, CellMerger.Spaces spaces) {
    static Layout of(TileMesh healed, List<Partition> planes, Tolerances tolerances, Repairs repairs, Monitor monitor) {
        TileMesh mesh = healed.copy();
        PartitionTiler.add(planes, mesh, tolerances);
        Surroundings surroundings = new Surroundings(mesh, tolerances);
        BitSet restingSides = new BitSet();
        Cells cells =
                new Cells(Sealer.seal(surroundings, tolerances, repairs, restingSides, monitor), tolerances, monitor);
        return new Layout(surroundings, restingSides, cells, CellMerger.merge(cells, tolerances, monitor));
    }

    int front(int triangle) {
        return spaces.spaceOfCell()[cells.division.front(triangle)];
    }

    int back(int triangle) {
        return spaces.spaceOfCell()[cells.division.back(triangle)];
    }

    int spaceAt(Vec3 point) {
        return spaces.spaceOfCell()[cells.at(point)];
    }
}
