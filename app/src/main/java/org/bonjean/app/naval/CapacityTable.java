package org.bonjean.app.naval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.project.FrameTable;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.naval.Tank;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.Parallel;

/** The capacity plan: one row for each tank, with totals by contents. */
public final class CapacityTable {
    private CapacityTable() {}

    /** A tank, or a total, for which what cannot be added up is empty or NaN. */
    private record Row(
            String ids,
            String name,
            String type,
            String contents,
            double aft,
            double fore,
            double gross,
            double permeability,
            double volume,
            double density,
            double mass,
            Vec3 centre,
            double fsm) {}

    public static Table of(Analysis analysis, List<NamedTank> tanks, Monitor monitor) {
        List<Row> rows = Parallel.map(tanks.size(), "Finding free surfaces", monitor, i -> row(tanks.get(i)));
        Table.Builder<Row> table = columns(analysis, rows)
                .note(Table.AXES + " Volume is net: the gross volume times the permeability.")
                .note("FSM is the largest free-surface moment of the upright tank, at any filling.");
        NamedTank.assumptions(tanks).forEach(table::note);
        return table.build().withTotals(columns(analysis, totals(rows)).build().rows());
    }

    private static Row row(NamedTank named) {
        Tank tank = named.tank();
        double volume = tank.capacity().volume();
        return new Row(
                named.ids(),
                named.name(),
                named.type(),
                named.contents(),
                tank.bounds().min().x(),
                tank.bounds().max().x(),
                tank.grossVolume(),
                named.permeability(),
                volume,
                named.density(),
                named.density() * volume,
                tank.capacity().centroid(),
                named.density() * tank.largestSurfaceInertia());
    }

    private static List<Row> totals(List<Row> rows) {
        Map<String, List<Row>> byContents = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Row row : rows) {
            byContents
                    .computeIfAbsent(row.contents, unused -> new ArrayList<>())
                    .add(row);
        }
        List<Row> totals = new ArrayList<>();
        if (byContents.size() > 1) {
            byContents.forEach((contents, some) ->
                    totals.add(total("Subtotal", contents.isEmpty() ? "not given" : contents, some)));
        }
        if (rows.size() > 1) {
            totals.add(total("Total", "", rows));
        }
        return totals;
    }

    /** Its centre is that of the masses, or of the volumes if some mass is unknown. */
    private static Row total(String name, String contents, List<Row> rows) {
        double mass = sum(rows, Row::mass);
        ToDoubleFunction<Row> weight = Double.isNaN(mass) ? Row::volume : Row::mass;
        Vec3 moment = Vec3.ZERO;
        for (Row row : rows) {
            moment = moment.plus(row.centre, weight.applyAsDouble(row));
        }
        return new Row(
                "",
                name,
                "",
                contents,
                Double.NaN,
                Double.NaN,
                sum(rows, Row::gross),
                Double.NaN,
                sum(rows, Row::volume),
                Double.NaN,
                mass,
                moment.times(1 / sum(rows, weight)),
                sum(rows, Row::fsm));
    }

    private static double sum(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).sum();
    }

    private static Table.Builder<Row> columns(Analysis analysis, List<Row> rows) {
        Digits digits = Digits.of(Ship.bounds(analysis));
        FrameTable frames = analysis.project().frames();
        return Table.of("Capacities", rows)
                .text("id", "Id", Row::ids)
                .text("name", "Name", Row::name)
                .text("contents", "Contents", Row::contents)
                .block()
                .text("type", "Type", Row::type)
                .text("frame_aft", "Aft frame", row -> frames.show(row.aft))
                .text("frame_fwd", "Fwd frame", row -> frames.show(row.fore))
                .number("x_min_m", "x min", "m", digits.length(), Row::aft)
                .number("x_max_m", "x max", "m", digits.length(), Row::fore)
                .number("gross_volume_m3", "Gross", "m³", digits.volume(), Row::gross)
                .number("permeability", "Perm.", "", 3, Row::permeability)
                .block()
                .number("volume_m3", "Volume", "m³", digits.volume(), Row::volume)
                .number("density_t_m3", "Density", "t/m³", 3, Row::density)
                .number("mass_t", "Mass", "t", digits.volume(), Row::mass)
                .number("lcg_m", "LCG", "m", digits.length(), row -> row.centre.x())
                .number("tcg_m", "TCG", "m", digits.length(), row -> row.centre.y())
                .number("vcg_m", "VCG", "m", digits.length(), row -> row.centre.z())
                .number("fsm_tm", "FSM", "t·m", digits.moment(), Row::fsm);
    }
}
