package dev.reliabilitygate.internal.life.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabulatedDistributionTest {
    /** A log-logistic law, with nearly all its weight close to 1 hour. */
    private static double steep(double hours) {
        return 1 / (1 + Math.pow(hours, -40));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.01, 1.3, 1.9})
    void aSteepDistributionIsIntegratedAcrossAllItsPanels(double hours) {
        TabulatedDistribution table = new TabulatedDistribution(TabulatedDistributionTest::steep);

        assertThat(table.integrate(hours, (start, run) -> 1)).isCloseTo(steep(hours), withinPercentage(1e-6));
    }
}
