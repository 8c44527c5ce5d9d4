package dev.reliabilitygate.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private static Changes.State state(double fit) {
        return new Changes.State("10k", OptionalDouble.of(fit), OptionalDouble.empty());
    }

    @Test
    void aChangeInFitCountsEveryDesignator() {
        assertThat(new Changes.PartChange("u", List.of("R1", "R2"), state(5), state(2)))
                .hasToString("changed u/R1, R2: was 10k (5 FIT), now 10k (2 FIT); -6 FIT in all");
    }

    @Test
    void aUnitsOwnPartCountsOnce() {
        assertThat(new Changes.PartChange("u", List.of(), null, state(2)))
                .hasToString("added u: 10k (2 FIT); +2 FIT in all");
    }

    @Test
    void aRemovedPartTakesItsFitAway() {
        assertThat(new Changes.PartChange("u", List.of("R1"), state(5), null))
                .hasToString("removed u/R1: 10k (5 FIT); -5 FIT in all");
    }
}
