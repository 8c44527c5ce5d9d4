package dev.reliabilitygate.internal.fides;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static Phase phase(boolean powered, double celsius, Phase.Cycles cycles) {
        return new Phase("phase", 100, powered, celsius, 0, cycles, 0, 0, 1, Set.of());
    }

    private static Profile profile(Phase... phases) {
        return new Profile("profile", List.of(phases), Tables.SHIPPED);
    }

    private static Phase steady(boolean powered, double celsius) {
        return phase(powered, celsius, Phase.Cycles.NONE);
    }

    @Test
    void theHottestPoweredPhaseCounts() {
        assertThat(profile(steady(true, 25), steady(true, 85), steady(true, 40), steady(false, 100))
                        .hottest())
                .hasValue(85);
    }

    @Test
    void theColdestPoweredPhaseCounts() {
        assertThat(profile(steady(true, 25), steady(true, -10), steady(true, 40), steady(false, -40))
                        .coldest())
                .hasValue(-10);
    }

    @ParameterizedTest
    @CsvSource({"70,70", "30,50"})
    void aPhaseIsAsHotAsItsTemperatureOrThePeakOfItsCyclesIfThatIsHigher(double peak, double hottest) {
        assertThat(profile(phase(true, 50, new Phase.Cycles(10, 20, 1, peak))).hottest())
                .hasValue(hottest);
    }
}
