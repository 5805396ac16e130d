package org.bonjean.app.workbench.naval;

import java.util.List;
import javafx.beans.property.Property;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.naval.HullTables;
import org.bonjean.app.naval.Series;
import org.bonjean.app.naval.Ship;
import org.bonjean.app.workbench.model.Session;
import org.bonjean.app.workbench.result.Setting;
import org.bonjean.app.workbench.result.Settings;
import org.bonjean.app.workbench.tool.Bench;
import org.bonjean.compartment.naval.Hull;
import org.bonjean.compartment.naval.Perpendiculars;

/** The perpendiculars and the water, which all of a window's tables and its report share. */
final class Flotation {
    final Settings settings;
    final Property<Setting> perpendiculars;
    final Property<Setting> density;

    /** The settings at one moment, for work in the background. */
    record Given(Setting perpendiculars, Setting density) {
        Perpendiculars marks(Analysis analysis) {
            if (perpendiculars.isBlank()) {
                return Ship.ends(analysis);
            }
            List<Double> both = Series.parse(
                    perpendiculars.name(),
                    perpendiculars.text(),
                    analysis.project().frames()::position);
            if (both.size() != 2) {
                throw new IllegalArgumentException("the perpendiculars are two places, such as 0, 230");
            }
            return Perpendiculars.at(both.get(0), both.get(1));
        }

        HullTables tables(Analysis analysis) {
            return new HullTables(
                    Hull.of(analysis.arrangement()),
                    marks(analysis),
                    density.number().orElse(Ship.SEA_WATER));
        }
    }

    Flotation(Session session) {
        settings = Settings.of(session);
        perpendiculars = settings.add("AP, FP");
        density = settings.add("Water");
    }

    static Flotation of(Bench bench) {
        return bench.session().shared(Flotation.class, Flotation::new);
    }

    Given given() {
        return new Given(perpendiculars.getValue(), density.getValue());
    }
}
