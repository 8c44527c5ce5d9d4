package dev.reliabilitygate.internal.analysis.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.TestBoard;
import dev.reliabilitygate.internal.results.Loading;
import org.junit.jupiter.api.Test;

/** What is assumed of a semiconductor's heating is shown as assumed. */
class AssumedHeatingTest extends InRepository {
    private static final String BY_ITS_PACKAGE = "thermal-resistance";

    private TestBoard transistor(String rule) {
        return board().row("Q1", "BSS138", "Package_TO_SOT_SMD:SOT-23")
                .rule("Q1", rule)
                .require("derating: {limits: {discrete: {junction: 110 C}}}");
    }

    @Test
    void theThermalResistanceOfAPackageIsAnAssumptionBesideAStatedRate() {
        TestBoard board = transistor("fides: {power: 10 mW}").rule("Q1", "rate: 5 FIT");
        assertThat(board.check().part("Q1").assumptions()).contains(BY_ITS_PACKAGE);
    }

    @Test
    void aThermalResistanceThatIsGivenIsNoAssumption() {
        TestBoard board =
                transistor("fides: {power: 10 mW, thermal-resistance: 300 C/W}").rule("Q1", "rate: 5 FIT");
        assertThat(board.check().part("Q1").assumptions()).doesNotContain(BY_ITS_PACKAGE);
    }

    @Test
    void aJunctionThatRestsOnTheRiseThatFidesAssumesSaysSo() {
        assertThat(transistor("source: a datasheet")
                        .check()
                        .load("Q1", "junction")
                        .origin())
                .isEqualTo(Loading.Origin.ASSUMED);
    }
}
