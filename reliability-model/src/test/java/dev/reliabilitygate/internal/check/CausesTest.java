package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.check.judges.RequirementJudge;
import dev.reliabilitygate.internal.design.Requirement;
import dev.reliabilitygate.internal.results.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausesTest extends WithAnalysis {
    private Check.Factors factors(String mission, String... units) {
        UnitAnalysis analysis = analysis(mission, units);
        Requirement requirement = analysis.unit.requirements().get(0);
        return new Causes(analysis.design)
                .factors(analysis, requirement, RequirementJudge.of(requirement).measure(analysis));
    }

    @Test
    void theFactorsAreThoseOfEachCauseAloneAtTheRequiredTime() {
        // The mission ends at the median of the failure dose.
        Check.Factors factors = factors(
                TEN_KRAD,
                "u: {rate: 10 FIT, single-event-rate: 30 FIT, radiation: {lognormal: {median: 10 krad, sigma: 0.2}}, require: {life: 10 y}}");
        assertThat(factors.at().hours()).isEqualTo(Bench.MISSION_HOURS);
        assertThat(factors.random().hazard()).isCloseTo(10e-9 * Bench.MISSION_HOURS, relative(1e-9));
        assertThat(factors.singleEvents().hazard()).isCloseTo(30e-9 * Bench.MISSION_HOURS, relative(1e-9));
        assertThat(factors.dose().value()).isCloseTo(0.5, relative(1e-9));
        assertThat(factors.causes()).containsExactly("dose", "single events");
    }

    @Test
    void aCauseThatTheDesignDoesNotHaveIsNotListed() {
        Check.Factors factors = factors(TEN_YEARS, "u: {rate: 10 FIT, require: {life: 10 y}}");
        assertThat(factors.causes()).isEmpty();
        assertThat(factors.modulePair()).isNull();
    }

    @Test
    void aRequirementThatIsNotOnLifeHasNoFactors() {
        assertThat(factors(TEN_YEARS, "u: {rate: 10 FIT, require: {fit: 10}}")).isNull();
    }

    @Test
    void aPartInARedundantModuleShowsThePairOfModulesToo() {
        double lost = -Math.expm1(-0.1);
        Check.Factors factors = factors(
                TEN_YEARS,
                "chip: {rate: 1 FIT}",
                "module: {rate: 1e-4 /h}",
                "u: {in-redundant-module: {part: chip, module: module, standby: hot}, require: {life: 1000 h}}");
        assertThat(factors.modulePair().complement()).isCloseTo(lost * lost, relative(1e-9));
    }

    /** The endurance ends at 8000 h. A rating of 1 krad is used up at 2920 h, and one of 30 krad at the mission's end. */
    @ParameterizedTest(name = "{0}; {1}")
    @CsvSource(delimiter = '|', textBlock = """
            rate: 0 FIT                                                           | life: 1 h                                | random failures
            rate: 9 FIT, single-event-rate: 8 FIT                                 | life: 1 h                                | random failures
            rate: 8 FIT, single-event-rate: 9 FIT                                 | life: 1 h                                | single events
            rate: 1 FIT, radiation: {rating: 30 krad}                             | life: 1 h                                | dose
            rate: 99 FIT, radiation: {rating: 30 krad}                            | life: 20 y                               | random failures
            rate: 1 FIT, endurance: 2000 h at 85 C                                | life: 1 h                                | endurance
            rate: 999 FIT, endurance: 2000 h at 85 C                              | life: 20 y                               | random failures
            rate: 1 FIT, endurance: 2000 h at 85 C, radiation: {rating: 1 krad}   | life: 20 y                               | dose
            rate: 1 FIT, endurance: 2000 h at 85 C, radiation: {rating: 1 krad}   | reliability: {at-least: 50 %, at: 1 y}   | endurance
            rate: 1 FIT, radiation: {rating: 1 krad}                              | reliability: {at-least: 50 %, at: 1 y}   | dose
            rate: 1 FIT, radiation: {rating: 1 krad}                              | reliability: {at-least: 50 %, at: 99 h}  | random failures
            rate: 1 FIT, radiation: {rating: 30 krad}                             | min-operating-time: 1 h                  | dose
            rate: 60 FIT, single-event-rate: 40 FIT, radiation: {rating: 30 krad} | min-operating-time: 1 h                  | random failures
            rate: 40 FIT, single-event-rate: 60 FIT, radiation: {rating: 30 krad} | min-operating-time: 1 h                  | single events
            rate: 0 FIT, radiation: immune                                        | min-operating-time: 1 h                  | random failures
            """)
    void theCauseThatWeighsMostAtTheEndOfTheLifeLimitsIt(String keys, String requirement, String cause) {
        assertThat(factors(TEN_KRAD, "u: {" + keys + ", require: {" + requirement + "}}")
                        .limitedBy())
                .isEqualTo(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 1e-4 /h, single-event-rate: 1 FIT | random failures
            rate: 1 FIT, single-event-rate: 1e-4 /h | single events
            """)
    void aDoseMustOutweighEachOtherCause(String keys, String cause) {
        // The hazard of the dose is ln 2, and lies between the 8.76 and the 0.00009 of the others.
        assertThat(factors(
                                TEN_KRAD,
                                "u: {" + keys
                                        + ", radiation: {lognormal: {median: 10 krad, sigma: 0.2}}, require: {reliability: 50 %}}")
                        .limitedBy())
                .isEqualTo(cause);
    }

    @ParameterizedTest
    @CsvSource({"1000, random failures", "1, endurance"})
    void aWornMemberLimitsTheLifeOnlyIfItCostsMoreThanAllRandomFailures(int fitInSeries, String cause) {
        // Without its worn member the pair has the 100 FIT of the other.
        Check.Factors factors = factors(
                TEN_YEARS,
                "wearing: {rate: 100 FIT, endurance: 2000 h at 85 C}",
                "lasting: {rate: 100 FIT}",
                "u: {rate: " + fitInSeries
                        + " FIT, redundant: {of: [wearing, lasting]}, require: {reliability: 50 %}}");
        assertThat(factors.limitedBy()).isEqualTo(cause);
    }
}
