package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Dose;
import org.junit.jupiter.api.Test;

/** Two laws of the failure dose are compared over the whole range of doses. */
class SurvivalsTest {
    private static FailureDose screened(int failedOf100) {
        return new FailureDose.Screened(new Dose(3000), 100, failedOf100, new Dose(1_000_000));
    }

    private static FailureDose lognormal(double sigma) {
        return new FailureDose.Logarithmic(new Dose(1000), new Dose(20_000), sigma, 0, "");
    }

    @Test
    void noLawIsHigherThanItself() {
        assertThat(Survivals.isHigherAtSomeDose(lognormal(0.5), lognormal(0.5), 3))
                .isFalse();
    }

    @Test
    void fewerFailuresInATestAreHigherAndMoreAreNot() {
        assertThat(Survivals.isHigherAtSomeDose(screened(10), screened(30), 3)).isTrue();
        assertThat(Survivals.isHigherAtSomeDose(screened(30), screened(10), 3)).isFalse();
    }

    @Test
    void ofTwoLawsThatCrossAtTheirMedianEachIsHigherSomewhere() {
        assertThat(Survivals.isHigherAtSomeDose(lognormal(0.01), lognormal(0.02), 3))
                .isTrue();
        assertThat(Survivals.isHigherAtSomeDose(lognormal(0.02), lognormal(0.01), 3))
                .isTrue();
    }
}
