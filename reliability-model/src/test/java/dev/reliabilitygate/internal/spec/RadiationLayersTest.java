package dev.reliabilitygate.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import org.junit.jupiter.api.Test;

class RadiationLayersTest extends InRepository {
    private TestBoard chip() {
        return board().row("U1", "chip")
                .mission("radiation: {dose: 10 krad}")
                .rule("U1", "rate: 0 FIT")
                .require("dose-margin: 1");
    }

    @Test
    void aLaterRuleKeepsTheKeysOfTheFirstThatItDoesNotReplace() {
        TestBoard board = chip().rule("U1", "radiation: {rating: 50 krad}").rule("U1", "radiation: {variation: 10 %}");
        assertThat(board.check().actual()).isEqualTo(5);
    }

    @Test
    void theLastOfTwoRulesGivesTheRating() {
        TestBoard board = chip().rule("U1", "radiation: {rating: 50 krad}").rule("U1", "radiation: {rating: 20 krad}");
        assertThat(board.check().actual()).isEqualTo(2);
    }

    @Test
    void theLastOfTwoRulesGivesThePlace() {
        TestBoard board = chip().rule("U1", "radiation: {rating: 50 krad, dose: 5 krad}")
                .rule("U1", "radiation: {dose: 25 krad}");
        assertThat(board.check().actual()).isEqualTo(2);
    }

    @Test
    void aLaterGeneralRatingDoesNotLiftASpecificOne() {
        TestBoard board = chip().rule("U1", "radiation: {rating: 20 krad}").rule("U*", "radiation: {rating: 50 krad}");
        assertThat(board.check().actual()).isEqualTo(2);
    }
}
