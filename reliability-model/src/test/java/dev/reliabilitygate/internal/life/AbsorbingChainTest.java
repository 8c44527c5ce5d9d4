package dev.reliabilitygate.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliabilitygate.internal.life.numerics.AbsorbingChain;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbsorbingChainTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 1, 30, 600})
    void twoStagesMatchTheirClosedFormsWithEqualAndUnequalRates(double hours) {
        assertThat(chain(1).hazardFromStart(hours)).isCloseTo(hours - Math.log1p(hours), withinPercentage(1e-9));
        assertThat(chain(2).hazardFromStart(hours))
                .isCloseTo(hours - Math.log1p(-Math.expm1(-hours)), withinPercentage(1e-9));
        assertThat(chain(1).hazardFromStart(1e20)).isInfinite();
    }

    private static AbsorbingChain chain(double second) {
        return new AbsorbingChain(
                2,
                List.of(new AbsorbingChain.Step(0, 1, 1), new AbsorbingChain.Step(1, AbsorbingChain.FAILED, second)),
                2);
    }
}
