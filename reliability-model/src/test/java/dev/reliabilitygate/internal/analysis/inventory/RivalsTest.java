package dev.reliabilitygate.internal.analysis.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.WithAnalysis;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RivalsTest extends WithAnalysis {
    private Set<String> holders(String channel, String partsOfTheBank) {
        UnitAnalysis analysis = analysis(
                TEN_YEARS,
                "tube: {rate: 500 FIT}",
                "spare: {rate: 500 FIT, shared: true}",
                "spare-2: {like: spare, shared: true}",
                "channel: {redundant: {" + channel + "}}",
                "other: {redundant: {of: [tube, spare], standby: cold}}",
                "bank: {parts: [" + partsOfTheBank + "]}",
                "u: {parts: [bank, tube]}");
        return Rivals.holders(analysis.inventory(), analysis.design);
    }

    @Test
    void copiesOfAGroupCompeteAndEveryUnitAroundThemHoldsRivals() {
        assertThat(holders("of: [tube, spare], standby: cold", "channel, channel"))
                .containsOnly("channel", "bank", "u");
    }

    @Test
    void aGroupThatHasItsPoolToItselfHasNoRival() {
        assertThat(holders("of: [tube, spare], standby: cold", "channel")).isEmpty();
    }

    @Test
    void oneContestedSpareIsEnough() {
        assertThat(holders("of: [tube, spare, spare-2], standby: cold", "channel, other"))
                .contains("channel", "other");
    }

    @Test
    void aSharedMemberThatRunsIsNoSpareToCompeteFor() {
        assertThat(holders("of: [tube, spare], standby: hot", "channel, channel"))
                .isEmpty();
    }
}
