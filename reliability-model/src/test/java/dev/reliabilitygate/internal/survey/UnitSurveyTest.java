package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.SpecResult;
import dev.reliabilitygate.internal.results.UnitResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSurveyTest extends InSurvey {

    @Test
    void theCurveRunsFromAHundredthOfTheEarliestRequiredTimeToTenTimesTheLatest() {
        List<UnitResult.Point> curve =
                details("u: {rate: 1 FIT, require: {life: [5000 h, 200 h]}}").curve();
        assertThat(curve.get(0).hours()).isEqualTo(2);
        assertThat(curve.get(curve.size() - 1).hours()).isCloseTo(50_000, relative(1e-9));
    }

    @Test
    void oneWearingPartAmongOthersGivesAUnitItsHazardFigures() {
        SpecResult result = surveyed(
                "a: {rate: 100 FIT}",
                "b: {weibull: {shape: 2, scale: 1e6 h}}",
                "u: {parts: [a, b], require: {fit: 1000}}");
        // The Weibull hazard is 2 t / scale^2, which is 175.2 FIT after ten years.
        assertThat(requireNonNull(Repository.unit(result, "u").hazard()).atEnd().orElseThrow())
                .isCloseTo(275.2, relative(1e-9));
    }

    @Test
    void aUnitWithinAnotherThatHasRequirementsIsNotOutermostAndThatOneIsNotInnermost() {
        SpecResult result = surveyed(
                "u: {rate: 1 FIT, require: {fit: 2}}",
                "between: {parts: [u]}",
                "box: {parts: [between], require: {fit: 2}}");
        assertThat(details(result))
                .extracting(UnitResult.Details::outermost, UnitResult.Details::innermost)
                .containsExactly(false, true);
        assertThat(Repository.unit(result, "box").details())
                .extracting(UnitResult.Details::outermost, UnitResult.Details::innermost)
                .containsExactly(true, false);
    }

    @Test
    void oneRequirementOnADoseMarginListsThePartsEvenWithoutADose() {
        assertThat(details("u: {rate: 1 FIT, require: {fit: 2, dose-margin: 2}, radiation: immune}")
                        .doses())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'dose-margin: 1', false", "'dose-margin: 1, fit: 99', true"})
    void aPrintedBoardThatIsNotCountedIsMissedOnlyIfSomeRequirementNeedsRates(String requirements, boolean warned) {
        SpecResult result = board().mission("radiation: {dose: 1 krad}")
                .row("R1", "1k", TestBoard.R_0603)
                .require(requirements)
                .check()
                .result();
        assertThat(Repository.lines(result.warnings()).contains("the printed board of 'u' is not counted"))
                .isEqualTo(warned);
    }
}
