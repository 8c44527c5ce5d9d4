package dev.reliabilitygate.internal.analysis.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.reliabilitygate.internal.analysis.WithAnalysis;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhysicalPartsTest extends WithAnalysis {
    private static final String CHIP = "chip: {rate: 1 FIT}";
    private static final String PAIR = "pair: {in-redundant-module: {part: chip, module: module, standby: hot}}";

    private Map<String, Double> counts(Set<String> leftOut, String... units) {
        return PhysicalParts.of(analysis(TEN_YEARS, units).inventory(), leftOut).stream()
                .collect(Collectors.toMap(PartGroup::label, PartGroup::count));
    }

    private Map<String, Double> counts(String... units) {
        return counts(Set.of(), units);
    }

    @Test
    void anAssemblyIsNoPartBesideThoseInIt() {
        assertThat(counts(
                        CHIP, "card: {parts: [{unit: chip, count: 4}]}", "u: {parts: [{unit: card, count: 3}, chip]}"))
                .containsOnly(entry("chip", 13.0));
    }

    @Test
    void anAssemblyThatStatesItsKindIsAPart() {
        assertThat(counts(CHIP, "u: {kind: module, parts: [chip]}")).containsOnlyKeys("chip", "u");
    }

    @Test
    void aSharedPartIsThereOnce() {
        assertThat(counts(
                        "supply: {rate: 1 FIT, shared: true}",
                        "card: {parts: [supply]}",
                        "u: {parts: [{unit: card, count: 3}]}"))
                .containsOnly(entry("supply", 1.0));
    }

    @Test
    void aRowAndThePartThatItStandsForAreOne() {
        bom("M1-M3,Module");
        assertThat(counts(
                        CHIP,
                        "card: {" + bomWith(rule("M*", "unit: chip")) + "}",
                        "u: {parts: [{unit: card, count: 2}, chip]}"))
                .containsOnly(entry("card/M1, M2, M3", 6.0), entry("chip", 1.0));
    }

    @Test
    void aRowThatStandsForAnAssemblyIsAPartOnlyIfSomethingIsKnownOfIt() {
        bom("ZZ1,Widget", "C1,100nF 16V X7R,C_0603");
        assertThat(counts(CHIP, "card: {parts: [chip]}", "u: {" + bomWith(rule("*", "unit: card")) + "}"))
                .containsOnly(entry("chip", 2.0), entry("u/C1", 1.0));
    }

    @Test
    void anIgnoredRowIsNoPart() {
        bom("R1,10k,R_0603", "C1,100nF 16V X7R,C_0603");
        assertThat(counts("u: {" + bomWith(rule("C1", "ignore: elsewhere")) + "}"))
                .containsOnlyKeys("u/R1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate: 9 FIT", "rate: 8 FIT, parts: [chip]"})
    void aPartIsInBothOfItsRedundantModulesWhetherOrNotTheyListIt(String module) {
        assertThat(counts(CHIP, "module: {" + module + "}", PAIR, "u: {parts: [{unit: pair, count: 3}]}"))
                .containsOnly(entry("module", 6.0), entry("chip", 6.0));
    }

    @Test
    void aUnitThatIsLeftOutTakesOnlyItsOwnCopiesWithIt() {
        assertThat(counts(
                        Set.of("card"),
                        CHIP,
                        "card: {rate: 1 FIT, parts: [{unit: chip, count: 4}]}",
                        "u: {parts: [card, chip]}"))
                .containsOnly(entry("chip", 1.0));
    }

    @Test
    void aRowIsLeftOutWithTheUnitThatItStandsFor() {
        bom("M1,Module");
        assertThat(counts(Set.of("chip"), CHIP, "u: {" + bomWith(rule("M1", "unit: chip")) + "}"))
                .isEmpty();
    }
}
