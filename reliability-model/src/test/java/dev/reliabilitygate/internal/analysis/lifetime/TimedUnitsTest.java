package dev.reliabilitygate.internal.analysis.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.design.Design;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Of which units it matters when they wear out. */
class TimedUnitsTest extends InRepository {
    private Set<String> timed(String group) {
        Design design = repository.design("""
                units:
                  part: {rate: 1 FIT}
                  board: {parts: [part]}
                  ageing: {weibull: {shape: 2, scale: 1 y}}
                  u: {redundant: %s}
                """.formatted(group));
        return TimedUnits.of(new Inventory(design, design.unit("u")), LifeModel.of(design));
    }

    @Test
    void allWithinAStandbyGroupOfConstantRatesAreTimed() {
        assertThat(timed("{of: board, count: 2, standby: cold}")).containsExactlyInAnyOrder("board", "part");
    }

    @Test
    void oneMemberThatAgesLeavesTheWholeGroupUntimed() {
        assertThat(timed("{of: [board, ageing], standby: cold}")).isEmpty();
    }

    @Test
    void aHotGroupIsNotTimed() {
        assertThat(timed("{of: board, count: 2}")).isEmpty();
    }
}
