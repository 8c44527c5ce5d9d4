package dev.reliabilitygate.internal.analysis.cuts;

import static dev.reliabilitygate.internal.analysis.cuts.Packed.family;
import static dev.reliabilitygate.internal.analysis.cuts.Packed.plenty;
import static dev.reliabilitygate.internal.analysis.cuts.Packed.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.reliabilitygate.internal.life.numerics.Unsolvable;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CutFamilyTest {
    @Test
    void aSetKeepsItsFailuresInOrderHoweverTheyAreAdded() {
        int highest = CutFamily.MOST_FAILURES - 1;
        for (long set : List.of(set(1, 7, highest), set(highest, 7, 1), set(1, highest, 7))) {
            assertThat(CutFamily.size(set)).isEqualTo(3);
            assertThat(IntStream.range(0, 3).map(i -> CutFamily.failure(set, i)))
                    .containsExactly(1, 7, highest);
        }
    }

    @Test
    void aFailureCountsOnce() {
        assertThat(set(4, 9, 4)).isEqualTo(set(4, 9));
        assertThat(set(1, 2, 3, 3)).isEqualTo(set(1, 2, 3));
    }

    @Test
    void aFourthFailureIsTooMany() {
        assertThat(set(1, 2, 3, 4)).isEqualTo(CutFamily.TOO_MANY);
        assertThat(set(2, 3, 4, 1, 2)).isEqualTo(CutFamily.TOO_MANY);
    }

    @Test
    void failuresCutAFamilyIfTheyIncludeOneOfItsSets() {
        for (long part : List.of(set(1), set(2), set(3), set(1, 2), set(1, 3), set(2, 3), set(1, 2, 3))) {
            assertThat(family(part).isCutBy(set(1, 2, 3))).isTrue();
        }
    }

    @Test
    void aPartOfASetCutsNothing() {
        assertThat(family(set(1, 2), set(2, 3, 4)).isCutBy(set(1, 3, 4))).isFalse();
        assertThat(family(set(1, 2)).isCutBy(set(1))).isFalse();
    }

    @Test
    void aSetThatHoldsAnotherIsNotMinimal() {
        assertThat(family(set(1), set(1, 2), set(2, 3), set(2, 3, 4)).minimal().sets)
                .containsOnlyKeys(set(1), set(2, 3));
    }

    @Test
    void eachSetOfOneJoinsEachOfTheOtherToFailBoth() {
        assertThat(family(set(1), set(2)).and(family(set(3), set(4, 5)), plenty(3)).sets)
                .containsOnlyKeys(set(1, 3), set(2, 3), set(1, 4, 5), set(2, 4, 5));
    }

    @Test
    void aPairJoinsASingleFailureOrAPairThatItOverlaps() {
        assertThat(family(set(3, 4)).and(family(set(9), set(1, 3), set(4, 5), set(6, 7)), plenty(3)).sets)
                .containsOnlyKeys(set(3, 4, 9), set(1, 3, 4), set(3, 4, 5));
    }

    @Test
    void aSetThatAlreadyFailsTheOtherNeedsNoMore() {
        assertThat(family(set(1, 2, 3)).and(family(set(2), set(4)), plenty(3)).sets)
                .containsOnlyKeys(set(1, 2, 3));
    }

    @Test
    void noJoinedSetIsLargerThanTheOrderOfTheSearch() {
        assertThat(family(set(1)).and(family(set(2), set(3, 4)), plenty(2)).sets)
                .containsOnlyKeys(set(1, 2));
    }

    @Test
    void theNumbersOfLikeSetsMultiply() {
        CutFamily one = new CutFamily();
        one.sets.put(set(1), 4.0);
        CutFamily other = new CutFamily();
        other.sets.put(set(2), 5.0);

        assertThat(one.and(other, plenty(3)).sets).containsOnly(entry(set(1, 2), 20.0));
    }

    @Test
    void aBudgetMayBeSpentToItsEndButNoFurther() {
        CutFamily.Budget budget = new CutFamily.Budget(3, 10);
        budget.spend(10);

        assertThatThrownBy(() -> budget.spend(1)).isInstanceOf(Unsolvable.class);
    }

    @Test
    void everySetThatIsAddedCostsWork() {
        assertThatThrownBy(() -> family().add(singles(1, 30), new CutFamily.Budget(3, 29)))
                .isInstanceOf(Unsolvable.class);
    }

    @Test
    void everyJoinThatIsTriedCostsWork() {
        assertThatThrownBy(() -> singles(1, 30).and(singles(31, 60), new CutFamily.Budget(3, 30 * 30 - 1)))
                .isInstanceOf(Unsolvable.class);
    }

    @Test
    void setsWithNoRoomLeftCostWorkOnlyOnceEach() {
        assertThat(singles(1, 30).and(singles(31, 60), new CutFamily.Budget(1, 60)).sets)
                .isEmpty();
        assertThatThrownBy(() -> singles(1, 30).and(singles(31, 60), new CutFamily.Budget(1, 59)))
                .isInstanceOf(Unsolvable.class);
    }

    private static CutFamily singles(int first, int last) {
        return family(IntStream.rangeClosed(first, last).mapToLong(Packed::set).toArray());
    }
}
