package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import org.junit.jupiter.api.Test;

class TimeModelTest extends InRepository {
    @Test
    void aGeneralRuleDoesNotLengthenALifeByReplacingASpecificAlphaLaw() {
        TestBoard board = board().row("U1", "Memory")
                .mission("radiation: {dose: 10 krad}")
                .rule("U1", "rate: 0 FIT, radiation: {normal: {mean: 100 krad, sigma: 10 krad}, time-model: alpha}")
                .require("life: 1 h");
        double ofItsOwnLaw = board.check().actual();
        assertThat(board.rule("U*", "radiation: {time-model: dose}").check().actual())
                .isEqualTo(ofItsOwnLaw);
    }
}
