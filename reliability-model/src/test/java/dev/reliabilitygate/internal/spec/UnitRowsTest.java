package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Verdict;
import org.junit.jupiter.api.Test;

class UnitRowsTest extends InRepository {
    /** The check of the dose margin, where a row with two part numbers stands for a unit of no known kind. */
    private Verdict withImmune(String numbers) {
        return board().row("U1", "", "", "AAA11111, BBB22222")
                .library("mpn,dose-rating", numbers + ",immune")
                .rule("U1", "unit: module")
                .unit("module: {rate: 1 FIT}")
                .mission("radiation: {dose: 10 krad}")
                .require("dose-margin: 1")
                .check()
                .verdict();
    }

    @Test
    void aRowMakesItsUnitImmuneOnlyIfAllItsAlternativesAre() {
        assertThat(withImmune("*")).isEqualTo(Verdict.PASS);
        assertThat(withImmune("AAA11111")).isEqualTo(Verdict.INCOMPLETE);
    }
}
