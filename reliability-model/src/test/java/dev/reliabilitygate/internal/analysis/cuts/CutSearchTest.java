package dev.reliabilitygate.internal.analysis.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CutSearchTest extends OfASpec {
    @Override
    Map<List<String>, Double> search(Design design, CutFamily.Budget budget) {
        return new CutSearch(design, budget).of(design.unit("top"));
    }

    @Test
    void eachPartInSeriesIsASinglePointButItsAssemblyIsNone() {
        assertThat(cuts("top: {parts: [p, q]}")).containsOnlyKeys("p", "q");
    }

    @Test
    void anAssemblyWithARateOfItsOwnIsASinglePoint() {
        assertThat(cuts("top: {rate: 1 FIT, parts: [p]}")).containsOnlyKeys("top", "p");
    }

    @Test
    void aBoardInSeriesIsASinglePointThroughItsRows() {
        repository.write("b.csv", "Ref,Description\nC1,CAP ALUM 470UF 35V\n");

        assertThat(cuts(
                        "board: {bom: {file: b.csv, rules: [{match: {designator: C1}, rate: 1 FIT}]}}",
                        "top: {parts: [p, board]}"))
                .containsOnlyKeys("board", "p");
    }

    @Test
    void aRowThatStandsForAUnitHasTheSetsOfThatUnit() {
        repository.write("b.csv", "Ref,Description\nC1,CAP ALUM 470UF 35V\n");

        assertThat(cuts("top: {bom: {file: b.csv, rules: [{match: {designator: C1}, unit: p}]}}"))
                .containsOnlyKeys("p");
    }

    @Test
    void aRowThatStandsForAUnitFailsItsBoardIfItWearsOut() {
        repository.write("b.csv", "Ref,Description\nC1,CAP ALUM 470UF 35V\n");

        assertThat(
                        cuts(
                                "top: {bom: {file: b.csv, rules: [{match: {designator: C1}, unit: p, endurance: 5000 h at 65 C}]}}"))
                .containsOnlyKeys("top", "p");
    }

    @Test
    void anAssemblyThatWearsOutIsASinglePoint() {
        assertThat(cuts("top: {parts: [p], endurance: 5000 h at 65 C}")).containsOnlyKeys("top", "p");
    }

    @Test
    void anAssemblyWithSingleEventsIsASinglePoint() {
        assertThat(cuts("top: {parts: [p], single-event-rate: 1 FIT}")).containsOnlyKeys("top", "p");
    }

    @Test
    void aCommonCauseGoesByTheNameOfItsGroup() {
        assertThat(cuts("top: {redundant: {of: p, count: 2, common-cause: 2 %}}"))
                .containsOnlyKeys("top", "p p");
    }

    @Test
    void aPairOfModulesFailsWithBothModules() {
        assertThat(cuts("module: {rate: 9 FIT}", "top: {in-redundant-module: {part: p, module: module, standby: hot}}"))
                .containsOnlyKeys("module module");
    }

    @Test
    void theNamesInASetAreSorted() {
        assertThat(cuts("top: {redundant: {of: [r, p, q]}}")).containsOnlyKeys("p q r");
    }

    @Test
    void eachMentionOfAUnitIsANewCopy() {
        assertThat(cuts("pq: {parts: [p, q]}", "top: {redundant: {of: [pq, p]}}"))
                .containsOnlyKeys("p p", "p q");
    }

    @Test
    void aSharedItemInEveryMemberIsASinglePoint() {
        assertThat(cuts("top: {redundant: {of: fed, count: 2}}")).containsOnlyKeys("supply", "p p");
    }

    @Test
    void aSharedItemAlsoFailsTheCopiesBeyondTheThird() {
        assertThat(cuts("top: {redundant: {of: fed, count: 1000}}")).containsOnly(entry("supply", 1.0));
    }

    @Test
    void theFailuresWithinASharedGroupAreTheSameInEveryMention() {
        assertThat(cuts(
                        "bus: {redundant: {of: [q, r]}, shared: true}",
                        "user: {parts: [p, bus]}",
                        "top: {redundant: {of: user, count: 2}}"))
                .containsOnlyKeys("q r", "p p");
    }

    @Test
    void copiesInSeriesMultiplyTheLikeSetsButNotThoseOfASharedItem() {
        assertThat(cuts("rack: {parts: [{unit: fed, count: 4}]}", "top: {parts: [{unit: rack, count: 5}, p]}"))
                .containsOnly(entry("p", 21.0), entry("supply", 1.0));
    }

    @Test
    void threeLikeMembersMakeThreePairs() {
        assertThat(cuts("top: {redundant: {of: p, count: 3, need: 2}}")).containsOnly(entry("p p", 3.0));
    }

    @Test
    void thePairsOfManyLikeMembersAreEstimatedWithinAThird() {
        double pairs = 30 * 29 / 2.0;

        assertThat(cuts("top: {redundant: {of: p, count: 30, need: 29}}").get("p p"))
                .isBetween(pairs * 2 / 3, pairs);
    }

    @Test
    void aSearchThatNeedsMoreThanItsBudgetIsGivenUp() {
        assertThatThrownBy(() -> cuts(new CutFamily.Budget(3, 5), "top: {redundant: {of: fed, count: 3}}"))
                .isInstanceOf(Unsolvable.class);
    }
}
