package dev.reliabilitygate.internal.analysis.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.quantity.Dose;
import dev.reliabilitygate.internal.results.DoseLine;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mission gives 10 krad, and the safe margin is 3. */
class DoseMarginTest {
    private Craft craft;

    @BeforeEach
    void createCraft(@TempDir Path folder) {
        craft = new Craft(new Repository(folder));
    }

    private static DoseLine line(Craft craft, String radiation) {
        return craft.lines("craft: {rate: 1 FIT, radiation: " + radiation + "}").get(0);
    }

    @ParameterizedTest
    @CsvSource({"10,1,failed", "25,2.5,test needed", "30,3,safe"})
    void theMarginIsTheRatingOverTheDose(int krad, double margin, String zone) {
        DoseLine line = line(craft, "{rating: " + krad + " krad}");
        assertThat(line.margin()).hasValue(margin);
        assertThat(line.zone()).isEqualTo(zone);
        assertThat(line.law()).isEqualTo("rating alone");
    }

    @Test
    void aMarginThatIsExactInDecimalsIsSafe() {
        // In binary, 0.3 / 0.1 is just below 3.
        assertThat(line(craft, "{rating: 0.3 rad, dose: 0.1 rad}").zone()).isEqualTo("safe");
    }

    @Test
    void theDoseToTestToIsTheSafeMarginTimesTheDoseRoundedUp() {
        // 3 x 11,111 rad = 33,333 rad
        assertThat(line(craft, "{rating: 20 krad, dose: 11111 rad}").testTo()).isEqualTo(new Dose(33_340));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{rating: 10 krad}", "{rating: 30 krad}", "immune"})
    void onlyAPartBetweenTheZonesNeedsATest(String radiation) {
        assertThat(line(craft, radiation).testTo()).isNull();
    }

    @Test
    void anImmunePartHasAnUnboundedMargin() {
        assertThat(line(craft, "immune").margin()).hasValue(Double.POSITIVE_INFINITY);
    }

    @Test
    void withoutARatingOrADoseTheMarginIsUnknown() {
        assertThat(List.of(line(craft, "{dose: 5 krad}"), line(craft.withoutRadiation(), "{rating: 5 krad}")))
                .extracting(DoseLine::margin, DoseLine::zone)
                .containsOnly(tuple(OptionalDouble.empty(), "unknown"));
    }

    @Test
    void aShieldingIsShownOnlyWhereItGivesTheDose() {
        Craft shielded = new Craft(craft.repository(), craft.underACurve().radiation() + ", shielding: 4 mm");
        assertThat(line(shielded, "{rating: 5 krad}").shielding()).isEqualTo("4 mm");
        assertThat(line(shielded, "{rating: 5 krad, dose: 1 krad}").shielding()).isNull();
    }
}
