package dev.reliabilitygate.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.design.Design;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a baseline keeps of each check. */
class OutcomesTest extends WithAnalysis {
    private List<Baseline.Outcome> outcomes(String... units) {
        Design design = analysis(TEN_YEARS, units).design;
        return Baseline.of(
                        design,
                        List.of(),
                        repository.checkFile("reliability.yaml").checks(),
                        "1.0")
                .outcomes();
    }

    @Test
    void aReliabilityIsKeptAsItsComplement() {
        Baseline.Outcome outcome = outcomes("u: {rate: 1e-20 /h, require: {reliability: {at-least: 99 %, at: 1 h}}}")
                .get(0);
        assertThat(outcome.required()).isEqualTo(0.01);
        assertThat(outcome.actual()).isCloseTo(1e-20, relative(1e-9));
    }

    @Test
    void theOrderOfTheSpecDoesNotShow() {
        assertThat(
                        outcomes(
                                "v: {rate: 1 FIT, require: {fit: 7}}",
                                "u: {rate: 1 FIT, require: {life: [{at-least: 1 h, gamma: 99 %}, {at-least: 2 h, gamma: 90 %}], fit: [9, 8]}}"))
                .extracting(Baseline.Outcome::title, Baseline.Outcome::required)
                .containsExactly(
                        tuple("u: fit", 8.0),
                        tuple("u: fit", 9.0),
                        tuple("u: life at 90 %", 2.0),
                        tuple("u: life at 99 %", 1.0),
                        tuple("v: fit", 7.0));
    }

    @Test
    void theKindsOfAUnitComeInTheOrderOfTheirNames() {
        assertThat(outcomes("u: {rate: 1 FIT, require: {mttf: 1 h, mtbf: 2 h, life: 3 h, fit: 4}}"))
                .extracting(outcome -> outcome.kind().toString())
                .containsExactly("fit", "life", "mtbf", "mttf");
    }

    @Test
    void aDeratingKeepsItsOwnLimitsAmongOtherRequirements() {
        assertThat(
                        outcomes(
                                "a: {rate: 1 FIT, require: {fit: 7}}",
                                "u: {rate: 1 FIT, kind: resistor, fides: {stress: 10 %}, require: {fit: 9, derating: nasa-pd-ed-1201}}"))
                .extracting(outcome -> outcome.limits() == null ? "" : LockedLimits.write(outcome.limits()))
                .containsExactly("", "standard: nasa-pd-ed-1201", "");
    }
}
