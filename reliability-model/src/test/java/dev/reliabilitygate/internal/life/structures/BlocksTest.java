package dev.reliabilitygate.internal.life.structures;

import static dev.reliabilitygate.internal.life.structures.Members.CLOSE;
import static dev.reliabilitygate.internal.life.structures.Members.constant;
import static dev.reliabilitygate.internal.life.structures.Members.copies;
import static dev.reliabilitygate.internal.life.structures.Members.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BlocksTest {
    @Test
    void aGroupWithNoCreditForSparesCountsItsWeakestMembers() {
        assertThat(Blocks.weakest(2, each(constant(1), constant(4), constant(2)))
                        .hazard(1))
                .isCloseTo(4 + 2, CLOSE);
    }

    @Test
    void aPerfectMemberDoesNotSaveAGroupWithNoCreditForSpares() {
        assertThat(Blocks.weakest(1, each(Blocks.PERFECT, constant(3))).hazard(1))
                .isCloseTo(3, CLOSE);
    }

    @Test
    void aGroupWithNoCreditForSparesHasTheShortestTail() {
        assertThat(Blocks.weakest(1, each(Blocks.PERFECT, constant(3))).traits().tailPower())
                .isInfinite();
    }

    @Test
    void aSeriesWearsOutWithItsFirstExpiry() {
        Block series = Blocks.series(Blocks.expiry(7), Blocks.expiry(3), Blocks.expiry(5));

        assertThat(((Expiry) Blocks.expiryOf(series)).hours).isEqualTo(3);
    }

    @Test
    void onlyTheFirstExpiryDecidesWhetherLivesAreTheSame() {
        Block both = Blocks.series(constant(1), Blocks.expiry(3), Blocks.expiry(7));

        assertThat(new Likeness().same(both, Blocks.series(constant(1), Blocks.expiry(3))))
                .isTrue();
        assertThat(new Likeness().same(both, Blocks.series(constant(1), Blocks.expiry(7))))
                .isFalse();
    }

    @Test
    void aChangeToItsMembersKeepsWhatComesBeforeAndAfterATime() {
        Block paced = Blocks.atPace(Blocks.until(5, constant(1), constant(2)), 0.5);

        assertThat(paced.hazard(4)).isCloseTo(4, CLOSE);
        assertThat(paced.hazard(6)).isCloseTo(12, CLOSE);
    }

    @Test
    void aChainCannotFollowAShareOfAGroup() {
        Block pair = Blocks.hot(1, copies(constant(1), 2));

        assertThat(Blocks.hasConstantRates(Blocks.series(constant(1), pair))).isTrue();
        assertThat(Blocks.hasConstantRates(Blocks.series(List.of(Copies.one(constant(1)), new Copies(pair, 0.5)))))
                .isFalse();
    }
}
