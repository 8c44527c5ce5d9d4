package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.Verdict;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Designs that must not pass: what was stated is counted, or is named. */
class CorrectedRulesTest extends InRepository {
    private static final String DOSED = "mission: {duration: 5 y, profile: geo, radiation: {dose: 20 krad}}\nunits:\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "radiation: immune, parts: [weak]|0.25",
                "radiation: {rating: 1 Mrad}, parts: [weak]|0.25",
                "radiation: {rating: 100 krad}, parts: [exposed]|0.25",
                "radiation: {rating: 10 krad}, parts: [hard, blank]|0.5",
                "radiation: {dose: 100 krad}, parts: [hard]|0.3",
                "radiation: {dose: 1 krad}, parts: [exposed]|0.25",
                "radiation: {dose: 100 krad}, bom: {file: b.csv, rules: [{match: {designator: U1}, unit: hard}]}|0.3",
                "bom: {file: b.csv, rules: [{match: {designator: U1}, unit: hard, radiation: {dose: 100 krad}}]}|0.3",
                "radiation: {rating: 1 Mrad}, bom: {file: b.csv, rules: [{match: {designator: U1}, radiation: {rating: 1 krad}}]}|0.05",
                "bom: {file: b.csv, rules: [{match: {designator: U1}, radiation: {rating: 1 krad}}, {match: {designator: U1}, ignore: why}]}|0.05"
            })
    void theMarginIsTheSmallestRatingOverItsOwnDose(String assembly, double margin) {
        repository.write("b.csv", "Ref,Value,Footprint\nR1,1k,R_0603\nU1,STM32F103,LQFP-48\n");
        assertThat(repository.actual(DOSED
                        + "  weak: {radiation: {rating: 5 krad}}\n  hard: {radiation: {rating: 30 krad}}\n  blank: {rate: 1 FIT}\n"
                        + "  exposed: {radiation: {rating: 100 krad, dose: 400 krad}}\n  box: {require: {dose-margin: 3}, "
                        + assembly + "}"))
                .isCloseTo(margin, relative(1e-12));
    }

    @Test
    void everyMemberOfAWearingColdGroupMustSurviveTheDose() {
        String group = DOSED
                + "  p: {normal: {mean: 3 y, sigma: 0.2 y}, radiation: {rating: 15 krad, test: {units: 100, failed: 1, dose: 40 krad}}}\n"
                + "  g: {redundant: {of: p, count: 4, standby: cold}, require: {reliability: 98.5 %}}";
        assertThat(repository.actual(group)).isCloseTo(Math.pow(0.99, 4), relative(1e-6));
    }

    @Test
    void fewSamplesCostConfidence() {
        // 1 - T(t) for two degrees of freedom is 1/2 - t / (2 sqrt(2 + t^2)).
        double mean = Math.log(30.0 * 33 * 36) / 3;
        double variance = DoubleStream.of(30, 33, 36)
                .map(dose -> Math.pow(Math.log(dose) - mean, 2) / 2)
                .sum();
        double t = (Math.log(20) - mean) / Math.sqrt(variance * 4 / 3);
        assertThat(
                        repository.actual(
                                DOSED
                                        + "  u: {rate: 0 FIT, radiation: {samples: [30 krad, 33 krad, 36 krad]}, require: {reliability: 99.99 %}}"))
                .isCloseTo(0.5 - t / (2 * Math.sqrt(2 + t * t)), relative(1e-9));
    }

    @Test
    void insideAnotherUnitAPartInAModuleIsThePairOfModules() {
        double x = 5010e-9 * 43_800;
        assertThat(
                        repository.actual(
                                "mission: {duration: 5 y}\nunits: {chip: {rate: 10 FIT}, module: {rate: 5000 FIT, parts: [chip]},"
                                        + " pair: {in-redundant-module: {part: chip, module: module, standby: cold}}, all: {parts: [pair], require: {reliability: 99.9 %}}}"))
                .isCloseTo(Math.exp(-x) * (1 + x), relative(1e-12));
    }

    @Test
    void anOuterStandbyFactorReplacesAnInnerOne() {
        // From a Markov chain of the four units, each waiting at 0.3.
        assertThat(
                        repository.actual(
                                "mission: {duration: 10 y}\nunits: {u: {rate: 5000 FIT, standby-factor: 0.3}, side: {redundant: {of: u, count: 2, standby: warm}},"
                                        + " g: {redundant: {of: side, count: 2, standby: warm, standby-factor: 0.3}, require: {reliability: 99 %}}}"))
                .isCloseTo(0.9963283, relative(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"30 FIT,WAIVED", "29.9 FIT,FAIL"})
    void aWaiverCoversNoMoreThanItSays(String upTo, Verdict verdict) {
        assertThat(repository
                        .first(
                                "units: {u: {rate: 30 FIT, require: {fit: 10}, waive: [{requirement: fit, reason: r, until: 2099-01-01, up-to: "
                                        + upTo + "}]}}")
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "u: {radiation: {rating: 90 krad, test: {units: 10, failed: 9, dose: 30 krad}}, require: {dose-margin: 1}}|rating",
                "u: {radiation: {rating: 90 krad, lognormal: {median: 80 krad, sigma: 0.1}}, require: {dose-margin: 1}}|median",
                "u: {rate: 1 FIT, require: {life: {at-least: 1 y, gamma: 0.999 %}}}|0.999",
                "u: {rate: 1 FIT, radiation: immune, require: {fit: 9}}, v: {rate: 1 FIT}|'v'",
                "u: {alpha: {alpha: 3, beta: 9 y}, radiation: immune, require: {mttf: 1 y}}|mttf",
                "p: {rate: 9 FIT, standby-rate: 1 FIT}, u: {redundant: {of: p, count: 2, standby: cold}, require: {fit: 99}}|standby-rate",
                "p: {profile: car, fides: {family: pcb, layers: 2, joints: 9}}, u: {parts: [p], fides: {family: pcb, layers: 2, joints: 9}, require: {fit: 1e6}}|not inherited"
            })
    void whatContradictsItselfOrIsNotUsedIsNamed(String units, String words) {
        assertThat(Repository.lines(
                        repository.check(DOSED + "  {" + units + "}").diagnostics()))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Dose (10^3 rad)|200|100", "Dose (x1000 rad)|200|100", "Dose (1e3 Gy)|2|1"})
    void aMultiplierInACurvesHeaderCounts(String header, String thin, String thick) {
        repository.write("c.csv", "Thickness (mm)," + header + "\n2.5," + thin + "\n3," + thick + "\n");
        assertThat(repository.actual(curve())).isCloseTo(0.3, relative(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Thickness (mm);Dose (rad)~2,5;200.000~3;100.000|ambiguous",
                "Thickness (mm),Total protons (krad),Electrons (krad)~2.5,2,198~3,1,99|otal",
                "# OMERE~# Displacement damage equivalent fluence~2.5 1e9~3 1e8|displacement"
            })
    void aCurveThatMayBeMisreadIsRefused(String table, String words) {
        repository.write("c.csv", table.replace('~', '\n') + "\n");
        assertThat(repository.errors(curve())).contains(words);
    }

    private static String curve() {
        return "mission: {duration: 1 y, radiation: {curve: c.csv, shielding: 3 mm, curve-duration: 1 y}}\nunits: {u: {radiation: {rating: 30 krad}, require: {dose-margin: 3}}}";
    }
}
