package dev.reliabilitygate.internal.facts;

import static dev.reliabilitygate.internal.facts.Account.phase;
import static dev.reliabilitygate.internal.facts.Account.profile;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A load life doubles for every 10 C below its temperature, down to 40 C and up to 15 years. */
class EnduranceTest {
    private static final Endurance ELECTROLYTIC = new Endurance(2000, 85, 0);

    @Test
    void itDoublesForEveryTenDegrees() {
        assertThat(ELECTROLYTIC.hours(profile(85))).isEqualTo(2000);
        assertThat(ELECTROLYTIC.hours(profile(65))).isEqualTo(8000);
    }

    @Test
    void noBoardCountsAsCoolerThanFortyDegrees() {
        assertThat(new Endurance(1000, 80, 0).hours(profile(0))).isEqualTo(16_000);
    }

    @Test
    void itIsCappedAtFifteenYears() {
        Endurance lasting = new Endurance(10_000, 105, 0);
        assertThat(lasting.uncapped(profile(45))).isEqualTo(640_000);
        assertThat(lasting.hours(profile(45))).isEqualTo(15 * 8760);
    }

    @Test
    void itsRiseCountsOnlyWhileItIsPowered() {
        Endurance heated = ELECTROLYTIC.withRise(10);
        assertThat(heated.hours(profile(phase(65, true)))).isEqualTo(4000);
        assertThat(heated.hours(profile(phase(65, false)))).isEqualTo(8000);
    }

    @Test
    void phasesUseItUpInProportion() {
        // Half of the time uses 1/2000 in each hour, and the other half 1/8000.
        assertThat(ELECTROLYTIC.hours(profile(phase(85, true), phase(65, true))))
                .isEqualTo(3200);
    }

    @Test
    void theShorterOfTwoIsTheOneThatEndsFirstAtOneTemperature() {
        Endurance fewerHoursButHotter = new Endurance(1000, 105, 0);
        assertThat(Endurance.shorter(ELECTROLYTIC, fewerHoursButHotter)).isEqualTo(ELECTROLYTIC);
        assertThat(Endurance.shorter(fewerHoursButHotter, ELECTROLYTIC)).isEqualTo(ELECTROLYTIC);
    }

    @Test
    void oneThatIsKnownIsShorterThanNone() {
        assertThat(Endurance.shorter(null, ELECTROLYTIC)).isEqualTo(ELECTROLYTIC);
        assertThat(Endurance.shorter(ELECTROLYTIC, null)).isEqualTo(ELECTROLYTIC);
        assertThat(Endurance.shorter(null, null)).isNull();
    }

    @Test
    void itsWordsNameARiseOnlyIfItHasOne() {
        assertThat(ELECTROLYTIC).hasToString("2000 h at 85 C");
        assertThat(ELECTROLYTIC.withRise(5)).hasToString("2000 h at 85 C, rise 5 C");
    }
}
