package dev.reliabilitygate.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.TestBoard;
import org.junit.jupiter.api.Test;

class MethodsTest extends InSurvey {

    @Test
    void oneHandbookPartAmongOthersNamesTheHandbook() {
        TestBoard board = board().mission("environment: GB")
                .row("R1", "1k", TestBoard.R_0603)
                .row("K1", "G6K", "Relay_SMD")
                .row("R2", "2k", TestBoard.R_0603)
                .rule("K1", "mil-217: {type: relay-general}");
        assertThat(details(board).methods())
                .anyMatch(method -> method.startsWith("MIL-HDBK-217F"))
                .anyMatch(method -> method.startsWith("FIDES 2022"));
    }

    @Test
    void aUnitOfStatedRatesNamesOnlyTheLife() {
        assertThat(details("u: {rate: 1 FIT, require: {fit: 2}}").methods())
                .singleElement()
                .asString()
                .startsWith("The gamma-percentile life");
    }
}
