package dev.reliabilitygate.internal.life.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** State 0 is left after 5 hours, for states that are never left. */
class JumpsTest {
    private static final double[] AT_START = {1, 0, 0, 0};

    private static Jumps jumps(int oneChoice, int otherChoice) {
        Jumps.Jump never = new Jumps.Jump(Remains.NEVER, List.of());
        return new Jumps(List.of(
                new Jumps.Jump(5, List.of(Map.of(oneChoice, 1.0), Map.of(otherChoice, 1.0))), never, never));
    }

    @Test
    void aChoiceMattersIfItLeadsToDifferentStates() {
        assertThat(jumps(1, 2).choiceMatters(AT_START, 5)).isTrue();
        assertThat(jumps(1, 1).choiceMatters(AT_START, 5)).isFalse();
    }

    @Test
    void aChoiceInAStateThatIsNotReachedDoesNotMatter() {
        assertThat(jumps(1, 2).choiceMatters(new double[] {0, 1, 0, 0}, 5)).isFalse();
    }

    @Test
    void goingForwardMakesTheFirstChoiceOnceItIsDue() {
        assertThat(jumps(1, 2).forward(AT_START, 4)).containsExactly(AT_START);
        assertThat(jumps(1, 2).forward(AT_START, 5)).containsExactly(0, 1, 0, 0);
    }
}
