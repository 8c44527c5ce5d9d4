package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.DoseLine;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictsTest extends InRepository {
    private static final String DOSED = "mission: {duration: 10 y, radiation: {dose: 15 krad}}\nunits:\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate: 0.1 FIT, parts: [fifth], require: {fit: 0.3}|PASS",
                "mttf: 700000 h, require: {mttf: 1 h}|INCOMPLETE",
                "rate: 10.000000000001 FIT, require: {fit: 10}|FAIL",
                "mttf: 700000 h, radiation: immune, require: {mttf: 700000 h}|PASS",
                "rate: 0 FIT, radiation: {rating: 45 krad}, require: {dose-margin: 3}|PASS",
                "rate: 0 FIT, radiation: {rating: 45 krad}, require: {life: 10 y}|PASS",
                "rate: 0 FIT, radiation: {rating: 45 krad}, require: {min-operating-time: 10 y}|PASS",
                "rate: 0 FIT, radiation: {rating: 44.99999 krad}, require: {life: 10 y}|FAIL",
                "rate: 1 FIT, require: {dose-margin: 1}|INCOMPLETE",
                "radiation: immune, require: {life: 1 h}|INCOMPLETE",
                "radiation: {rating: 1 Mrad}, require: {fit: 1}|INCOMPLETE",
                "radiation: {rating: 1 Mrad, variation: 0.1}, require: {min-operating-time: 1 h}|INCOMPLETE"
            })
    void aLimitIsMetExactlyAndMissingDataNeverPasses(String unit, Verdict expected) {
        assertThat(repository
                        .first(DOSED + "  fifth: {rate: 0.2 FIT}\n  u: {" + unit + "}")
                        .verdict())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "units: {u: {weibull: {shape: 2, scale: 9 y}, require: {fit: 1e9}}}",
                "units: {u: {rate: 1 FIT, radiation: {rating: 1 Mrad}, require: {dose-margin: 1}}}",
                "units: {u: {rate: 1 FIT, radiation: {rating: 1 Mrad, dose: 1 rad}, require: {life: 1 h}}}"
            })
    void aMissionThatLacksWhatACheckNeedsMakesItIncomplete(String yaml) {
        assertThat(repository.first(yaml).gaps()).singleElement().asString().contains("mission");
        assertThat(repository.check(yaml).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aNarrowMissNeverReadsAsAPass() {
        assertThat(repository
                        .valid(
                                "units: {u: {rate: 10.00501 FIT, require: {life: 100000 h, fit: 10.005, reliability: {at-least: 99.9 %, at: 100000 h}}}}")
                        .checks())
                .extracting(Check::actualText, Check::marginText)
                .containsExactly(
                        tuple("99,999 h (11.4 y)", "0.999x"),
                        tuple("10.01 FIT", "0.999x"),
                        tuple("99.8999 %", "0.999x"));
    }

    @Test
    void aSpecThatRequiresNothingFailsUnlessAnotherIncludesIt() {
        assertThat(Gate.check(repository.request(false, "library.yaml")).mustFail())
                .isTrue();
        assertThat(Gate.check(repository.request(false)).problems())
                .singleElement()
                .asString()
                .contains("failIfNoSpecs");
        repository.write(
                "reliability.yaml", "include: library.yaml\nunits: {u: {parts: [oscillator], require: {fit: 20}}}");
        assertThat(Gate.check(repository.request(false, "library.yaml", "reliability.yaml"))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void anInvalidSpecDoesNotStopTheOthers() {
        repository.write("a.yaml", "units: [");
        repository.write("b.yaml", "units: {u: {rate: 1 FIT, require: {fit: 2}}}");
        assertThat(Gate.check(repository.request(false, "a.yaml", "b.yaml")).specs())
                .extracting(SpecResult::verdict)
                .containsExactly(Verdict.INVALID, Verdict.PASS);
    }

    @Test
    void aLifeTestGivesItsChiSquareBound() {
        double acceleration = Math.exp(0.7 / 8.617333262e-5 * (1 / 328.15 - 1 / 398.15));
        assertThat(
                        repository.actual(
                                "units: {u: {life-test: {units: 100, duration: 1000 h, failures: 0, tested-at: 125 C, used-at: 55 C, activation-energy: 0.7 eV}, require: {fit: 1}}}"))
                .isCloseTo(-Math.log(0.4) * 1e4 / acceleration, relative(1e-10));
    }

    @Test
    void aCommonCauseStandsInSeriesWithTheGroup() {
        double r = Math.exp(-0.09);
        assertThat(
                        repository.actual(
                                "units: {p: {rate: 1e-4 /h}, g: {redundant: {of: p, count: 3, need: 2, common-cause: 10 %}, require: {reliability: {at-least: 1 %, at: 1000 h}}}}"))
                .isCloseTo(Math.exp(-0.01) * r * r * (3 - 2 * r), relative(1e-12));
    }

    @Test
    void sparesEarnNoCreditAgainstDose() {
        String parts = DOSED
                + "  a: {radiation: {rating: 20 krad, test: {units: 10, failed: 1, dose: 20 krad}}}\n  b: {radiation: {rating: 20 krad, test: {units: 10, failed: 2, dose: 20 krad}}}\n  s: {like: a, shared: true}\n  g: {require: {reliability: 1 %}, ";
        assertThat(repository.actual(parts + "redundant: {of: [a, b, a], need: 2}}"))
                .isCloseTo(0.8 * 0.9, relative(1e-12));
        assertThat(repository.actual(parts + "parts: [{unit: a, count: 3}, s, s]}"))
                .isCloseTo(Math.pow(0.9, 4), relative(1e-12));
        assertThat(repository.actual(parts + "parts: [a, b], radiation: {rating: 1 Mrad}}"))
                .isCloseTo(0.8 * 0.9, relative(1e-12));
    }

    @Test
    void theThreeFactorsAreShownApartWithTheOneThatLimits() {
        List<Check> checks = repository
                .valid(
                        DOSED
                                + "  u: {rate: 1 FIT, single-event-rate: 3 FIT, radiation: {rating: 90 krad}, require: {life: [10 y, {at-least: 10 y, gamma: 99.99 %}], fit: 1, mttf: 1 y}}")
                .checks();
        Check.Factors factors = checks.get(0).factors();
        assertThat(factors.random().hazard()).isCloseTo(87_600e-9, relative(1e-9));
        assertThat(factors.singleEvents().hazard()).isCloseTo(3 * 87_600e-9, relative(1e-9));
        assertThat(factors.dose().value()).isEqualTo(1);
        assertThat(checks.subList(0, 2))
                .extracting(check -> check.factors().limitedBy())
                .containsExactly("dose", "single events");
        assertThat(checks.get(0).measure().actual().orElseThrow()).isEqualTo(175_200);
        assertThat(checks.get(2).measure().actual().orElseThrow()).isEqualTo(1);
        assertThat(checks.get(3).measure().actual().orElseThrow())
                .isCloseTo(-Math.expm1(-4e-9 * 175_200) / 4e-9, relative(1e-8));
    }

    @Test
    void partsAreListedWorstFirstWithTheirZonesAndTheDoseToTestTo() {
        SpecResult result = repository.valid(
                DOSED
                        + "  a: {radiation: {rating: 45 krad}}\n  b: {radiation: {rating: 15 krad}}\n  c: {radiation: {rating: 30 krad}}\n  d: {rate: 1 FIT}\n  g: {parts: [a, b, c, d], require: {life: 1 h}}");
        assertThat(Repository.unit(result, "g").details().doses())
                .extracting(line -> line.part().label(), DoseLine::zone, DoseLine::testTo)
                .containsExactly(
                        tuple("d", "unknown", null),
                        tuple("b", "failed", null),
                        tuple("c", "test needed", new Dose(45_000)),
                        tuple("a", "safe", null));
        assertThat(result.checks().get(0).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void samplesGiveARatingByTheToleranceFactor() {
        // The logarithms are one ln 2 apart, and K is 4.258 for three samples at 90/90.
        assertThat(
                        repository.actual(
                                DOSED
                                        + "  u: {radiation: {samples: [150 krad, 300 krad, 600 krad], survival: 90 %}, require: {dose-margin: 1}}"))
                .isCloseTo(20 * Math.pow(2, -4.258), relative(2e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-31, 1, WAIVED, waived until",
        "2027-03-30, 1, FAIL, expired",
        "2027-03-31, 9, PASS, covers no miss"
    })
    void aWaiverHoldsThroughItsDayAndOnlyOverAMiss(String until, int budget, Verdict expected, String words) {
        SpecResult result = repository.valid("units: {u: {rate: 5 FIT, require: {fit: " + budget
                + "}, waive: [{requirement: fit, reason: Agreed, until: " + until + "}]}}");
        assertThat(result.checks().get(0).verdict()).isEqualTo(expected);
        assertThat(result.verdict().passes()).isEqualTo(expected != Verdict.FAIL);
        assertThat(Repository.lines(result.checks().get(0).notes()) + Repository.lines(result.warnings()))
                .contains(words);
    }

    @Test
    void missingDataCannotBeWaived() {
        assertThat(repository
                        .check(
                                DOSED
                                        + "  u: {rate: 5 FIT, require: {dose-margin: 3}, waive: [{requirement: dose-margin, reason: Later, until: 2099-01-01}]}")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }
}
