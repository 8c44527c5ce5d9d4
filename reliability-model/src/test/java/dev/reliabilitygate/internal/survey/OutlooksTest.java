package dev.reliabilitygate.internal.survey;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Outlook;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutlooksTest extends InSurvey {
    private TestBoard resistor() {
        return board().row("R1", "1k", TestBoard.R_0603);
    }

    private static List<Outlook.AtHeat> byHeat(TestBoard board) {
        return requireNonNull(details(board).outlook()).byHeat();
    }

    @Test
    void aStatedRateStaysAsItIsAtEveryTemperature() {
        double alone = byHeat(resistor()).get(4).fit().orElseThrow();
        assertThat(byHeat(resistor().key("rate: 100 FIT")).get(4).fit().orElseThrow())
                .isCloseTo(alone + 100, relative(1e-9));
    }

    @Test
    void theFirstPartToWearOutEndsTheLifeAtEachTemperature() {
        TestBoard board = resistor()
                .row("M1", "fan")
                .row("M2", "pump")
                .rule("M1", "rate: 1 FIT, endurance: {life: 3000 h, at: 85 C}")
                .rule("M2", "rate: 1 FIT, endurance: {life: 1000 h, at: 85 C}");
        // An endurance doubles for every 10 C, so it is eight times as long at 55 C.
        assertThat(byHeat(board).get(2).endurance().orElseThrow()).isCloseTo(8000, relative(1e-9));
    }

    @Test
    void thereIsNoFigureAboveTheLowestRatedTemperature() {
        TestBoard board = resistor()
                .row("R2", "2k", TestBoard.R_0603)
                .row("R3", "3k", TestBoard.R_0603)
                .rule("R1", "fides: {rated-temperature: 125 C}")
                .rule("R2", "fides: {rated-temperature: 65 C}")
                .rule("R3", "fides: {rated-temperature: 125 C}");
        assertThat(byHeat(board))
                .filteredOn(heat -> heat.fit().isEmpty())
                .extracting(Outlook.AtHeat::celsius)
                .containsExactly(70, 85);
    }
}
