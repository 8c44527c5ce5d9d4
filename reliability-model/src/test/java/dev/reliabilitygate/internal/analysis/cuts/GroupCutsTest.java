package dev.reliabilitygate.internal.analysis.cuts;

import static dev.reliabilitygate.internal.analysis.cuts.Packed.family;
import static dev.reliabilitygate.internal.analysis.cuts.Packed.plenty;
import static dev.reliabilitygate.internal.analysis.cuts.Packed.set;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class GroupCutsTest {
    private static Set<Long> cuts(int need, CutFamily... members) {
        GroupCuts group = new GroupCuts(members.length, need, plenty(3));
        for (CutFamily member : members) {
            group.add(member, 1);
        }
        return group.sets().sets.keySet();
    }

    @Test
    void aGroupThatNeedsAllFailsWithAnyMember() {
        assertThat(cuts(2, family(set(1)), family(set(2)))).containsOnly(set(1), set(2));
    }

    @Test
    void twoOfThreeFailWithAnyTwo() {
        assertThat(cuts(2, family(set(1)), family(set(2)), family(set(3))))
                .containsOnly(set(1, 2), set(1, 3), set(2, 3));
    }

    @Test
    void twoOfFourFailWithAnyThreeAndNoFewer() {
        assertThat(cuts(2, family(set(1)), family(set(2)), family(set(3)), family(set(4))))
                .containsOnly(set(1, 2, 3), set(1, 2, 4), set(1, 3, 4), set(2, 3, 4));
    }

    @Test
    void oneOfThreeFailsOnlyWithAll() {
        assertThat(cuts(1, family(set(1)), family(set(2)), family(set(3)))).containsOnly(set(1, 2, 3));
    }

    @Test
    void oneOfFourHasNoSetOfThree() {
        assertThat(cuts(1, family(set(1)), family(set(2)), family(set(3)), family(set(4))))
                .isEmpty();
    }

    @Test
    void aMemberThatNeverFailsAlwaysCounts() {
        assertThat(cuts(1, family(set(1)), family())).isEmpty();
        assertThat(cuts(2, family(set(1)), family(), family(set(2)))).containsOnly(set(1, 2));
    }

    @Test
    void aFailureThatTwoMembersHaveInCommonFailsBoth() {
        assertThat(cuts(2, family(set(1), set(9)), family(set(2), set(9)), family(set(3))))
                .containsOnly(set(9), set(1, 2), set(1, 3), set(2, 3));
    }

    @Test
    void aSetThatFailsMoreMembersThanItTakesStillCounts() {
        GroupCuts group = new GroupCuts(6, 5, plenty(3));
        group.add(family(set(1)), 1);
        group.add(family(set(2)), 5);

        assertThat(group.sets().sets).containsOnlyKeys(set(2));
    }
}
