package dev.reliabilitygate.internal.analysis.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reliabilitygate.internal.analysis.UnitAnalysis;
import dev.reliabilitygate.internal.analysis.WithAnalysis;
import dev.reliabilitygate.internal.design.Unit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InventoryTest extends WithAnalysis {
    private static final String CHIP = "chip: {rate: 1 FIT}";

    private double copiesOf(String name, String... units) {
        UnitAnalysis analysis = analysis(TEN_YEARS, units);
        return analysis.inventory().copies(analysis.design.unit(name));
    }

    @Test
    void countsMultiplyDownwardsAndAddAcross() {
        // 3 x 4 + 2
        assertThat(copiesOf(
                        "chip",
                        CHIP,
                        "card: {parts: [{unit: chip, count: 4}]}",
                        "u: {parts: [{unit: card, count: 3}, {unit: chip, count: 2}]}"))
                .isEqualTo(14);
    }

    @Test
    void sparesAreCounted() {
        assertThat(copiesOf("chip", CHIP, "u: {redundant: {of: chip, count: 3, standby: cold}}"))
                .isEqualTo(3);
    }

    @Test
    void aSharedUnitAndAllWithinItCountOnce() {
        UnitAnalysis analysis = analysis(
                TEN_YEARS,
                CHIP,
                "supply: {shared: true, parts: [{unit: chip, count: 2}]}",
                "card: {parts: [supply]}",
                "u: {parts: [{unit: card, count: 3}]}");
        Inventory inventory = analysis.inventory();
        assertThat(inventory.mentions(analysis.design.unit("supply"))).isEqualTo(3);
        assertThat(inventory.copies(analysis.design.unit("supply"))).isEqualTo(1);
        assertThat(inventory.copies(analysis.design.unit("chip"))).isEqualTo(2);
    }

    @Test
    void eachDesignatorOfARowIsACopyOfTheUnitThatItStandsFor() {
        bom("M1-M4,Module");
        assertThat(copiesOf("chip", CHIP, "u: {" + bomWith(rule("M*", "unit: chip")) + "}"))
                .isEqualTo(4);
    }

    @Test
    void aRedundantModuleCountsTwiceAndItsPartNotAgain() {
        Inventory inventory = analysis(
                        TEN_YEARS,
                        CHIP,
                        "module: {rate: 9 FIT}",
                        "u: {in-redundant-module: {part: chip, module: module, standby: hot}}")
                .inventory();
        assertThat(inventory.items())
                .extracting(PartGroup::label, PartGroup::count)
                .containsExactlyInAnyOrder(tuple("module", 2.0), tuple("chip", 0.0));
        assertThat(inventory.holds("chip")).isFalse();
    }

    @Test
    void aUnitHoldsItselfAndWhatItMentions() {
        Inventory inventory = analysis(TEN_YEARS, CHIP, "u: {parts: [chip]}", "top: {parts: [u]}")
                .inventory();
        assertThat(Stream.of("chip", "u", "top").filter(inventory::holds)).containsExactly("chip", "u");
    }

    @Test
    void aUnitComesBeforeAllThatItHolds() {
        assertThat(analysis(TEN_YEARS, CHIP, "card: {parts: [chip]}", "u: {parts: [chip, card]}")
                        .inventory()
                        .outerFirst())
                .extracting(Unit::name)
                .containsExactly("u", "card", "chip");
    }

    @Test
    void slotsAreEqualInTheSameGroupOfTheSameUnit() {
        assertThat(new Slot("u", 1))
                .isEqualTo(new Slot("u", 1))
                .hasSameHashCodeAs(new Slot("u", 1))
                .isNotEqualTo(new Slot("u", 2))
                .isNotEqualTo(new Slot("v", 1));
    }

    @Test
    void theGroupsOfALargeBoardHashApart() {
        assertThat(IntStream.range(0, 1000).map(group -> new Slot("u", group).hashCode()))
                .doesNotHaveDuplicates();
    }
}
