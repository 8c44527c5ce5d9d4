package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.quantity.Probability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ToleranceFactorTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/tolerance-factors.csv")
    void matchesTheNoncentralT(int samples, double survival, double confidence, double expected) {
        assertThat(ToleranceFactor.oneSided(
                        samples, new Probability(survival, 1 - survival), new Probability(confidence, 1 - confidence)))
                .isCloseTo(expected, withinPercentage(1e-5));
    }
}
