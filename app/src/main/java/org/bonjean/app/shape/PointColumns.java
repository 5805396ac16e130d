package org.bonjean.app.shape;

import java.util.function.Function;
import org.bonjean.app.table.Table;
import org.bonjean.geometry.Vec3;

/** The three columns of a point. */
final class PointColumns {
    private static final int DECIMALS = 5;

    private PointColumns() {}

    static <T> Table.Builder<T> add(Table.Builder<T> table, Function<T, Vec3> point) {
        return table.number("x_m", "x", "m", DECIMALS, row -> point.apply(row).x())
                .number("y_m", "y", "m", DECIMALS, row -> point.apply(row).y())
                .number("z_m", "z", "m", DECIMALS, row -> point.apply(row).z())
                .note(Table.AXES);
    }
}
