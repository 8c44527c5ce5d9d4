package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.copies;
import static dev.reliabilitygate.internal.life.structures.Members.weibull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.life.laws.Alpha;
import dev.reliabilitygate.internal.life.laws.Law;
import org.junit.jupiter.api.Test;

class TraitsTest {
    /** Its R falls like 1/t. */
    private static final Law DRIFT = new Alpha(2.5, 1);

    @Test
    void aStructureAgesAsFastAsItsFastestPart() {
        assertThat(Blocks.series(weibull(2, 0.2), weibull(2, 3), weibull(2, 0.5))
                        .traits()
                        .fastestPace())
                .isEqualTo(3);
    }

    @Test
    void aGroupHasTheTailsOfAsManyMembersAsItNeeds() {
        assertThat(Blocks.hot(2, copies(Blocks.part(DRIFT, "part"), 5)).traits().tailPower())
                .isEqualTo(2);
    }

    @Test
    void effortsNestAsDeepAndWaitAsDearlyAsTheWorseOfThem() {
        assertThat(new Effort(1, 500, 10, 1).plus(new Effort(2, 20, 30, 3))).isEqualTo(new Effort(3, 500, 40, 3));
    }
}
