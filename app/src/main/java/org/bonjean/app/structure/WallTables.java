package org.bonjean.app.structure;

import java.util.List;
import java.util.function.Function;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.app.table.Column;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.complex.CellComplex;
import org.bonjean.compartment.complex.PaintedArea;
import org.bonjean.compartment.complex.Wall;
import org.bonjean.compartment.result.Plating;

/** Which spaces touch, and how much plating faces each. */
public final class WallTables {
    private WallTables() {}

    /** One row for each wall, as {@link CellComplex#walls} or {@link CellComplex#wallsOf} gives them. */
    public static Table walls(Analysis analysis, List<Wall> walls) {
        return Table.of("Walls", walls)
                .text("a", "Space", wall -> name(analysis, wall.a()))
                .text("b", "Neighbour", wall -> name(analysis, wall.b()))
                .number("area_m2", "Area", "m²", Column.decimalsFor(walls, Wall::area), Wall::area)
                .total()
                .integer("a_id", "Id", Wall::a)
                .integer("b_id", "Neighbour id", wall -> wall.b() == Plating.OUTSIDE ? Double.NaN : wall.b())
                .build();
    }

    /** One row for each compartment. */
    public static Table paintedAreas(List<NamedCompartment> compartments, CellComplex complex) {
        Function<NamedCompartment, PaintedArea> area = row -> complex.paintedArea(row.id());
        int decimals = Column.decimalsFor(compartments, row -> area.apply(row).total());
        return Table.of("Painted areas", compartments)
                .integer("id", "Id", NamedCompartment::id)
                .text("name", "Name", NamedCompartment::name)
                .number(
                        "painted_m2",
                        "Painted",
                        "m²",
                        decimals,
                        row -> area.apply(row).total())
                .total()
                .number(
                        "shell_m2",
                        "On the shell",
                        "m²",
                        decimals,
                        row -> area.apply(row).shell())
                .total()
                .number(
                        "stiffeners_m2",
                        "On stiffeners",
                        "m²",
                        decimals,
                        row -> area.apply(row).stiffeners())
                .total()
                .note("The shell is all plating with the outside behind it. Stiffeners count with both sides.")
                .build();
    }

    private static String name(Analysis analysis, int id) {
        return id == Plating.OUTSIDE
                ? "outside"
                : analysis.compartments().get(id - 1).name();
    }
}
