package dev.reliabilitygate.internal.life.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Chains whose rates lie far apart. */
class StiffChainTest {
    private static AbsorbingChain stages(double... rates) {
        List<AbsorbingChain.Step> steps = new ArrayList<>();
        for (int i = 0; i < rates.length; i++) {
            steps.add(new AbsorbingChain.Step(i, i + 1 < rates.length ? i + 1 : AbsorbingChain.FAILED, rates[i]));
        }
        return new AbsorbingChain(rates.length, steps, rates.length);
    }

    @Test
    void oneSlowStateMakesAChainTooStiffToChoose() {
        assertThat(stages(1, 1e-9).isTooStiffToChoose()).isTrue();
        assertThat(stages(1, 0.1).isTooStiffToChoose()).isFalse();
    }

    @Test
    void aSlowStageAfterAFastOneIsSolvedWithoutTakingEveryStep() {
        assertThat(stages(1, 1e-12).hazardFromStart(1e12)).isCloseTo(1, within(1e-9));
    }
}
