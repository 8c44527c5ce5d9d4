package dev.reliabilitygate.internal.life.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class CautiousLawsTest {
    @Test
    void aDelayedLawDoesNotAgeUntilItsDelay() {
        Law law = new Delayed(new Weibull(2, 1), 10, 0);

        assertThat(law.hazard(7)).isZero();
        assertThat(law.hazard(13)).isEqualTo(9);
    }

    @Test
    void theRateOfTheNextSampleIsTheSlopeOfItsHazard() {
        Law law = new NextSample(new Lognormal(100, 0.3), 5);

        assertThat(law.rate(80)).isCloseTo((law.hazard(80.001) - law.hazard(79.999)) / 0.002, withinPercentage(1e-4));
    }
}
