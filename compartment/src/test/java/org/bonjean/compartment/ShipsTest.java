package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bonjean.compartment.Shapes.analyse;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.bonjean.compartment.leak.PlatingAccount;

/** {@code -Djqwik.tries.default=5000} tries more ships than the usual few, and prints how many got each verdict. */
class ShipsTest {
    @Property(seed = "20261220")
    void noShipIsWrongInSilenceAndNoSoundOneRaisesAnAlarm(@ForAll long seed) {
        Ships.Ship ship = Ships.of(seed);
        Verdict verdict = Verdict.on(analyse(ship.sheets()), ship.volumes());
        Statistics.collect(ship.isDamaged() ? "damaged" : "sound", verdict);
        assertThat(verdict)
                .as(ship.description())
                .isIn(
                        ship.isDamaged()
                                ? List.of(Verdict.RIGHT, Verdict.FALSE_ALARM, Verdict.WARNED)
                                : List.of(Verdict.RIGHT));
    }

    @Property(seed = "20261220")
    void allPlatingIsAccountedFor(@ForAll long seed) {
        PlatingAccount account = analyse(Ships.of(seed).sheets()).account();
        assertThat(Math.abs(account.balance())).isLessThan(1e-3 * account.read());
    }
}
