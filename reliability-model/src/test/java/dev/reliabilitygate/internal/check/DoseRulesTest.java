package dev.reliabilitygate.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.results.Check;
import dev.reliabilitygate.internal.results.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which dose a part takes, and which rating stands against it. */
class DoseRulesTest extends InRepository {
    private static final String TEN_KRAD = Bench.mission(25, "radiation: {dose: 10 krad}");

    @Test
    void aRowsOwnDoseLimitsTheLifeInAMissionWithoutRadiation() {
        repository.write("b.csv", "Ref,Value\nU1,Memory\n");
        // The part lasts until it has taken a third of its rating: 10 y x (10 krad / 3) / 40 krad.
        assertThat(repository.actual(Bench.mission(25) + """
                units:
                  board:
                    bom:
                      file: b.csv
                      rules: [{match: {designator: U1}, rate: 1 FIT, radiation: {rating: 10 krad, dose: 40 krad}}]
                    require: {life: 1 h}
                """)).isCloseTo(7300, relative(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"5, 40", "40, 5"})
    void aSharedItemTakesTheHighestDoseOfItsPlaces(int first, int second) {
        // 50 krad / 40 krad
        assertThat(repository.actual(TEN_KRAD + """
                units:
                  supply: {rate: 1 FIT, shared: true, radiation: {rating: 50 krad}}
                  left: {parts: [supply], radiation: {dose: %s krad}}
                  right: {parts: [supply], radiation: {dose: %s krad}}
                  craft: {parts: [left, right], require: {dose-margin: 1}}
                """.formatted(first, second))).isEqualTo(1.25);
    }

    @ParameterizedTest
    @CsvSource({"50, 300", "300, 50"})
    void aSharedItemTakesTheWeakestRatingThatCoversIt(int first, int second) {
        // 50 krad / 40 krad. The assemblies themselves take 10 krad, and so have margins of 5 and 30.
        assertThat(repository.actual(TEN_KRAD + """
                units:
                  supply: {rate: 1 FIT, shared: true, radiation: {dose: 40 krad}}
                  left: {parts: [supply], radiation: {rating: %s krad}}
                  right: {parts: [supply], radiation: {rating: %s krad}}
                  craft: {parts: [left, right], require: {dose-margin: 1}}
                """.formatted(first, second))).isEqualTo(1.25);
    }

    @Test
    void everyPartOfARowMustSurviveTheDose() {
        repository.write("b.csv", "Ref,Value\nU1-U10,Memory\n");
        // With sigma = ln 2, 10 krad lies two sigma below a median of 40 krad. So R = Phi(2)^10.
        assertThat(repository.actual(TEN_KRAD + """
                units:
                  board:
                    bom:
                      file: b.csv
                      rules: [{match: {designator: U1-U10}, rate: 0 FIT, radiation: {lognormal: {median: 40 krad, sigma: %s}}}]
                    require: {reliability: 50 %%}
                """.formatted(Math.log(2))))
                .isCloseTo(Math.pow(0.977249868051821, 10), relative(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"diode-general, INCOMPLETE", "relay-general, PASS"})
    void aHandbookPartNeedsADoseRatingUnlessItsKindIsImmune(String type, Verdict verdict) {
        Check check = repository.first(TEN_KRAD + """
                units:
                  part: {mil-217: {type: %s}, require: {dose-margin: 2}}
                """.formatted(type));
        assertThat(check.verdict()).isEqualTo(verdict);
    }

    @Test
    void aLognormalFailureDoseIsRatedThreeSigmaBelowItsMedian() {
        // 60 krad x exp(-3 x 0.5) / 10 krad
        assertThat(repository.actual(TEN_KRAD + """
                units:
                  memory: {rate: 1 FIT, radiation: {lognormal: {median: 60 krad, sigma: 0.5}}, require: {dose-margin: 1}}
                """)).isCloseTo(6 * Math.exp(-1.5), relative(1e-9));
    }
}
