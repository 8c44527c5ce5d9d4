package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import org.junit.jupiter.api.Test;

class UnitReaderTest extends InRepository {
    private static String unit(String keys) {
        return "units: {u: {" + keys + ", require: {fit: 1000}}}\nmission: {duration: 1 y}";
    }

    @Test
    void aDutyNeedsOnlyOneLawThatRunsWithTime() {
        assertThat(repository.actual(unit("on-demand: 100 %, rate: 100 FIT, duty: 25 %, standby-factor: 0")))
                .isCloseTo(25, relative(1e-12));
    }

    @Test
    void aDutyIsRefusedWhereTheOnlyLawIsOnDemand() {
        assertThat(repository.errors(unit("on-demand: 99 %, duty: 25 %, standby-factor: 0")))
                .contains("'duty' applies to a unit's stated rate or laws");
    }

    @Test
    void aStandbyRateIsRefusedIfAnyLawChangesWithTime() {
        assertThat(repository.errors(unit("rate: 100 FIT, weibull: {shape: 2, scale: 50 y}, standby-rate: 1 FIT")))
                .contains("'standby-rate' needs a constant rate to compare with; use 'standby-factor'");
    }
}
