package dev.reliabilitygate.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.FitBreakdown;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class FitSurveyTest extends InSurvey {

    @Test
    void partsAreRankedByTheFitOfAllTheirCopies() {
        FitBreakdown fit = details(
                        "a: {rate: 1 FIT}",
                        "b: {rate: 4 FIT}",
                        "c: {rate: 10 FIT}",
                        "u: {parts: [a, {unit: b, count: 3}, c], require: {fit: 99}}")
                .fit();
        assertThat(fit.parts()).extracting(FitBreakdown.PartShare::fit).containsExactly(12.0, 10.0, 1.0);
    }

    private FitBreakdown ofThreeFamilies() {
        return details(board().row("R1", "1k", TestBoard.R_0603)
                        .row("U1", "STM32F103", "LQFP-48")
                        .row("C1", "100n", TestBoard.C_0603))
                .fit();
    }

    @Test
    void theLargestFamilyComesFirst() {
        assertThat(ofThreeFamilies().families())
                .extracting(FitBreakdown.Share::fit)
                .hasSize(3)
                .isSortedAccordingTo(Collections.reverseOrder());
    }

    @Test
    void theAssumptionWithTheMostAtStakeComesFirst() {
        assertThat(ofThreeFamilies().assumptions())
                .extracting(FitBreakdown.Assumed::atStake)
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo(Collections.reverseOrder());
    }
}
