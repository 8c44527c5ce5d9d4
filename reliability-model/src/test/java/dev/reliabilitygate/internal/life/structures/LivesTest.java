package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.CLOSE;
import static dev.reliabilitygate.internal.life.structures.Members.weibull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Probability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LivesTest {
    private static final Probability GAMMA = new Probability(0.9, 0.1);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e9, Double.POSITIVE_INFINITY})
    void theLifeIsFoundFromAnyGuess(double guess) {
        assertThat(Lives.life(weibull(2, 0), GAMMA, guess)).isCloseTo(Math.sqrt(-Math.log(0.9)), CLOSE);
    }

    @Test
    void aLifeThatEndsInAStepIsThatRoundTime() {
        assertThat(Lives.life(Blocks.until(8000, Blocks.PERFECT, Blocks.DEAD), GAMMA, 1))
                .isEqualTo(8000);
    }

    @Test
    void aLifeIsEndlessIfTheReliabilityStaysAboveGamma() {
        assertThat(Lives.life(Blocks.onDemand(new Probability(0.95, 0.05)), GAMMA, 1))
                .isInfinite();
    }

    @Test
    void theMeanOfAWeibullLawOfShapeTwoIsHalfTheRootOfPi() {
        assertThat(Lives.mean(weibull(2, 0))).isCloseTo(Math.sqrt(Math.PI) / 2, CLOSE);
    }
}
