package dev.reliabilitygate.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Conditions;
import dev.reliabilitygate.internal.results.SpecResult;
import org.junit.jupiter.api.Test;

class DesignTermsTest extends InSurvey {

    @Test
    void theFidesFactorsAreNamedIfAnyOneUnitMayUseThem() {
        assertThat(board().row("R1", "1k", TestBoard.R_0603)
                        .unit("fan: {rate: 1 FIT}")
                        .check()
                        .result()
                        .conditions()
                        .terms())
                .extracting(Conditions.Term::name)
                .containsExactly("Mission", "FIDES factors");
        assertThat(surveyed("u: {rate: 1 FIT, require: {fit: 2}}").conditions().terms())
                .extracting(Conditions.Term::name)
                .containsExactly("Mission");
    }

    @Test
    void aWaiverIsNamedWithItsBoundAndItsReason() {
        SpecResult result = surveyed(
                "u: {rate: 3 FIT, require: {fit: 2}, waive: [{requirement: fit, reason: Replaced, until: 2030-01-01, up-to: 3.14159}]}");
        assertThat(result.conditions().terms())
                .contains(new Conditions.Term("Waiver", "u, fit, until 2030-01-01, up to 3.14159 FIT: Replaced"));
    }
}
