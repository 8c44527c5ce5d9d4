package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.CLOSE;
import static dev.reliabilitygate.internal.life.structures.Members.SURE;
import static dev.reliabilitygate.internal.life.structures.Members.constant;
import static dev.reliabilitygate.internal.life.structures.Members.copies;
import static dev.reliabilitygate.internal.life.structures.Members.each;
import static dev.reliabilitygate.internal.life.structures.Members.reliability;
import static dev.reliabilitygate.internal.life.structures.Members.weibull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandbyTest {
    private static final Probability NINE_IN_TEN = new Probability(0.9, 0.1);

    private static double twoOfThree(double r) {
        return 3 * r * r - 2 * r * r * r;
    }

    @Test
    void aColdPairOfUnlikeRatesIsHypoexponential() {
        assertThat(reliability(Blocks.cold(1, each(constant(1), constant(2)), SURE), 1))
                .isCloseTo(2 * Math.exp(-1) - Math.exp(-2), CLOSE);
    }

    @Test
    void aColdPairMayMixAConstantRateWithAnotherLaw() {
        assertThat(reliability(Blocks.cold(1, each(weibull(1, 0), constant(2)), SURE), 1))
                .isCloseTo(2 * Math.exp(-1) - Math.exp(-2), CLOSE);
    }

    @Test
    void twoRunningMembersShareOneColdSpare() {
        assertThat(reliability(Blocks.cold(2, copies(weibull(1, 0), 3), SURE), 0.5))
                .isCloseTo(2 * Math.exp(-1), CLOSE);
    }

    @Test
    void aSpareThatDiesAtOnceWhileItWaitsAddsNextToNothing() {
        // R = exp(-rate t) (1 + rate / waiting) once the spare is surely gone.
        assertThat(Blocks.warm(1, copies(constant(1e-6, 1), 2), SURE).hazard(1000))
                .isCloseTo(1e-3 - Math.log1p(1e-6), CLOSE);
    }

    @Test
    void theBoundRunsSlowlyAgeingSparesAtTheFullPace() {
        assertThat(reliability(Blocks.warm(2, copies(weibull(2, 0.5), 3), SURE), 0.5))
                .isCloseTo(twoOfThree(Math.exp(-0.25)), CLOSE);
    }

    @Test
    void theBoundRunsAllMembersAtThePaceOfSparesThatAgeFaster() {
        assertThat(reliability(Blocks.warm(2, copies(weibull(2, 2), 3), SURE), 0.5))
                .isCloseTo(twoOfThree(Math.exp(-1)), CLOSE);
    }

    @Test
    void theBoundKeepsUnlikeMembersApart() {
        Block strong = weibull(3, 0.5);
        double r = Math.exp(-0.125);
        double weak = Math.exp(-0.5);

        assertThat(reliability(Blocks.warm(2, each(strong, weibull(1, 0.5), strong), SURE), 0.5))
                .isCloseTo(r * r + 2 * r * (1 - r) * weak, CLOSE);
    }

    @Test
    void theBoundChargesAChangeoverForEachFailureThatItSurvives() {
        double r = Math.exp(-0.25);

        assertThat(reliability(Blocks.warm(2, copies(weibull(2, 0.5), 3), NINE_IN_TEN), 0.5))
                .isCloseTo(r * r * r + 0.9 * 3 * r * r * (1 - r), CLOSE);
    }

    @Test
    void aWaitingGroupOfPlainPartsIsExact() {
        assertThat(Blocks.atPace(Blocks.cold(1, copies(weibull(2, 0), 2), SURE), 0.5)
                        .traits()
                        .bound())
                .isFalse();
    }

    @Test
    void aWaitingGroupWithAOneShotDeviceInAMemberIsABound() {
        Block member = Blocks.series(weibull(2, 0), Blocks.onDemand(NINE_IN_TEN));

        assertThat(Blocks.atPace(Blocks.cold(1, copies(member, 2), SURE), 0.5)
                        .traits()
                        .bound())
                .isTrue();
    }

    @Test
    void tiedGroupsPayForTheFailuresExpectedButForNoMoreThanTheirSpares() {
        Block changeovers = new Changeovers(copies(constant(1), 4), 2, NINE_IN_TEN);

        assertThat(changeovers.hazard(0.1)).isCloseTo(-Math.log(0.9) * 4 * (1 - Math.exp(-0.1)), CLOSE);
        assertThat(changeovers.hazard(10)).isCloseTo(-Math.log(0.9) * 2, CLOSE);
    }

    @Test
    void theBoundChargesUnlikeMembersAsItDoesLikeOnes() {
        List<Copies> members = List.of(Copies.one(weibull(2, 0.5)), new Copies(weibull(2, 0.6), 4));
        double r = Math.exp(-0.25);
        double odds = 0.9 * (1 - r) / r;

        assertThat(reliability(Blocks.warm(2, members, NINE_IN_TEN), 0.5))
                .isCloseTo(Math.pow(r, 5) * (1 + 5 * odds + 10 * Math.pow(odds, 2) + 10 * Math.pow(odds, 3)), CLOSE);
    }

    @Test
    void aSwitchThatNeverWorksLeavesOnlyTheMembersThatRun() {
        Block group = Blocks.cold(2, each(constant(1), constant(2), constant(4)), new Probability(0, 1));

        assertThat(group.hazard(1)).isCloseTo(1 + 2, CLOSE);
    }

    @Test
    void aSpareWaitsAtItsOwnRateAndNotAtThatOfTheRunningMember() {
        Block pair = Blocks.warm(1, each(constant(1, 0), constant(1, 1)), SURE);

        assertThat(reliability(pair, 1)).isCloseTo(2 * Math.exp(-1) - Math.exp(-2), CLOSE);
    }

    @Test
    void unlikeSparesEachServeOnce() {
        Block group = Blocks.cold(1, each(weibull(1, 0), constant(2), constant(3)), SURE);

        assertThat(reliability(group, 1)).isCloseTo(3 * Math.exp(-1) - 3 * Math.exp(-2) + Math.exp(-3), CLOSE);
    }
}
