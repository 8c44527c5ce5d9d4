package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.CLOSE;
import static dev.reliabilitygate.internal.life.structures.Members.SURE;
import static dev.reliabilitygate.internal.life.structures.Members.constant;
import static dev.reliabilitygate.internal.life.structures.Members.copies;
import static dev.reliabilitygate.internal.life.structures.Members.each;
import static dev.reliabilitygate.internal.life.structures.Members.reliability;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.internal.quantity.Probability;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedChainTest {
    /** It never fails while it runs, but is not known as perfect. */
    private static final Block LASTING = constant(0, 1);

    private static Block pooled(String name, double rate) {
        return Blocks.pooled(name, constant(rate));
    }

    /** Two channels with a pool of one spare, each with a backup beside it. */
    private static Block rivals(Block member, Block spare, Block backup, Block otherBackup) {
        return rivals(Blocks.cold(1, each(member, spare), SURE), backup, otherBackup);
    }

    private static Block rivals(Block channel, Block backup, Block otherBackup) {
        return Blocks.resolved(
                Blocks.series(Blocks.hot(1, each(channel, backup)), Blocks.hot(1, each(channel, otherBackup))));
    }

    @Test
    void twoChannelsWithTwoSparesSurviveTwoFailures() {
        Block channel = Blocks.cold(1, each(constant(1), pooled("first", 1), pooled("second", 1)), SURE);

        assertThat(reliability(Blocks.series(copies(channel, 2)), 1)).isCloseTo(Math.exp(-2) * (1 + 2 + 2), CLOSE);
    }

    @Test
    void sparesAreTakenInTheirOrder() {
        Block channel = Blocks.cold(1, each(constant(1), pooled("lasting", 0), pooled("weak", 5)), SURE);

        // The first failure gets the lasting spare. The other channel then fails after stages of rate 1 and 5.
        assertThat(Lives.mean(Blocks.resolved(Blocks.series(copies(channel, 2)))))
                .isCloseTo(1 / 2.0 + 1 + 1 / 5.0, CLOSE);
    }

    @Test
    void aMemberWearsOutWithItsFirstExpiry() {
        Block member = Blocks.series(Blocks.expiry(1), Blocks.expiry(2));

        assertThat(reliability(Blocks.cold(1, each(member, pooled("spare", 1)), SURE), 3))
                .isCloseTo(Math.exp(-2), CLOSE);
    }

    @Test
    void membersTakeTheirSparesInTheOrderInWhichTheyWearOut() {
        Block early = Blocks.cold(1, each(Blocks.expiry(1), pooled("spare", 1)), SURE);
        Block late = Blocks.cold(1, each(Blocks.expiry(2), pooled("spare", 1)), SURE);

        assertThat(reliability(Blocks.hot(1, each(early, late)), 3)).isCloseTo(Math.exp(-2), CLOSE);
    }

    @Test
    void rivalsThatWearOutTogetherTakeTheSpareInTheWorstOrder() {
        Block whole = rivals(Blocks.expiry(1), pooled("spare", 0), constant(0.1), constant(0.2));

        assertThat(whole.traits().bound()).isTrue();
        // Both backups must last until then, and after it the channel with the weaker one goes without the spare.
        for (double hours : List.of(2.0, 20.0)) {
            assertThat(whole.hazard(hours)).isCloseTo(0.1 + 0.2 * hours, CLOSE);
        }
    }

    @Test
    void rivalsWhoseOrderDoesNotMatterAreExact() {
        Block channel = Blocks.cold(1, each(Blocks.expiry(1), pooled("spare", 1)), SURE);

        assertThat(Blocks.resolved(Blocks.hot(1, copies(channel, 2))).traits().bound())
                .isFalse();
    }

    @Test
    void rivalsThatLoseTheirSupplyTakeTheSpareInTheWorstOrder() {
        Block whole = rivals(Blocks.shared("supply", constant(1)), pooled("spare", 0), LASTING, constant(2));

        assertThat(whole.traits().bound()).isTrue();
        assertThat(reliability(whole, 1)).isCloseTo(1 - (1 - Math.exp(-1)) * (1 - Math.exp(-2)), CLOSE);
    }

    @Test
    void aLifeIsNotEndlessIfOnlyOneOrderMakesItSo() {
        for (Block member : List.of(Blocks.expiry(1), Blocks.shared("supply", constant(1)))) {
            assertThat(rivals(member, pooled("spare", 0), LASTING, constant(2))
                            .traits()
                            .tailPower())
                    .isInfinite();
        }
    }

    @Test
    void ordersThatEndAlikeOnlyIfTheChangeoverFailsStillDiffer() {
        Block channel = Blocks.cold(
                1, each(Blocks.shared("supply", constant(1)), pooled("spare", 0)), new Probability(0.9, 0.1));
        // Both backups must outlast the supply. After it the weaker one must last, and both if the changeover fails.
        double afterSoundChangeover = Math.exp(-2) * (1 - Math.exp(-2)) / 2;
        double afterFailedChangeover = Math.exp(-3) * (1 - Math.exp(-1));
        double worst = Math.exp(-1) + 0.9 * afterSoundChangeover + 0.1 * afterFailedChangeover;

        assertThat(reliability(rivals(channel, constant(1), constant(2)), 1)).isCloseTo(worst, CLOSE);
        assertThat(reliability(rivals(channel, constant(2), constant(1)), 1)).isCloseTo(worst, CLOSE);
    }
}
