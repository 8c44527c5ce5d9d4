package dev.reliabilitygate.internal.analysis.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.reliabilitygate.internal.analysis.inventory.Inventory;
import dev.reliabilitygate.internal.design.Design;
import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PoolCutSearchTest extends OfASpec {
    private static final String A = "a: {redundant: {of: [p, s], standby: cold}}";
    private static final String B = "b: {redundant: {of: [q, s], standby: cold}}";
    private static final String FED = "a: {redundant: {of: [fed, s], standby: cold}}";

    @Override
    Map<List<String>, Double> search(Design design, CutFamily.Budget budget) {
        return new PoolCutSearch(design, new Inventory(design, design.unit("top")), budget).sets();
    }

    @Test
    void twoRivalsFailWhenBothNeedTheOneSpare() {
        assertThat(cuts(A, B, "top: {parts: [a, b]}"))
                .containsOnly(entry("p q", 1.0), entry("p s", 1.0), entry("q s", 1.0));
    }

    @Test
    void whatStandsInSeriesWithTheRivalsKeepsItsSets() {
        assertThat(cuts(A, B, "top: {rate: 1 FIT, parts: [a, b, r]}"))
                .containsOnlyKeys("top", "r", "p q", "p s", "q s");
    }

    @Test
    void aGroupWithoutRivalsInAUnitThatHoldsSomeKeepsItsSets() {
        assertThat(cuts(A, B, "top: {parts: [a, b], redundant: {of: r, count: 2}}"))
                .containsOnlyKeys("r r", "p q", "p s", "q s");
    }

    @Test
    void rivalsThatBackEachOtherUpLiveOnTheOneSpare() {
        assertThat(cuts(A, B, "top: {redundant: {of: [a, b]}}")).containsOnlyKeys("p q s");
    }

    @Test
    void aRivalMayBeBackedUpByAPlainPart() {
        assertThat(cuts(A, B, "either: {redundant: {of: [a, r]}}", "top: {parts: [either, b]}"))
                .containsOnlyKeys("p q", "q s", "p r s");
    }

    @Test
    void aSecondSpareTakesAThirdFailure() {
        assertThat(cuts(
                        "t: {rate: 1 FIT, shared: true}",
                        "a: {redundant: {of: [p, s, t], standby: cold}}",
                        "top: {parts: [a, a]}"))
                .containsOnlyKeys("p p s", "p p t", "p s t");
    }

    @Test
    void aGroupThatDrawsOnTwoPoolsTiesTheirRivalsTogether() {
        assertThat(cuts(
                        A,
                        "t: {rate: 1 FIT, shared: true}",
                        "b: {redundant: {of: [q, t], standby: cold}}",
                        "c: {redundant: {of: [r, s, t], standby: cold}}",
                        "top: {parts: [a, b, c]}"))
                .containsOnlyKeys("p s", "q t", "r s t", "p r", "q r s");
    }

    @Test
    void aSpareThatIsAnAssemblyFailsWithAnyOfItsParts() {
        assertThat(cuts(
                        "t: {parts: [q, r], shared: true}",
                        "a: {redundant: {of: [p, t], standby: cold}}",
                        "top: {parts: [a, a]}"))
                .containsOnlyKeys("p p", "p q", "p r");
    }

    @Test
    void aSharedGroupCallsOnThePoolOnceHoweverOftenItIsMentioned() {
        assertThat(cuts(
                        B,
                        "a: {redundant: {of: [p, s], standby: cold}, shared: true}",
                        "top: {parts: [{unit: a, count: 2}, a, b]}"))
                .containsOnlyKeys("p q", "p s", "q s");
    }

    @Test
    void aSharedItemMakesEvenTheCopiesBeyondTheThirdCallOnThePool() {
        assertThat(cuts(FED, "top: {redundant: {of: a, count: 5, need: 2}}")).containsOnlyKeys("supply");
    }

    @Test
    void copiesThatCannotFailAreNotWrittenOut() {
        assertThat(cuts(A, "top: {parts: [{unit: a, count: 1000000}]}")).containsOnlyKeys("p p", "p s");
    }

    @Test
    void theCopiesBeyondTheThirdCountTowardsWhatAGroupNeeds() {
        assertThat(cuts(A, "top: {redundant: {of: a, count: 9, need: 8}}")).containsOnlyKeys("p p p", "p p s");
    }

    @Test
    void eachOfManyLikeRivalsMakesASetWithTheSpare() {
        assertThat(cuts(A, "top: {parts: [{unit: a, count: 30}]}")).containsEntry("p s", 30.0);
    }

    @Test
    void theLikeSetsOfAMemberAreNeverUnderstated() {
        Map<String, Double> cuts = cuts(
                B,
                "ps: {parts: [{unit: p, count: 4}]}",
                "rs: {parts: [supply, {unit: r, count: 9}]}",
                "pair: {redundant: {of: [ps, rs]}}",
                "a: {redundant: {of: [pair, s], standby: cold}}",
                "top: {parts: [a, b]}");

        assertThat(cuts.get("p r s")).isCloseTo(4 * 9, within(1e-9));
        assertThat(cuts.get("p s supply")).isGreaterThanOrEqualTo(4);
    }

    @Test
    void noSetIsLargerThanTheOrderOfTheSearch() {
        assertThat(cuts(Packed.plenty(1), A, B, "top: {parts: [a, b, r]}")).containsOnlyKeys("r");
    }

    @Test
    void tooManyCopiesThatCallOnThePoolAreGivenUp() {
        assertThatThrownBy(() -> cuts(new CutFamily.Budget(3, 1000), FED, "top: {parts: [{unit: a, count: 2000}]}"))
                .isInstanceOf(Unsolvable.class);
    }
}
