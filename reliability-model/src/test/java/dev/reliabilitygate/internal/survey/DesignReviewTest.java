package dev.reliabilitygate.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.SpecResult;
import org.junit.jupiter.api.Test;

class DesignReviewTest extends InSurvey {

    @Test
    void aColdSpareGetsOneWarningOfTheAgeingThatItDoesNotUse() {
        SpecResult result = surveyed(
                "a: {rate: 9 FIT, standby-factor: 0.1}",
                "b: {rate: 9 FIT, standby-factor: 0.1}",
                "spare: {parts: [a, b]}",
                "u: {redundant: {of: spare, count: 2, standby: cold}, require: {fit: 99}}");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("cold spares do not age, so the 'standby-factor' of");
    }

    @Test
    void aPartUnderAnotherProfileThanTheBoardAroundItIsNamedThroughAnAssembly() {
        TestBoard board = board().row("R1", "1k", TestBoard.R_0603)
                .key("parts: [between]")
                .unit("between: {parts: [inner]}")
                .unit("inner: {profile: geo, bom: {file: test.csv}}");
        assertThat(board.check().warnings())
                .anyMatch(warning -> warning.startsWith(
                        "'between' is rated under the profile 'geo', and 'u' around it under 'bench'"));
    }
}
